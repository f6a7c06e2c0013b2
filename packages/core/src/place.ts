import type { Memory } from './model/memory.js'

/**
 * Where a chunk stands, as it is cited: `plan.md:12-30`, or `report.pdf, page 3`. Its section is in its title. A
 * decision record is cited by its number and status: `record 3 (superseded)`.
 */
export function placeOf({ kind, metadata = {} }: Pick<Memory, 'kind' | 'metadata'>): string | undefined {
  const { source, page, lines, number, status } = metadata
  if (kind === 'adr' && typeof number === 'number') {
    return `record ${number}${typeof status === 'string' ? ` (${status.slice(0, 60)})` : ''}`
  }
  if (kind !== 'chunk' || typeof source !== 'string') return undefined
  if (typeof page === 'number') return `${source}, page ${page}`
  return Array.isArray(lines) ? `${source}:${[...new Set(lines)].join('-')}` : source
}

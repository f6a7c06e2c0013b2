import type { Memory } from '@cairn/core'
import { count } from './format.js'

export type Titled = Pick<Memory, 'kind' | 'title' | 'key' | 'metadata'>

/** What a memory is cited by. Metadata may hold anything, so each part is taken only if it is what it should be. */
export interface Origin {
  name?: string
  /** The file that it is from, in full. */
  source?: string
  /** A chunk's file by name, and its page or lines there. */
  file?: string
  span?: string
  /** Such as `plan.md, lines 12–30`. */
  place?: string
  /** A decision record's own, which is not the memory's. */
  standing?: string
}

export function originOf({ kind, title, key, metadata = {} }: Titled): Origin {
  const { number, status, changed, name } = metadata
  const source = words(metadata.source)
  switch (kind) {
    case 'chunk': {
      const [file, span] = [source && fileOf(source), spanOf(metadata)]
      return { name: title, source, file, span, place: file && span ? `${file}, ${span}` : file }
    }
    case 'document':
    case 'spec':
    case 'service':
      return { name: title, source }
    case 'adr':
      return { name: title, source, place: numbered('record', number), standing: words(status) }
    case 'commit':
      return { name: title, place: typeof changed === 'number' ? count(changed, 'file') : undefined }
    case 'skill':
      return { name: words(name) ?? title ?? key }
    default:
      return { name: title }
  }
}

/** What stands for a memory where there is room for a few words. A commit's title is only its hash. */
export function labelOf(memory: Titled & Pick<Memory, 'text'>): string {
  return (memory.kind !== 'commit' && originOf(memory).name) || memory.text
}

/** Puts chunks in the order in which they are read, after all else. */
export function inReadingOrder(a: Titled, b: Titled): number {
  const placeOf = (memory: Titled): string => (memory.kind === 'chunk' && originOf(memory).place) || ''
  return placeOf(a).localeCompare(placeOf(b), 'en', { numeric: true })
}

function spanOf({ page, lines }: NonNullable<Memory['metadata']>): string | undefined {
  if (typeof page === 'number') return `page ${page}`
  const ends = Array.isArray(lines) ? [...new Set(lines)].filter((line) => typeof line === 'number') : []
  return ends.length === 0 ? undefined : `${ends.length > 1 ? 'lines' : 'line'} ${ends.join('–')}`
}

function fileOf(source: string): string {
  return /^https?:/.test(source) ? source.replace(/^https?:\/\//, '') : (source.split(/[\\/]/).at(-1) ?? source)
}

function numbered(what: string, number: unknown): string | undefined {
  return typeof number === 'number' ? `${what} ${number}` : undefined
}

function words(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined
}

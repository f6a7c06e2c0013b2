import { distinctNames, type Memory, namesOf, type RecordStep } from '@cairn/core/internal'
import { about, type Decision, type Stamp, updated } from './decision.js'

/** An entity that is recorded again gains what is new. Once someone states it, it is no longer merely drawn. */
export function restateEntity(held: Memory, { record, derived, rule }: RecordStep, { by }: Stamp): Decision {
  const aliases = distinctNames([...namesOf(held), ...namesOf(record)]).slice(1)
  const additions = {
    aliases: aliases.length > 0 ? aliases : undefined,
    tags: record.tags && [...new Set([...(held.tags ?? []), ...record.tags])],
    metadata: record.metadata && { ...held.metadata, ...record.metadata },
    trust: !derived && held.trust === 'derived' ? ('stated' as const) : undefined,
  }
  return about(held.id, updated(held, additions, { by, rule }))
}

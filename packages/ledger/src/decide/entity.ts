import {
  audienceKey,
  contentIdentity,
  type Draft,
  distinctNames,
  foldName,
  isEntity,
  type Memory,
  namesOf,
  type RecordStep,
} from '@cairn/core/internal'
import { about, type Decision, type Stamp, updated } from './decision.js'
import type { State } from './state.js'

/** Writers who spell a name differently, and do not see each other, must still come to one entity. */
export function namesakeOf(state: State, draft: Draft): Memory | undefined {
  const name = foldName(draft.text)
  return [...state.withContent(contentIdentity(draft)), ...state.within(draft.scope).filter(isEntity)].find(
    (held) => held.status === 'active' && foldName(held.text) === name && audienceKey(held) === audienceKey(draft),
  )
}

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

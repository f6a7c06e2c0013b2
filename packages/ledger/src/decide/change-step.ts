import {
  type Attribution,
  audienceKey,
  audienceOf,
  type Change,
  type ChangeStep,
  linksOf,
  type Memory,
  type Status,
} from '@cairn/core/internal'
import { about, type Decision, patched, type Stamp, superseded, updated, wrongStatus } from './decision.js'
import { relinked } from './links.js'
import type { State } from './state.js'
import { decideRecover } from './trash.js'
import { expectVersion } from './update.js'

/** The status that each of the others is reached from. */
const reachedFrom = { archived: 'active', trashed: 'active', rejected: 'candidate' } satisfies Record<string, Status>

export function decideChange(state: State, step: ChangeStep, stamp: Stamp): Decision {
  const { change: id, set = {}, rule, reason } = step
  const memory = state.get(id)
  const attribution = { by: stamp.by, rule, reason }
  expectVersion(memory, step.expectedVersion)
  const held = new Set(linksOf(memory).map(({ to }) => to))
  for (const { to } of linksOf({ sources: set.sources ?? [], links: set.links ?? [] })) if (!held.has(to)) state.get(to)
  // Neither its words nor its fate may come from a memory that fewer can see.
  const { sources = [] } = memory
  const causes = [...(set.sources ?? []).filter((source) => !sources.includes(source)), step.supersededBy ?? id]
  if (audienceKey(audienceOf(memory, ...causes.map((cause) => state.get(cause)))) !== audienceKey(memory))
    return about(id)
  return about(id, [
    ...updated(memory, set, attribution, step.as),
    ...relinked(state, memory, step, attribution),
    ...moves(state, memory, step, attribution, stamp),
  ])
}

function moves(state: State, memory: Memory, step: ChangeStep, attribution: Attribution, stamp: Stamp): Change[] {
  const { status, supersededBy, rule, reason } = step
  if (supersededBy !== undefined) {
    const successor = state.get(supersededBy)
    // A candidate supersedes nothing until it is admitted, nor does what was rejected or forgotten.
    if (
      ['candidate', 'rejected', 'trashed'].includes(successor.status) ||
      successor === memory ||
      memory.supersededBy === supersededBy
    )
      return []
    if (memory.status !== 'active') throw wrongStatus(memory, 'supersede')
    return [superseded(memory, successor.id, successor.at, attribution)]
  }
  if (status === undefined || status === memory.status) return []
  if (status === 'active') return decideRecover(state, { id: memory.id, rule, reason }, stamp).changes
  if (memory.status !== reachedFrom[status]) throw wrongStatus(memory, 'change')
  return [patched(status, memory, { status }, attribution)]
}

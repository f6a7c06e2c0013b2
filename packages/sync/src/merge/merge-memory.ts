import { isDeepStrictEqual } from 'node:util'
import { type ErasureReach, holds, isEvidence, type Memory, type Standing } from '@cairn/core/internal'
import { standing, type Verdict, verdictOn, WITHDRAWN, whyOf } from './admission.js'
import { keepLoser, narrow } from './conflict.js'
import { present, STANDING, withFields, withSharedLinks } from './fields.js'
import { type Courier, forbidden, isLockedAgainst, locked, permit, reaches, speaksFor } from './limits.js'
import { mergeFields, obeyFields } from './merge-fields.js'
import { noteOf, type Replica, sharedStanding } from './replica.js'
import type { Workspace } from './workspace.js'

export const REPLICATED = 'replicated'

/** A peer's copy of a memory, verified and screened. */
export interface Arrival extends Replica {
  /** This side's own, if it was asked. */
  gate?: Verdict
  /** The fields whose words the gate would hold, which this side does not take. */
  suspect?: string[]
}

export type Effect = 'added' | 'held' | 'updated' | 'conflicts'

/** Brings one memory in line with a peer's copy. If it throws, it has changed nothing. */
export function mergeMemory(space: Workspace, courier: Courier, theirs: Arrival): Effect[] {
  const { id } = theirs.memory
  if (space.erasureOf(id)) return []
  const mine = space.find(id)
  return mine ? update(space, courier, mine, theirs) : add(space, courier, theirs)
}

function add(space: Workspace, courier: Courier, theirs: Arrival): Effect[] {
  const { principal, chain: from } = courier
  const { gate, memory: given, clocks, residency } = theirs
  const reach = erasedWith(space, given)
  if (reach) {
    // Only an admin's word makes an erasure that is passed on.
    if (holds(principal, 'admin', given.scope))
      space.bury(given.id, reach, { by: principal.id, rule: 'rests-on-erased' })
    return []
  }
  if (!gate) return []
  const shared = sharedStanding(theirs)
  const verdict = verdictOn(gate, given, shared)
  const vouches = holds(principal, 'admin', given.scope) && !principal.agent
  const isDrawn = given.sources?.some((source) => space.find(source)?.memory.trust === 'derived')
  const stamped: Memory = {
    ...withSharedLinks(given),
    status: 'active',
    trust: isDrawn && !isEvidence(given) ? 'derived' : theirs.trust,
    author: vouches ? given.author : principal.id,
    recordedAt: space.now,
    locked: given.origin === space.tenant.chain ? undefined : given.locked,
  }
  const memory = standing(space, stamped, shared, verdict.status)
  permit(courier, space, memory)
  const sync = noteOf(from, clocks, memory, shared, residency.length > 0 ? residency : undefined)
  space.record(memory, { by: principal.id, ...whyOf(verdict), sync })
  return memory.status === 'candidate' ? ['added', 'held'] : ['added']
}

/** How far the erasure went that would have taken a memory, had it been here. */
function erasedWith(space: Workspace, memory: Memory): ErasureReach | undefined {
  if (isEvidence(memory) && space.hasErasedKey(memory)) return 'all'
  const { lineage, parents = [], sources = [], supersededBy, kind } = memory
  const reachesOf = (ids: (string | undefined)[]): ErasureReach[] =>
    ids.flatMap((id) => (id && space.erasureOf(id)) || [])
  return [
    ...reachesOf([lineage, ...parents]).filter((reach) => reach === 'all'),
    ...reachesOf(lineage === undefined ? [] : [supersededBy]).filter((reach) => reach !== 'all'),
    ...reachesOf(sources).filter((reach) => reach !== 'self' || kind === 'chunk'),
  ][0]
}

function update(space: Workspace, courier: Courier, mine: Replica, theirs: Arrival): Effect[] {
  const before = mine.memory
  const hasTerms = speaksFor(courier.chain, mine) && before.origin !== space.tenant.chain
  const merged = hasTerms && theirs.memory.locked ? obeyFields(mine, theirs, before.origin) : mergeFields(mine, theirs)
  for (const name of theirs.suspect ?? []) {
    for (const part of [merged.fields, merged.clocks, merged.lost.fields, merged.lost.clocks]) part.delete(name)
  }
  const hasNews = merged.clocks.size > 0
  if (!reaches(courier, before)) {
    if (hasNews) throw forbidden('It would reach a memory that is beyond this sync.')
    return []
  }
  if (isLockedAgainst(courier, space, mine)) {
    // A peer that has the lock only passes on what the publisher will say itself.
    if (hasNews && !theirs.memory.locked) throw locked()
    return []
  }

  const shared = (merged.fields.get(STANDING) as Standing | undefined) ?? sharedStanding(mine)
  const verdict = verdictAgain(mine, theirs, shared)
  let next = withFields(before, merged.fields)
  if (verdict || merged.fields.has(STANDING)) next = standing(space, next, shared, verdict?.status ?? before.status)
  next = present({
    ...next,
    masked: before.masked ?? theirs.memory.masked,
    locked: hasTerms ? theirs.memory.locked : before.locked,
  })
  permit(courier, space, next, before)

  const residency = hasTerms && !isDeepStrictEqual(mine.residency, theirs.residency) ? theirs.residency : undefined
  const sync = noteOf(courier.chain, merged.clocks, next, shared, residency)
  const why = { by: courier.principal.id, ...(verdict ? whyOf(verdict) : { rule: REPLICATED }), sync }
  const changed = space.change(next, why, verdict && { status: next.status })
  narrow(space, before.id, merged)
  const isContested = keepLoser(space, courier.chain, before.id, merged)
  return [...(changed ? ['updated' as const] : []), ...(isContested ? ['conflicts' as const] : [])]
}

/** A new verdict on a claim that has not been let in, if what the peer says calls for one. */
function verdictAgain(mine: Replica, theirs: Arrival, shared: Standing): Verdict | undefined {
  const { status } = mine.memory
  const again = mine.unserved && theirs.gate && verdictOn(theirs.gate, theirs.memory, shared)
  if (again && (again.status === 'active' || (again.status === 'candidate' && status === 'rejected'))) return again
  return status === 'candidate' && shared.status !== 'active' ? WITHDRAWN : undefined
}

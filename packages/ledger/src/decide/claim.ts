import { audienceOf, CairnError, type Draft, lineageOf, type Memory, type Output } from '@cairn/core/internal'
import { about, type Decision, recorded, type Stamp, superseded } from './decision.js'
import { expiryOf } from './later.js'
import type { State } from './state.js'

export type Claim = Omit<Draft, 'id'>
export type Verdict = Output<'governance.gate'>

export interface Admission {
  previous?: Memory
  verdict: Verdict
  reason?: string
  /** The most that it may have, if that is less than a stated claim's. */
  trust?: 'derived'
}

/** Records a claim, as the next version of `previous` if there is one. */
export function recordClaim(
  state: State,
  claim: Claim,
  { previous, verdict, reason, trust }: Admission,
  { now, by, chain, newId }: Stamp,
): Decision & { memory: Memory } {
  const earned = trustOf(state, claim)
  const memory: Memory = {
    ...succeeding(claim, previous),
    id: newId(),
    status: verdict.status,
    trust: trust ?? earned,
    author: by,
    at: claim.at ?? now,
    recordedAt: now,
    origin: chain,
    version: (previous?.version ?? 0) + 1,
    ...(previous && { lineage: lineageOf(previous), parents: [previous.id] }),
  }
  if (claim.at && claim.validTo && claim.validTo < claim.at) {
    throw new CairnError('INVALID_INPUT', 'validTo is earlier than at.', 'Swap the two times, or leave one out.')
  }
  const changes = [recorded(memory, { by, rule: verdict.rule, reason: verdict.reason ?? reason })]
  // A candidate supersedes nothing until it is admitted.
  if (previous?.status === 'active' && memory.status === 'active') {
    changes.push(superseded(previous, memory.id, memory.at, { by, reason }))
  }
  return { ...about(memory.id, changes), memory, jobs: expiryOf(state, memory) }
}

/** A claim never has more trust than its weakest source. A source that does not exist is an error. */
function trustOf(state: State, { sources = [] }: Claim): Memory['trust'] {
  return sources.map((id) => state.get(id).trust).includes('derived') ? 'derived' : 'stated'
}

/** A claim that takes the place of a live one is served no more widely than that was. */
function succeeding(claim: Claim, previous: Memory | undefined): Claim {
  if (previous?.status !== 'active') return claim
  return { ...claim, ...audienceOf(claim, previous) }
}

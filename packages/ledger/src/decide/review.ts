import { CairnError, contentIdentity, keyIdentity, type Parsed, type Principal } from '@cairn/core'
import { type Claim, recordClaim } from './claim.js'
import { about, type Decision, patched, type Stamp, superseded, wrongStatus } from './decision.js'
import { rulesOf } from './remember.js'
import type { State } from './state.js'
import { rivalsOf } from './trash.js'

/** What is already believed, or already waiting, is not proposed again. */
export function decidePropose(state: State, claim: Claim, stamp: Stamp): Decision {
  const { merge } = rulesOf(state, claim)
  const same = state
    .withContent(contentIdentity(claim))
    .find(({ status, key }) => (status === 'active' || status === 'candidate') && (claim.key ?? key) === key)
  if (same && (merge || claim.key !== undefined)) return about(same.id)
  const verdict = { status: 'candidate', rule: 'proposed' } as const
  return recordClaim(state, claim, { previous: state.holderOf(keyIdentity(claim)), verdict, trust: 'derived' }, stamp)
}

export function decideReview(
  state: State,
  { id, verdict, reason }: Omit<Parsed<'review'>, 'requestId'>,
  { agent }: Principal,
  { by }: Stamp,
): Decision {
  const memory = state.get(id)
  if (memory.status === (verdict === 'approve' ? 'active' : 'rejected')) return about(id)
  if (memory.status !== 'candidate') throw wrongStatus(memory, verdict)
  if (verdict === 'reject') return about(id, [patched('rejected', memory, { status: 'rejected' }, { by, reason })])
  if (agent && memory.author === by) {
    throw new CairnError(
      'FORBIDDEN',
      'An agent cannot approve its own proposal.',
      'Ask a person to run `cairn review`.',
    )
  }
  return about(id, [
    ...rivalsOf(state, memory).map((rival) => superseded(rival, id, memory.at, { by, reason })),
    patched('approved', memory, { status: 'active', trust: 'reviewed' }, { by, reason }),
  ])
}

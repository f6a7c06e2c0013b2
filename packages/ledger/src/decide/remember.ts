import { CairnError, isEvidence, isStructural, keyIdentity } from '@cairn/core/internal'
import { revising } from '../revise/timeline.js'
import { type Admission, type Claim, recordClaim } from './claim.js'
import type { Decision, Stamp } from './decision.js'
import { type Merging, repeatOf } from './repeat.js'
import type { State } from './state.js'

/** Records a claim, unless it repeats one, and revises what it bears on. */
export function admit(state: State, claim: Claim, how: Omit<Admission, 'previous'> & Merging, stamp: Stamp): Decision {
  const fresh = recordClaim(state, claim, { ...how, previous: state.holderOf(keyIdentity(claim)) }, stamp)
  const repeat = repeatOf(state, fresh.memory, { ...how, rule: how.verdict.rule, undated: !claim.at }, stamp)
  return repeat ?? (how.revise === false ? fresh : revising(state, fresh, stamp))
}

export function rulesOf(state: State, { scope, kind }: Claim): { merge: boolean } {
  if (isEvidence({ kind })) {
    throw new CairnError('INVALID_INPUT', `A ${kind} is evidence, not a claim.`, 'Record it with capture or import.')
  }
  if (isStructural({ kind })) {
    throw new CairnError('INVALID_INPUT', `The kind ${kind} is structural, not a claim.`, 'Use its own operations.')
  }
  const { kinds } = state.settingsOf(scope)
  const rules = Object.hasOwn(kinds, kind) ? kinds[kind] : undefined
  if (rules) return rules
  const hint = `Use one of ${Object.keys(kinds).join(', ')}, or declare it for the scope: cairn configure --kinds '{"${kind}": {}}'`
  throw new CairnError('INVALID_INPUT', `The scope has no kind "${kind}".`, hint)
}

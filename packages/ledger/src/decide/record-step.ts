import {
  CairnError,
  isEntity,
  isEvidence,
  isStructural,
  keyIdentity,
  linksOf,
  type Memory,
  type RecordStep,
} from '@cairn/core/internal'
import type { Verdict } from './claim.js'
import { about, type Decision, recorded, type Stamp } from './decision.js'
import { namesakeOf, restateEntity } from './entity.js'
import { admit, rulesOf } from './remember.js'
import type { State } from './state.js'

/** `verdict` is the gate's, which only a claim has. */
export function decideRecord(state: State, step: RecordStep, verdict: Verdict | undefined, given: Stamp): Decision {
  const { derived, expectNew, rule, reason } = step
  const { id = given.newId(), ...draft } = step.record
  const stamp = { ...given, newId: () => id }
  const holder = state.holderOf(keyIdentity(draft))
  if (expectNew && holder?.status === 'active') {
    const message = `Memory ${holder.id} has taken the key meanwhile.`
    throw new CairnError('VERSION_CONFLICT', message, 'Read it, and try again if that still applies.')
  }
  for (const { to } of linksOf(draft)) state.get(to)
  if (isEvidence(draft)) return recordEvidence(state, step, holder, stamp)
  const namesake = isEntity(draft) && namesakeOf(state, draft)
  if (namesake) return restateEntity(namesake, step, stamp)

  const trust = derived ? 'derived' : undefined
  if (isStructural(draft) || !verdict) {
    const structural = { status: 'active', rule: rule ?? 'structural' } as const
    return admit(state, draft, { verdict: structural, merge: false, reason, trust }, stamp)
  }
  const { merge } = rulesOf(state, draft)
  return admit(state, draft, { verdict, merge, reason, trust, drawn: derived }, stamp)
}

function recordEvidence(state: State, step: RecordStep, holder: Memory | undefined, stamp: Stamp): Decision {
  const { record: draft, rule, reason } = step
  const { now, by, chain, newId } = stamp
  if (holder && holder.text !== draft.text) {
    const hint = 'Evidence cannot be changed. Give it another key. Nothing was written.'
    throw new CairnError('KEY_CONFLICT', `Memory ${holder.id} holds other words under that key.`, hint)
  }
  const known = holder?.id ?? state.erasedUnder(keyIdentity(draft))
  if (known) return about(known)
  const memory: Memory = {
    ...draft,
    id: newId(),
    status: 'active',
    trust: 'recorded',
    author: by,
    at: draft.at ?? now,
    recordedAt: now,
    origin: chain,
    version: 1,
  }
  return about(memory.id, [recorded(memory, { by, rule, reason })])
}

import {
  CairnError,
  enforceScopeLimits,
  isEvidence,
  isWithin,
  keyIdentity,
  type Limits,
  type Memory,
  mustKeep,
  type Policy,
  parseSelector,
  tenantOf,
} from '@cairn/core/internal'
import { type Decision, patched, type Stamp } from './decision.js'
import type { State } from './state.js'

export function decideMove(
  state: State,
  { from, to }: { from: string; to: string },
  limits: Limits,
  { by, now }: Stamp,
): Decision {
  const { path, subtree } = parseSelector(from)
  if (tenantOf(path) !== tenantOf(to)) {
    const hint = 'Each tenant has a chain of its own. Choose a scope with the same first segment.'
    throw new CairnError('INVALID_SCOPE', `Cannot move from the tenant ${tenantOf(path)} to ${tenantOf(to)}.`, hint)
  }
  if (subtree && to !== path && isWithin(to, path)) {
    throw new CairnError('INVALID_SCOPE', `Cannot move ${from} into itself.`, 'Choose a scope outside it.')
  }

  const moving = new Set(to === path ? [] : state.within(from))
  const changes = [...moving].map((memory) => {
    const scope = to + memory.scope.slice(path.length)
    enforceScopeLimits(scope, limits)
    const holder = state.holderOf(keyIdentity({ ...memory, scope }))
    if (holder && !moving.has(holder) && holdsKey(holder) && holdsKey(memory)) throw keyTaken(memory, holder)
    if (escapes(memory, state.settingsOf(memory.scope), state.settingsOf(scope), now)) throw wouldEscape(memory)
    return patched('moved', memory, { scope }, { by })
  })
  return { changes, outcome: { ids: [], count: changes.length } }
}

/** Whether a move would let a memory be erased sooner than it may be now. */
function escapes(memory: Memory, from: Policy, to: Policy, now: string): boolean {
  return mustKeep(memory, from, now) && (from.hold ? !to.hold : to.keepDays < from.keepDays)
}

function wouldEscape({ scope }: Memory): CairnError {
  const message = `Cannot move memories out of the legal hold, or the minimum period, that ${scope} is under.`
  return new CairnError('LEGAL_HOLD', message, 'Configure the destination alike first. Nothing was moved.')
}

function holdsKey(memory: Memory): boolean {
  return isEvidence(memory) || memory.status === 'active'
}

function keyTaken(memory: Memory, holder: Memory): CairnError {
  const hint = isEvidence(memory)
    ? 'Both scopes hold the same conversation. Choose another destination. Nothing was moved.'
    : 'Forget one of the two, then move again. Nothing was moved.'
  return new CairnError(
    'KEY_CONFLICT',
    `Memory ${memory.id} has the same key as ${holder.id} in ${holder.scope}.`,
    hint,
  )
}

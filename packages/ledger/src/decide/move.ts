import {
  CairnError,
  enforceScopeLimits,
  isEvidence,
  isWithin,
  keyIdentity,
  type Limits,
  type Memory,
  parseSelector,
  tenantOf,
} from '@cairn/core'
import { type Decision, patched, type Stamp } from './decision.js'
import type { State } from './state.js'

export function decideMove(
  state: State,
  { from, to }: { from: string; to: string },
  limits: Limits,
  { by }: Stamp,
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
    return patched('moved', memory, { scope }, { by })
  })
  return { changes, outcome: { ids: [], count: changes.length } }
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

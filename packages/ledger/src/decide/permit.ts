import { CairnError, canSee, holds, type Memory, type RequestContext } from '@cairn/core/internal'
import type { Decision } from './decision.js'
import type { State } from './state.js'

/**
 * Refuses a decision that would change, or answer with, what its caller cannot see or has no role for. Governance has
 * checked what the request named. This is for what a key or a link led to, and what has moved meanwhile.
 */
export function permit(state: State, { changes, outcome, follows }: Decision, context: RequestContext): void {
  const { principal, sight, within } = context
  if (!sight || !within) return
  const check = (memory: Memory | undefined, isNew: boolean): void => {
    if (!memory) return
    if (!canSee(sight, memory)) throw isNew ? beyondClearance() : heldByAnother()
    if (holds(principal, within.role, memory.scope)) return
    const message = `Cannot call ${within.name}: it would change ${memory.scope}, where you are no ${within.role}.`
    throw new CairnError('FORBIDDEN', message, 'Ask an admin of that scope for the role. Nothing was written.')
  }
  for (const change of changes) {
    if (change.type !== 'recorded' && !follows?.includes(change)) check(state.find(change.memory ?? undefined), false)
  }
  for (const change of changes) if (change.type === 'recorded') check(change.body.memory, true)
  for (const memory of outcome.ids.map((id) => state.find(id)))
    if (memory && !canSee(sight, memory)) throw heldByAnother()
}

function beyondClearance(): CairnError {
  const hint = 'Give it a classification and purposes that your grant can read. Nothing was written.'
  return new CairnError('FORBIDDEN', 'You cannot write a memory that you could not read.', hint)
}

function heldByAnother(): CairnError {
  const hint = 'Use another key, or ask for a grant that reads it. Nothing was written.'
  return new CairnError('FORBIDDEN', 'The write would reach a memory that your grant does not read.', hint)
}

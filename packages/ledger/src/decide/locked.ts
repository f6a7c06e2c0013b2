import { CairnError } from '@cairn/core'
import type { Decision } from './decision.js'
import type { State } from './state.js'

const EDITS = ['updated', 'moved', 'superseded', 'trashed', 'recovered']

/** Refuses a caller's edit of what its publisher has locked. What a rule does to it is allowed, and stays here. */
export function refuseLocked(state: State, { changes }: Decision): void {
  for (const { type, memory: id, body } of changes) {
    if (!state.find(id ?? undefined)?.locked || !EDITS.includes(type) || !('set' in body)) continue
    if (body.rule !== undefined && body.rule !== 'resolved') continue
    // Admitting the publisher's own next version retires this one.
    if (state.find(body.set.supersededBy ?? undefined)?.locked) continue
    const hint = 'Change it where it was published, or remember a memory of your own. Nothing was written.'
    throw new CairnError('FORBIDDEN', `Memory ${id} is locked by its publisher.`, hint)
  }
}

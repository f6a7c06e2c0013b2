import { CairnError, isInstruction, type Memory, type Parsed, type Principal } from '@cairn/core/internal'
import { revising } from '../revise/timeline.js'
import { about, type Decision, patched, type Stamp, superseded, wrongStatus } from './decision.js'
import { repeatOf } from './repeat.js'
import type { State } from './state.js'
import { rivalsOf } from './trash.js'

export function decideReview(
  state: State,
  { id, verdict, reason }: Omit<Parsed<'review'>, 'requestId'>,
  { agent }: Principal,
  stamp: Stamp,
): Decision {
  const { by } = stamp
  const memory = state.get(id)
  if (memory.status === (verdict === 'approve' ? 'active' : 'rejected')) return about(id)
  if (memory.status !== 'candidate') throw wrongStatus(memory, verdict)
  if (verdict === 'reject') return about(id, [patched('rejected', memory, { status: 'rejected' }, { by, reason })])
  if (agent && isInstruction(memory)) {
    throw new CairnError('FORBIDDEN', 'An agent cannot approve an instruction.', 'Ask a person to run `cairn review`.')
  }
  if (agent && memory.author === by) {
    throw new CairnError(
      'FORBIDDEN',
      'An agent cannot approve its own proposal.',
      'Ask a person to run `cairn review`.',
    )
  }

  const approval = patched('approved', memory, { status: 'active', trust: 'reviewed' }, { by, reason })
  const approved: Memory = { ...memory, status: 'active', trust: 'reviewed' }
  const rivals = rivalsOf(state, memory)
  // The same may have come to be believed while it waited. That claim then takes it in, and is the answer.
  const merge = state.settingsOf(memory.scope).kinds[memory.kind]?.merge ?? false
  const repeat = rivals.length === 0 && repeatOf(state, approved, { merge, rule: 'repeat' }, stamp)
  if (repeat) {
    const merged = superseded(approved, String(repeat.outcome.ids[0]), memory.at, { by, rule: 'repeat' })
    return { ...repeat, changes: [approval, merged, ...repeat.changes] }
  }
  const changes = [...rivals.map((rival) => superseded(rival, id, memory.at, { by, reason })), approval]
  return revising(state, { ...about(id, changes), memory: approved }, stamp)
}

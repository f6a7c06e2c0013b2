import { keyIdentity, lineageOf, type Memory } from '@cairn/core/internal'
import { Timeline } from '../revise/timeline.js'
import { about, type Decision, patched, type Stamp, superseded, wrongStatus } from './decision.js'
import type { State } from './state.js'

interface Move {
  id: string
  rule?: string
  reason?: string
}

export function decideForget(state: State, { id, reason }: Move, { by }: Stamp): Decision {
  const memory = state.get(id)
  if (memory.status === 'trashed') return about(id)
  if (memory.status !== 'active') throw wrongStatus(memory, 'forget')
  return about(id, [patched('trashed', memory, { status: 'trashed' }, { by, reason })])
}

export function decideRecover(state: State, { id, ...why }: Move, stamp: Stamp): Decision {
  const { by, now } = stamp
  const memory = state.get(id)
  if (memory.status === 'active') return about(id)
  // Only review lets a candidate in.
  if (memory.status === 'candidate' || memory.status === 'rejected') throw wrongStatus(memory, 'recover')

  const undone = memory.status === 'superseded' ? { supersededBy: null, validTo: null } : {}
  const [since = now] = [memory.at, now].sort()
  const rivals = new Set([...rivalsOf(state, memory), ...new Timeline(state, memory, stamp).opposing(memory)])
  return about(id, [
    // Recovering says that this version was right all along, so what took its place never held.
    ...[...rivals].map((rival) => superseded(rival, id, since, { by, ...why })),
    patched('recovered', memory, { status: 'active', ...undone }, { by, ...why }),
  ])
}

/** A lineage has one active version, and a key one active holder. */
export function rivalsOf(state: State, memory: Memory): Memory[] {
  const holder = state.holderOf(keyIdentity(memory))
  return [...new Set([...state.activeIn(lineageOf(memory)), ...(holder?.status === 'active' ? [holder] : [])])]
}

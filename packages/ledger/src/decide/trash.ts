import { keyIdentity, lineageOf, type Memory } from '@cairn/core'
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

export function decideRecover(state: State, { id, ...why }: Move, { by, now }: Stamp): Decision {
  const memory = state.get(id)
  if (memory.status === 'active') return about(id)
  // Only review lets a candidate in.
  if (memory.status === 'candidate' || memory.status === 'rejected') throw wrongStatus(memory, 'recover')

  const undone = memory.status === 'superseded' ? { supersededBy: null, validTo: null } : {}
  return about(id, [
    // Recovering says that this version was right all along, so what took its place never held.
    ...rivalsOf(state, memory).map((rival) => superseded(rival, id, memory.at < now ? memory.at : now, { by, ...why })),
    patched('recovered', memory, { status: 'active', ...undone }, { by, ...why }),
  ])
}

/** A lineage has one active version, and a key one active holder. */
export function rivalsOf(state: State, memory: Memory): Memory[] {
  const holder = state.holderOf(keyIdentity(memory))
  return [...new Set([...state.activeIn(lineageOf(memory)), ...(holder?.status === 'active' ? [holder] : [])])]
}

import { audienceKey, contentIdentity, keyIdentity, lineageOf, type Memory, SYSTEM } from '@cairn/core/internal'
import { linkField, present, withFields } from './fields.js'
import { type Replica, sharedStanding } from './replica.js'
import type { Workspace } from './workspace.js'

export const CONFLICT = { by: SYSTEM.id, rule: 'changed-on-both-sides' }
const REPEAT = { by: SYSTEM.id, rule: 'repeat' }

/** The active memories that cannot be served beside one: those of its lineage, its key or its very words. */
export function rivalsOf(space: Workspace, memory: Memory): Replica[] {
  const key = keyIdentity(memory)
  const merges = key === undefined && space.settingsOf(memory.scope).kinds[memory.kind]?.merge
  return space.all().filter(({ memory: other }) => {
    if (other.id === memory.id || other.status !== 'active' || other.kind === 'entity') return false
    if (lineageOf(other) === lineageOf(memory)) return true
    if (key !== undefined) return other.key === memory.key && keyIdentity(other) === key
    return (
      merges &&
      other.text === memory.text &&
      other.key === undefined &&
      contentIdentity(other) === contentIdentity(memory)
    )
  })
}

/** Settles a memory that has just come to be served with its rivals. Returns how many contradictions that opens. */
export function meetRivals(space: Workspace, id: string): number {
  const current = (each: string): Replica => space.find(each) as Replica
  let opened = 0
  for (const { memory: rival } of rivalsOf(space, current(id).memory)) {
    const { memory, clocks } = current(id)
    if (memory.status !== 'active') break
    // They have met before, and if they are no longer linked, someone chose to keep both.
    if (clocks.has(linkField('contradicts', rival.id)) || current(rival.id).clocks.has(linkField('contradicts', id)))
      continue
    if (memory.text === rival.text && audienceKey(memory) === audienceKey(rival)) retireRepeat(space, memory, rival)
    else {
      contradict(space, id, rival.id)
      opened += 1
    }
  }
  return opened
}

export function contradict(space: Workspace, one: string, other: string): void {
  for (const [from, to] of [
    [one, other],
    [other, one],
  ] as const) {
    const { memory } = space.find(from) as Replica
    space.change(withFields(memory, new Map([[linkField('contradicts', to), '']])), CONFLICT)
  }
}

/** Every side keeps the same one. The other cites it, so that erasing the one which is served erases both. */
function retireRepeat(space: Workspace, one: Memory, other: Memory): void {
  const [repeat, kept] = one.at + one.id < other.at + other.id ? [one, other] : [other, one]
  const cited = lineageOf(repeat) === lineageOf(kept) ? [] : [[linkField('source', kept.id), ''] as const]
  const retired = { status: 'superseded', supersededBy: kept.id, validTo: kept.at } as const
  space.change({ ...withFields(repeat, new Map(cited)), ...retired }, REPEAT)
}

/** Two sides that settle a conflict in opposite ways retire both of its memories. This serves them again. */
export function reopenRing(space: Workspace, id: string): string[] {
  const ring = new Map<string, Replica>()
  let next = space.find(id)
  while (next && !ring.has(next.memory.id)) {
    ring.set(next.memory.id, next)
    next = space.find(sharedStanding(next).supersededBy)
  }
  if (next?.memory.id !== id) return []
  const retired = [...ring.values()].map(({ memory }) => memory).filter(({ status }) => status === 'superseded')
  for (const memory of retired) {
    space.change(present({ ...memory, status: 'active', supersededBy: undefined, validTo: undefined }), CONFLICT)
  }
  return retired.map((memory) => memory.id)
}

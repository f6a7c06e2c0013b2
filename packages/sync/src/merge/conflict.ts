import { createHash } from 'node:crypto'
import { type Audience, audienceKey, audienceOf, idFrom, lineageOf } from '@cairn/core/internal'
import { latest } from './clock.js'
import { AUDIENCE, contested, fieldsOf, present, standingOf, withFields } from './fields.js'
import type { Merged } from './merge-fields.js'
import { noteOf, type Replica } from './replica.js'
import { CONFLICT, contradict } from './rivals.js'
import type { Workspace } from './workspace.js'

/** Of two audiences that were set apart, both limits hold. */
export function narrow(space: Workspace, id: string, { lost }: Merged): void {
  const { memory } = space.find(id) as Replica
  const both = audienceOf(memory, (lost.fields.get(AUDIENCE) as Audience | undefined) ?? memory)
  if (audienceKey(both) !== audienceKey(memory)) space.change({ ...memory, ...both }, CONFLICT)
}

/** The id of the version that keeps what lost, if anything did. It is the same on whichever side finds the conflict. */
export function loserOf(id: string, { lost }: Merged): string | undefined {
  const changes = contested.map((name) => latest(lost.clocks.get(name) ?? {}))
  if (changes.every((change) => change === '')) return undefined
  return idFrom(
    createHash('sha256')
      .update(JSON.stringify([id, changes]))
      .digest(),
  )
}

/** Keeps the values that lost as another version, which contradicts the memory. Says whether it has made one. */
export function keepLoser(space: Workspace, from: string, id: string, merged: Merged): boolean {
  const { memory, clocks: all, trust, residency } = space.find(id) as Replica
  const loser = loserOf(id, merged)
  if (!loser || memory.status !== 'active' || space.find(loser) || space.erasureOf(loser)) return false

  const isContested = ([name]: [string, unknown]): boolean => contested.some((each) => each === name)
  const copy = present({
    ...withFields(memory, new Map([...merged.lost.fields].filter(isContested))),
    ...{ id: loser, lineage: lineageOf(memory), parents: [id], trust, links: undefined, recordedAt: space.now },
  })
  const fields = fieldsOf(copy)
  const clocks = new Map([
    ...[...all].filter(([name]) => fields.has(name)),
    ...[...merged.lost.clocks].filter(isContested),
  ])
  const sync = noteOf(from, clocks, copy, standingOf(copy), residency.length > 0 ? residency : undefined)
  space.record(copy, { ...CONFLICT, sync })
  contradict(space, id, loser)
  return true
}

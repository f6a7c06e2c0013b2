import { changeOf, type Entry, evolve, type Memory, type Settings } from '@cairn/core/internal'

/** A memory from one entry on. */
export interface Version {
  memory: Memory
  born: number
  seq: number
  since: string
}

/** What some entries come to. */
export interface Folded {
  /** Each memory that they touch, as they leave it: `undefined` if it is erased. */
  after: Map<string, Version | undefined>
  /** The states that they ended. */
  past: (Version & { until: string })[]
  erased: { id: string; print?: string }[]
  settings: Map<string, Partial<Settings>>
}

/** `before` holds the memories that the entries change but do not record. An entry with no body changes nothing. */
export function fold(entries: Entry[], before: ReadonlyMap<string, Version>): Folded {
  const folded: Folded = { after: new Map(), past: [], erased: [], settings: new Map() }
  for (const entry of entries) {
    const change = changeOf(entry)
    if (!change || change.type === 'cleared') continue
    if (change.type === 'configured') {
      folded.settings.set(change.body.scope, change.body.settings)
      continue
    }
    const id = change.memory
    const previous = folded.after.has(id) ? folded.after.get(id) : before.get(id)
    const memory = evolve(previous?.memory, change)
    // A clock that was set back must not make two states overlap.
    const since = previous && previous.since > entry.at ? previous.since : entry.at
    if (previous && previous.since < since) folded.past.push({ ...previous, until: since })
    if (change.type === 'erased') folded.erased.push({ id, print: change.body.identity })
    folded.after.set(id, memory && { memory, born: previous?.born ?? entry.seq, seq: entry.seq, since })
  }
  return folded
}

import type { Cairn } from '@cairn/sdk'
import type { Bench } from '../bench.js'
import { load, whole, withCairn } from '../cairn.js'
import type { DataSet, History } from '../data/histories.js'
import { sessionsOf } from '../data/sessions.js'
import { note } from '../report.js'
import type { System } from './system.js'

export type Mode = 'keyword' | 'fast' | 'deep'

/** The URL of an embedded database that holds each history of a set in a tenant of its own. */
export async function loadSet(bench: Bench, set: DataSet): Promise<string> {
  note(`Loading ${set.name} into Cairn`)
  const url = await bench.databases.url('embedded', `quality-${set.name}`)
  await withCairn({ url, embedder: await bench.embedder() }, async (memory) => {
    for (const history of set.histories) {
      await load(memory, scopeOf(history), sessionsOf(history.turns), history.turns.length)
    }
  })
  return url
}

/** `memory` must have been opened with the models that the mode needs, and for `keyword` with none. */
export function cairnSystem(memory: Cairn, mode: Mode): System {
  const checked: typeof whole = mode === 'keyword' ? (answer) => answer : whole
  return async (history) => {
    const shared = { scope: scopeOf(history), mode: mode === 'deep' ? mode : 'fast' } as const
    return {
      async recall({ question, askedAt }, limit) {
        const { hits } = checked(await memory.recall({ ...shared, query: question, now: askedAt, limit }))
        return hits.map(({ key = '' }) => key)
      },
      async context({ question, askedAt }, maxTokens) {
        const { included } = checked(await memory.context({ ...shared, query: question, now: askedAt, maxTokens }))
        return included.map(({ key = '', excerpt }) => ({ id: key, whole: !excerpt }))
      },
    }
  }
}

export function scopeOf({ index }: History): string {
  return `history-${index}`
}

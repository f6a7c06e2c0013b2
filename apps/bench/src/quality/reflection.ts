import type { Cairn } from '@cairn/sdk'
import type { Part } from '../bench.js'
import { load, settle, withCairn } from '../cairn.js'
import type { DataSet } from '../data/histories.js'
import { sessionsOf } from '../data/sessions.js'
import { note, share } from '../report.js'
import { cairnSystem, scopeOf } from './cairn-system.js'
import { atTen, evaluate, mean } from './evaluate.js'

/** What reflection by rules does to recall. A claim takes a place among the hits, and counts as no evidence. */
export const reflection: Part = async function* (bench) {
  const embedder = await bench.embedder()
  for (const set of bench.sets) {
    // A kept database would have been reflected on already.
    const url = await bench.databases.url('embedded', `reflection-${set.name}-${Date.now()}`)
    const measure = async (): Promise<string[]> => {
      const figures: string[] = []
      for (const mode of ['keyword', 'fast'] as const) {
        const options = { url, embedder: mode === 'fast' ? embedder : 'none', reranker: 'none' } as const
        const outcomes = await withCairn(options, (memory) => evaluate(set, cairnSystem(memory, mode), atTen))
        figures.push(share(mean(outcomes, 'at10')))
      }
      return figures
    }

    note(`Loading ${set.name} into Cairn`)
    await withCairn({ url, embedder }, async (memory) => {
      for (const history of set.histories) {
        await load(memory, scopeOf(history), sessionsOf(history.turns), history.turns.length)
      }
    })
    const before = await measure()
    const claims = await withCairn({ url, embedder }, (memory) => reflectOn(memory, set))
    yield {
      title: `${set.name}: recall@10 and reflection`,
      columns: ['Memories', 'Keyword only', '`fast`'],
      rows: [
        ['The turns', ...before],
        [`With the ${claims} claims that the rules draw`, ...(await measure())],
      ],
    }
  }
}

async function reflectOn(memory: Cairn, set: DataSet): Promise<number> {
  let claims = 0
  for (const history of set.histories) claims += (await memory.reflect({ scope: scopeOf(history) })).proposed.length
  await settle(memory)
  return claims
}

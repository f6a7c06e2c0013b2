import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { localEmbedder } from '@cairn/llm'
import type { Part } from '../bench.js'
import { capture, settle, withCairn } from '../cairn.js'
import { corpus } from '../data/corpus.js'
import { count, ms, note } from '../report.js'
import { SCOPE } from './loaded.js'
import { elapsed } from './timing.js'

/** How fast the real model embeds a backlog, and how long the event loop is held meanwhile. */
export const embedding: Part = async function* ({ databases, source, sized }) {
  note('Embedding with the real model')
  const turns = sized(1000)
  const sessions = [...corpus(source, turns)]
  const texts = sessions.flatMap((session) => session.turns.map(({ text }) => text))
  const model = localEmbedder()
  const embedder = { id: model.id, embed: model.embed }
  try {
    await model.embed(['ready'], { purpose: 'query' })
    const rows = [['the model alone', ...(await watch(turns, () => model.embed(texts, { purpose: 'document' })))]]
    for (const backend of databases.backends) {
      await withCairn({ url: await databases.empty(backend, 'embedding'), embedder, worker: false }, async (memory) => {
        await capture(memory, SCOPE, sessions)
        rows.push([`\`settle\`, ${backend}`, ...(await watch(turns, () => settle(memory)))])
      })
    }
    yield {
      title: `Embedding ${count(turns)} turns with the real model`,
      columns: ['Through', 'Speed', 'Event-loop delay p99', 'Longest'],
      rows,
    }
  } finally {
    await model.close()
  }
}

async function watch(turns: number, work: () => Promise<unknown>): Promise<string[]> {
  const delay = monitorEventLoopDelay({ resolution: 1 })
  delay.enable()
  // The monitor sees a delay only between two of its ticks, so it needs one before the work and one after.
  await sleep(5)
  const time = await elapsed(work)
  await sleep(5)
  delay.disable()
  return [`${count((1000 * turns) / time)} turns/s`, ms(delay.percentile(99) / 1e6), ms(delay.max / 1e6)]
}

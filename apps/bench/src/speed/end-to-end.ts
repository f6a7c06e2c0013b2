import type { Part } from '../bench.js'
import { withCairn } from '../cairn.js'
import { queriesOf } from '../data/corpus.js'
import { count } from '../report.js'
import { loaded, recaller, SCOPE } from './loaded.js'
import { latency, sideBySide } from './timing.js'

/** What a caller waits for, with the real models and no cache. */
export const endToEnd: Part = async function* (bench) {
  const turns = bench.sized(10_000)
  const rows: string[][] = []
  for (const backend of bench.databases.backends) {
    const url = await loaded(bench, backend, turns, await bench.embedder())
    await withCairn({ url, embedder: 'local' }, async (memory) => {
      const { fast, context } = await sideBySide(queriesOf(bench.source, 200), {
        fast: recaller(memory),
        context: (query) => memory.context({ scope: SCOPE, query }),
      })
      const { deep } = await sideBySide(queriesOf(bench.source, 40), { deep: recaller(memory, 'deep') }, 2)
      rows.push([backend, ...[fast, context, deep].map(latency)])
    })
  }
  yield {
    title: `End to end with the real models, ${count(turns)} turns: p50 / p95`,
    columns: ['Store', '`fast` recall', '`context`', '`deep` recall'],
    rows,
  }
}

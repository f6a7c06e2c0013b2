import type { Bench, Part } from '../bench.js'
import { capture, settle, withCairn } from '../cairn.js'
import { corpus, queriesOf } from '../data/corpus.js'
import type { Backend } from '../databases.js'
import { openMem0 } from '../mem0/open-mem0.js'
import { count, ms, note, times, verdict } from '../report.js'
import { recaller, SCOPE, standIn } from './loaded.js'
import { elapsed, sideBySide } from './timing.js'

const QUERIES = 100
const AIMS = { embedded: { recall: 20, capture: 1 }, server: { recall: 8, capture: 4 } }

/** Capture and recall, beside mem0 on its like store. */
export const versus: Part = async function* (bench) {
  const turns = bench.sized(10_000)
  const rows: string[][] = []
  for (const backend of bench.databases.backends) rows.push(...(await compare(bench, backend, turns)))
  yield {
    title: `Against mem0: ${count(turns)} turns in one scope, stand-in embedder`,
    columns: ['Store', 'Measure', 'Cairn', 'mem0', 'Lead', 'Aim'],
    rows,
  }
}

async function compare(bench: Bench, backend: Backend, turns: number): Promise<string[][]> {
  note(`Timing capture and recall (${backend})`)
  const { databases, source } = bench
  const sessions = [...corpus(source, turns)]
  const rate = (time: number): string => `${count((1000 * turns) / time)} turns/s`

  return withCairn({ url: await databases.empty(backend, 'versus'), embedder: standIn }, async (memory) => {
    const captured = await elapsed(() => capture(memory, SCOPE, sessions))
    const indexed = captured + (await elapsed(() => settle(memory)))

    const url = await databases.empty(backend, 'versus-mem0')
    const mem0 = bench.mem0 ? await openMem0({ home: bench.mem0, url, embedder: standIn }) : undefined
    try {
      // Its first call sets up its store.
      await mem0?.search('ready', 1)
      const added = await elapsed(async () => {
        for (const session of sessions) await mem0?.add(session)
      })
      const { ours, theirs } = await sideBySide(queriesOf(source, QUERIES), {
        ours: recaller(memory),
        theirs: async (query) => mem0?.search(query, 10),
      })

      function row(
        measure: string,
        show: (time: number) => string,
        own: number,
        other: number,
        aim?: number,
      ): string[] {
        const against = [show(other), times(other / own), aim ? verdict(`${aim}×`, other / own >= aim) : '']
        return [backend, measure, show(own), ...(mem0 ? against : [])]
      }
      return [
        row('`fast` recall p50', ms, ours.p50, theirs.p50, AIMS[backend].recall),
        row('`fast` recall p95', ms, ours.p95, theirs.p95),
        row('`capture`', rate, captured, added, AIMS[backend].capture),
        row('`capture`, until every vector is stored', rate, indexed, added),
      ]
    } finally {
      await mem0?.close()
    }
  })
}

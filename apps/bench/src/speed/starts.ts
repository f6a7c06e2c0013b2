import { stopOwner } from '@cairn/sdk'
import type { Part } from '../bench.js'
import { withCairn } from '../cairn.js'
import { queriesOf } from '../data/corpus.js'
import { count, ms, note, times, verdict } from '../report.js'
import { loaded, recaller, SCOPE } from './loaded.js'
import { cairnBin, node } from './processes.js'
import { elapsed, percentile, sideBySide } from './timing.js'

const STARTS = 7

/** A command, once the folder's background owner is up. */
export const cli: Part = async function* (bench) {
  const turns = bench.sized(10_000)
  const url = await loaded(bench, 'embedded', turns, await bench.embedder())
  const command = (query: string) => cairn('recall', '--scope', SCOPE, '--url', url, '--', query)
  const queries = queriesOf(bench.source, 50)
  const { recall } = await withCairn({ url, embedder: 'local' }, (memory) =>
    sideBySide(queries, { recall: recaller(memory) }),
  )
  try {
    const { warm, bare } = await sideBySide(queries, { warm: command, bare: () => node('-e', '0') })
    const allowed = 3 * bare.p50 + recall.p50
    yield {
      title: `A warm command: p50, ${count(turns)} turns, the real model`,
      columns: ['`cairn recall`', '`node -e 0`', 'The recall itself', 'Aim: 3 × Node + the recall'],
      rows: [[ms(warm.p50), ms(bare.p50), ms(recall.p50), verdict(ms(allowed), warm.p50 <= allowed)]],
    }
  } finally {
    await stopOwner({ url })
  }
}

/** A command with no owner running: on an empty folder, and on one that exists. */
export const start: Part = async function* ({ databases }) {
  note('Timing starts')
  const samples = { first: [] as number[], again: [] as number[] }
  for (let round = 0; round < STARTS; round++) {
    const url = await databases.empty('embedded', 'start')
    for (const [name, taken] of Object.entries(samples)) {
      const remember = () => cairn('remember', `The ${name} start`, '--url', url)
      taken.push(await elapsed(remember).finally(() => stopOwner({ url })))
    }
  }
  const [first, again] = [percentile(samples.first, 0.5), percentile(samples.again, 0.5)]
  yield {
    title: `A cold \`cairn remember\`: median of ${STARTS}`,
    columns: ['Empty folder', 'Reopening', 'Ratio', 'Aim'],
    rows: [[ms(first), ms(again), times(first / again), verdict('at most 3×', first <= 3 * again)]],
  }
}

function cairn(...args: string[]): Promise<string> {
  return node(cairnBin(), ...args)
}

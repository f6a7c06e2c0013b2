import type { Bench, Part } from '../bench.js'
import { load, withCairn } from '../cairn.js'
import { corpus, queriesOf } from '../data/corpus.js'
import { count, ms, note, times, verdict } from '../report.js'
import { loaded, recaller, SCOPE, standIn } from './loaded.js'
import { elapsed, type Latency, latency, sideBySide } from './timing.js'

const QUERIES = 500
const NEIGHBOURS = 100

/** Recall in a scope ten times the size. */
export const growth: Part = async function* (bench) {
  const [few, many] = [bench.sized(10_000), bench.sized(100_000)]
  const rows: string[][] = []
  for (const backend of bench.databases.backends) {
    const urls = [await loaded(bench, backend, few, standIn), await loaded(bench, backend, many, standIn)] as const
    const { small, large, first } = await compare(bench, ...urls)
    const ratio = large.p95 / small.p95
    rows.push([backend, latency(small), latency(large), times(ratio), verdict('at most 3×', ratio <= 3), ms(first)])
  }
  yield {
    title: 'As a scope grows: `fast` recall p50 / p95, stand-in embedder',
    columns: ['Store', `${count(few)} turns`, `${count(many)} turns`, 'p95 ratio', 'Aim', 'First recall of the larger'],
    rows,
  }
}

/** A small tenant's recall among large neighbours. */
export const tenants: Part = async function* (bench) {
  if (!bench.databases.backends.includes('server')) return note('Skipping "tenants": it needs --server.')
  const [own, each] = [bench.sized(1000), bench.sized(10_000)]
  const alone = await loaded(bench, 'server', own, standIn)
  const crowded = await bench.databases.url('server', `tenants-${each}`)
  await withCairn({ url: crowded, embedder: standIn }, async (memory) => {
    note(`Loading ${NEIGHBOURS} tenants of ${count(each)} turns (server)`)
    for (let tenant = 0; tenant < NEIGHBOURS; tenant++) {
      if (tenant === NEIGHBOURS / 2) await load(memory, SCOPE, corpus(bench.source, own), own)
      await load(memory, `neighbour-${tenant}`, corpus(bench.source, each, tenant + 2), each)
    }
  })
  const { small, large } = await compare(bench, alone, crowded)
  const ratio = Math.max(large.p50 / small.p50, large.p95 / small.p95)
  yield {
    title: `A tenant of ${count(own)} turns on a server: \`fast\` recall p50 / p95, stand-in embedder`,
    columns: ['Alone', `Beside ${count(NEIGHBOURS * each)} turns of others`, 'Worse ratio', 'Aim'],
    rows: [[latency(small), latency(large), times(ratio), verdict('at most 2×', ratio <= 2)]],
  }
}

function compare(
  bench: Bench,
  smallUrl: string,
  largeUrl: string,
): Promise<{ small: Latency; large: Latency; first: number }> {
  return withCairn({ url: smallUrl, embedder: standIn }, (small) =>
    withCairn({ url: largeUrl, embedder: standIn }, async (large) => {
      const first = await elapsed(() => recaller(large)('What happened first?'))
      const sides = { small: recaller(small), large: recaller(large) }
      return { first, ...(await sideBySide(queriesOf(bench.source, QUERIES), sides)) }
    }),
  )
}

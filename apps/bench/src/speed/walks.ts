import type { Cairn } from '@cairn/sdk'
import type { Bench, Part } from '../bench.js'
import { settle, withCairn } from '../cairn.js'
import { corpus, queriesOf } from '../data/corpus.js'
import { count, note, verdict } from '../report.js'
import { recaller, SCOPE, standIn } from './loaded.js'
import { latency, percentile, sideBySide } from './timing.js'

const QUERIES = 300
const WIDEST = 1000
const LINKS_A_CLAIM = 5
/** One link in so many leads to one of a few hubs. */
const [HUBS, HUB_EVERY] = [10, 20]
const WRITES_AT_ONCE = 500

/** Three hops from a claim, beside a recall in the same scope. */
export const walks: Part = async function* (bench) {
  const size = bench.sized(100_000 / LINKS_A_CLAIM)
  const rows: string[][] = []
  for (const backend of bench.databases.backends) {
    note(`Loading ${count(size * LINKS_A_CLAIM)} links (${backend})`)
    const url = await bench.databases.url(backend, `links-${size}`)
    await withCairn({ url, embedder: standIn }, async (memory) => {
      if ((await memory.stats({ scope: SCOPE })).memories < 2 * size) await loadGraph(bench, memory, size)
      await settle(memory)
      const { items } = await memory.list({ scope: SCOPE, kind: 'note', limit: 2 * QUERIES })
      const starts = items.map(({ id }) => id)
      const [usual, widest] = [walker(memory, starts), walker(memory, starts.toReversed(), WIDEST)]
      const sides = { walk: usual.walk, wide: widest.walk, recall: recaller(memory) }
      const { walk, wide, recall } = await sideBySide(queriesOf(bench.source, QUERIES), sides)
      const aim = verdict('no more', walk.p50 <= recall.p50 && walk.p95 <= recall.p95)
      rows.push([backend, latency(recall), latency(walk), usual.found(), aim, latency(wide), widest.found()])
    })
  }
  yield {
    title: `Three hops over ${count(size * LINKS_A_CLAIM)} links: p50 / p95, stand-in embedder`,
    columns: ['Store', '`fast` recall', '`neighbors`', 'Median found', 'Aim', `With limit ${WIDEST}`, 'Median found'],
    rows,
  }
}

/** Each walk starts from the next claim. */
function walker(memory: Cairn, starts: string[], limit?: number): { walk(): Promise<void>; found(): string } {
  const sizes: number[] = []
  return {
    async walk() {
      const of = String(starts[sizes.length % starts.length])
      sizes.push((await memory.neighbors({ scope: SCOPE, of, hops: 3, limit })).items.length - 1)
    },
    found: () => count(percentile(sizes, 0.5)),
  }
}

/** So many turns, and as many claims, each of which rests on a few turns drawn at random. */
async function loadGraph({ source }: Bench, memory: Cairn, size: number): Promise<void> {
  const ids: string[] = []
  for (const { name, turns } of corpus(source, size)) {
    const keyed = turns.map(({ id, speaker, at, text }) => ({ key: id, speaker, at, text }))
    ids.push(...(await memory.capture({ scope: SCOPE, session: name, turns: keyed })).ids)
  }
  let state = 1
  const draw = (below: number): number => {
    state = (state * 48_271) % 2_147_483_647
    return state % below
  }
  const claims = [...corpus(source, size, 2)].flatMap(({ turns }) => turns)
  for (let start = 0; start < size; start += WRITES_AT_ONCE) {
    const writes = claims.slice(start, start + WRITES_AT_ONCE).map(({ id, text }) => {
      const sources = new Set<string>()
      while (sources.size < Math.min(LINKS_A_CLAIM, size)) {
        sources.add(String(ids[draw(draw(HUB_EVERY) === 0 ? Math.min(HUBS, size) : size)]))
      }
      return memory.remember({ scope: SCOPE, kind: 'note', key: id, text, sources: [...sources] })
    })
    await Promise.all(writes)
  }
}

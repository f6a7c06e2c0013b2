import { Agent, request } from 'node:http'
import { createRequire } from 'node:module'
import { json } from 'node:stream/consumers'
import pg from 'pg'
import type { Part } from '../bench.js'
import { load, withCairn } from '../cairn.js'
import { corpus, queriesOf } from '../data/corpus.js'
import { count, note, verdict } from '../report.js'
import { SCOPE } from '../speed/loaded.js'
import { elapsed, percentile } from '../speed/timing.js'
import { cairnServe, start } from './servers.js'

/** Few, so that the recall's own scatter does not drown what is added to it. */
const TURNS = 200
const [WARM_UP, ROUNDS] = [1000, 1000]
const BY_PRIMARY_KEY = 'select record from cairn.api_keys where id = $1'

type Side = (query: string) => Promise<unknown>

/** What HTTP and its access check add to a recall, beside the least that they could add. */
export const httpCost: Part = async function* (bench) {
  if (!bench.databases.backends.includes('server')) return note('Skipping "http", which needs --server')
  const url = await bench.databases.empty('server', 'http')
  const queries = queriesOf(bench.source, ROUNDS)
  const samples = await withCairn({ url, embedder: 'none' }, async (memory) => {
    await load(memory, SCOPE, corpus(bench.source, TURNS), TURNS)
    const { id, key } = await memory.createKey({ scope: SCOPE, role: 'reader' })
    const sql = new pg.Client(url)
    const bareHono = createRequire(import.meta.url).resolve('#bare-hono')
    const [cairn, hono] = await Promise.all([cairnServe(url, 'none'), start([bareHono]), sql.connect()])
    try {
      const sides = {
        direct: (query: string) => memory.recall({ scope: SCOPE, query }),
        served: recallAt(cairn.url, key),
        bare: recallAt(hono.url, key),
        indexed: () => sql.query(BY_PRIMARY_KEY, [id]),
      }
      await inTurn(sides, queries, bench.sized(WARM_UP))
      return await inTurn(sides, queries, bench.sized(ROUNDS))
    } finally {
      await Promise.all([cairn.stop(), hono.stop(), sql.end()])
    }
  })

  const { direct, served, bare, indexed } = samples
  const median = (values: number[]): number => percentile(values, 0.5)
  const fine = (value: number): string => `${value.toFixed(2)} ms`
  const added = median(served.map((time, round) => time - Number(direct[round])))
  const allowed = 2 * median(bare) + median(indexed)
  const figures = [median(direct), median(served), added, median(bare), median(indexed)].map(fine)
  yield {
    title: `What HTTP adds to a recall: medians of ${count(direct.length)}, ${TURNS} turns, no embedder`,
    columns: ['In process', 'Over HTTP', 'Added', 'Bare Hono', 'Indexed query', 'Aim: 2 × Hono + the query'],
    rows: [[...figures, verdict(fine(allowed), added <= allowed)]],
  }
}

/** Each round times every side on one query, forwards and backwards by turns, so that its times can be subtracted. */
async function inTurn<Name extends string>(
  sides: Record<Name, Side>,
  queries: string[],
  rounds: number,
): Promise<Record<Name, number[]>> {
  const runs = Object.entries<Side>(sides).map(([name, call]) => ({ name, call, samples: [] as number[] }))
  for (let round = 0; round < rounds; round++) {
    const query = String(queries[round % queries.length])
    for (const { call, samples } of runs.reverse()) samples.push(await elapsed(() => call(query)))
  }
  return Object.fromEntries(runs.map(({ name, samples }) => [name, samples])) as Record<Name, number[]>
}

/** Node's own client on a kept connection, which is the quickest that there is. */
function recallAt(url: string, key: string): Side {
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' }
  const options = { method: 'POST', headers, agent: new Agent({ keepAlive: true }) }
  return (query) =>
    new Promise((resolve, reject) => {
      const sending = request(`${url}/v1/recall`, options, (response) =>
        response.statusCode === 200 ? resolve(json(response)) : reject(new Error(`Status ${response.statusCode}`)),
      )
      sending.on('error', reject).end(JSON.stringify({ scope: SCOPE, query }))
    })
}

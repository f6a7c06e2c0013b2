import { randomBytes } from 'node:crypto'
import type { Cairn } from '@cairn/sdk'
import pg from 'pg'
import type { Bench, Part } from '../bench.js'
import { capture, settle, withCairn } from '../cairn.js'
import { corpus, queriesOf } from '../data/corpus.js'
import { count, ms, note } from '../report.js'
import { recaller, SCOPE, standIn } from './loaded.js'
import { elapsed, latency, sideBySide } from './timing.js'

const QUERIES = 300

/** The same turns and queries in the clear and under a key. */
export const encryption: Part = async function* (bench) {
  if (!bench.databases.backends.includes('server')) return note('Skipping "encryption": it needs --server.')
  const turns = bench.sized(10_000)
  const urls = [
    await bench.databases.empty('server', 'clear'),
    await bench.databases.empty('server', 'encrypted'),
  ] as const
  const key = randomBytes(32).toString('base64')
  const rows = await withCairn({ url: urls[0], embedder: standIn }, (clear) =>
    withCairn({ url: urls[1], embedder: standIn, encryption: { key } }, async (encrypted) => {
      const loading = await loadInTurn(bench, turns, [clear, encrypted])
      const sizes = await Promise.all(urls.map(sizeOf))
      const queries = queriesOf(bench.source, QUERIES)
      const recalls = await sideBySide(queries, { clear: recaller(clear), encrypted: recaller(encrypted) })
      return [
        ['`fast` recall p50 / p95', latency(recalls.clear), latency(recalls.encrypted)],
        ['`capture`, with vectors', ...loading.map((time) => `${count((turns * 1000) / time)} turns/s`)],
        ['Tables and indexes', ...sizes.map((bytes) => `${count(bytes / turns)} bytes a turn`)],
        ['`rekey tenant`', '', ms(await elapsed(() => encrypted.rekey({ key: 'tenant' })))],
      ]
    }),
  )
  yield {
    title: `Encryption: ${count(turns)} turns on a server, stand-in embedder`,
    columns: ['Measure', 'In the clear', 'Encrypted'],
    rows,
  }
}

/** Gives each session to one side after the other, and returns the milliseconds that each took in all. */
async function loadInTurn({ source }: Bench, turns: number, sides: Cairn[]): Promise<number[]> {
  const runs = sides.map((memory) => ({ memory, time: 0 }))
  for (const session of corpus(source, turns)) {
    for (const run of runs) {
      run.time += await elapsed(() => capture(run.memory, SCOPE, [session]).then(() => settle(run.memory)))
    }
  }
  return runs.map(({ time }) => time)
}

async function sizeOf(url: string): Promise<number> {
  const client = new pg.Client(url)
  await client.connect()
  const size = `select sum(pg_total_relation_size(relid)) as bytes from pg_stat_user_tables where schemaname = 'cairn'`
  const { rows } = await client.query<{ bytes: string }>(size).finally(() => client.end())
  return Number(rows[0]?.bytes)
}

import { isDeepStrictEqual } from 'node:util'
import {
  type ChainLine,
  type ExtraLine,
  GENESIS,
  type Input,
  type Output,
  type Requester,
  type Tenant,
} from '@cairn/core/internal'
import { sql } from 'kysely'
import { commit } from '../chain/commit.js'
import { insertReceipts } from '../chain/receipts.js'
import { listHeads } from '../chain/tenants.js'
import { groupBy } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { applyAmendment } from '../erasure/locked-chain.js'
import { enqueue, requestQueue } from '../jobs/requests.js'
import { insertOperationalRows, replacedTables } from '../operational/tables.js'
import { projections } from '../projection/rebuild.js'
import { storeVectors } from '../vectors/embed.js'
import { queueUnembedded } from '../vectors/jobs.js'
import { addSpace, dropSpace, lockSpaces, type Space } from '../vectors/spaces.js'
import { fromBase64 } from '../vectors/wire.js'

const BATCH_LINES = 2000
const BATCH_CHARACTERS = 4 * 1024 * 1024

type Line = ChainLine | ExtraLine

/** Everything here belongs to the caller's one transaction. Readers see the old database until it commits. */
export async function replace(
  trx: Db,
  { expected, lines, amend }: Input<'store.replace'>,
  bus: Requester,
): Promise<Output<'store.replace'>> {
  await sql`lock table cairn.tenants in exclusive mode`.execute(trx)
  if (!isDeepStrictEqual(await listHeads(trx), expected)) return 'conflict'
  for (const space of await lockSpaces(trx)) await dropSpace(trx, space)
  for (const table of [...projections, ...replacedTables, 'receipts', 'entries', 'tenants'] as const) {
    await trx.deleteFrom(table).execute()
  }
  await requestQueue(trx).clear()

  const tenants: Tenant[] = []
  const spaces: Space[] = []
  for await (const batch of batches(lines)) {
    const [first] = batch
    if (first && 'tenant' in first) tenants.push({ ...first.tenant, head: { seq: 0, hash: GENESIS } })
    const tenant = tenants.at(-1)
    if (first && 'space' in first) spaces.push(await addSpace(trx, first.space.embedder, first.space.primary))

    const entries = batch.flatMap((line) => ('entry' in line ? line.entry : []))
    if (tenant && entries.length > 0) {
      const outcome = await commit(trx, { tenant, entries, receipts: [] }, bus)
      if (outcome === 'conflict') throw new Error('The backup holds a tenant or a chain twice.')
      tenant.head = entries.at(-1) ?? tenant.head
    }
    await insertReceipts(
      trx,
      batch.flatMap((line) => ('receipt' in line ? line.receipt : [])),
    )
    await insertOperationalRows(
      trx,
      batch.flatMap((line) => ('row' in line ? line.row : [])),
    )
    await enqueue(
      trx,
      batch.flatMap((line) => ('job' in line ? line.job : [])),
    )
    const vectors = batch.flatMap((line) => ('vectors' in line ? line.vectors : []))
    for (const [chain, own] of groupBy(vectors, (line) => line.chain)) {
      const space = spaces.at(-1)
      if (space) await storeVectors(trx, chain, space, new Map(own.map(({ id, parts }) => [id, parts.map(fromBase64)])))
    }
  }
  if (amend) await applyAmendment(trx, bus, amend, tenants)
  for (const space of spaces) await queueUnembedded(trx, space.id)
  return 'committed'
}

/** Runs of lines of bounded size. A tenant or a space begins a new one. */
async function* batches(lines: AsyncIterable<Line>): AsyncIterable<Line[]> {
  let batch: Line[] = []
  let characters = 0
  for await (const line of lines) {
    if ('tenant' in line || 'space' in line || batch.length >= BATCH_LINES || characters > BATCH_CHARACTERS) {
      yield batch
      batch = []
      characters = 0
    }
    batch.push(line)
    if ('entry' in line) characters += line.entry.body?.length ?? 0
    if ('vectors' in line) for (const part of line.vectors.parts) characters += part.length
  }
  yield batch
}

import type { ExtraLine, Input } from '@cairn/core/internal'
import { type Selectable, sql } from 'kysely'
import { groupBy } from '../database/sql.js'
import type { Db, Tables } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { isSealed } from '../encryption/sealed.js'
import { requestQueue } from '../jobs/requests.js'
import { operationalRows } from '../operational/tables.js'
import { listSpaces } from '../vectors/spaces.js'
import { embeddingBytes, toBase64, vectorOf } from '../vectors/wire.js'

const RECEIPTS_AT_ONCE = 200
const VECTORS_AT_ONCE = 1000

/** What the chains cannot give back, or only slowly. A vector that this misses is made again after a restore. */
export async function* extras(db: Db, heads: Input<'store.extras'>['heads']): AsyncIterable<ExtraLine> {
  for (const { chain, seq } of heads) yield* receipts(db, chain, seq)
  yield* operationalRows(db)
  for await (const job of requestQueue(db).all()) yield { job }
  for (const { id, embedder, is_primary } of await listSpaces(db)) {
    yield { space: { embedder, primary: is_primary } }
    const shelves = await db.selectFrom('shelves').select(['tenant', 'scope']).where('space', '=', id).execute()
    for (const { tenant, scope } of shelves) yield* vectors(db, tenant, scope, id)
  }
}

async function* receipts(db: Db, chain: string, upTo: number): AsyncIterable<ExtraLine> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const rows: Omit<Selectable<Tables['receipts']>, 'tenant' | 'import_print'>[] = await db
      .selectFrom('receipts')
      .select(['request_id', 'import_id', 'digest', 'ids', 'count', 'seq'])
      .where('tenant', '=', chain)
      .where('request_id', '>', after)
      .orderBy('request_id')
      .limit(RECEIPTS_AT_ONCE)
      .execute()
    for (const { request_id, import_id, digest, seq, ...outcome } of await decrypted(db, rows, chain)) {
      // One whose key has just been retired is left out, as after an erasure: a retry is then taken at its word.
      const known = isSealed(digest) ? null : digest
      const requestId = import_id === null || isSealed(import_id) ? request_id : import_id
      if (seq <= upTo) yield { receipt: { chain, seq, requestId, digest: known, outcome } }
    }
    after = rows.at(-1)?.request_id
  }
}

async function* vectors(db: Db, tenant: string, scope: number, space: number): AsyncIterable<ExtraLine> {
  const onShelf = sql`tenant = ${tenant} and scope = ${scope} and space = ${space}`
  for (let after: number | undefined = -1; after !== undefined; ) {
    // A page ends with the last vector of a memory, never among them.
    const { rows }: { rows: { id: string; slot: number; bytes: Buffer }[] } = await sql<never>`
      select slot, ${embeddingBytes}, (
        select id from cairn.memories where tenant = v.tenant and scope = v.scope and slot >= 0 and slot = v.slot
      ) from cairn.vectors v where ${onShelf} and slot > ${after} and slot <= (
        select max(slot) from (
          select slot from cairn.vectors where ${onShelf} and slot > ${after} order by slot limit ${VECTORS_AT_ONCE}
        ) page
      ) order by slot, part`.execute(db)
    for (const [id, parts] of groupBy(rows, (row) => row.id)) {
      if (id) yield { vectors: { chain: tenant, id, parts: parts.map(({ bytes }) => toBase64(vectorOf(bytes))) } }
    }
    after = rows.at(-1)?.slot
  }
}

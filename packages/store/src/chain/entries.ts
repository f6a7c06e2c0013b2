import type { Entry, Input, Sight } from '@cairn/core/internal'
import { sql } from 'kysely'
import { type Clear, decode, encode } from '../database/codec.js'
import { anyOf, insertAll } from '../database/sql.js'
import type { Db, EntryRow } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { isSealed } from '../encryption/sealed.js'
import { locate, seen } from '../read/sight.js'

const PAGE_BYTES = 2 * 1024 * 1024

export function insertEntries(trx: Db, entries: Entry[]): Promise<void> {
  const rows = entries.map(({ chain, body, ...entry }) => ({
    ...entry,
    tenant: chain,
    body: body === null ? null : encode(body),
  }))
  return insertAll(trx, 'entries', rows)
}

/** A page ends at `limit`, or with the entry that takes it past its size. */
export function listEntries(db: Db, { chain, after, limit }: Input<'store.entries'>): Promise<Entry[]> {
  const page = sql<EntryRow>`
    select tenant, seq, format, type, at, memory, prev, commitment, hash, salt, body from (
      select *, sum(octet_length(body)) over (order by seq rows between unbounded preceding and 1 preceding) as before
      from cairn.entries where tenant = ${chain} and seq > ${after} order by seq limit ${limit}
    ) page where coalesce(before, 0) < ${PAGE_BYTES} order by seq`
  return readEntries(db, async () => (await page.execute(db)).rows)
}

export async function lineageEntries(db: Db, id: string, sight?: Sight): Promise<Entry[]> {
  const memory = await db.selectFrom('memories').select(['tenant', 'lineage']).where('id', '=', id).executeTakeFirst()
  if (!memory) return []
  const first = memory.lineage ?? id
  const later = await db
    .selectFrom('memories')
    .select('id')
    .where('tenant', '=', memory.tenant)
    .where('lineage', '=', first)
    .execute()
  const all = [first, ...later.map((version) => version.id)]
  const ids = sight ? (await seen(db, sight, await locate(db, all))).map((version) => version.id) : all
  return ids.includes(id) ? entriesAbout(db, memory.tenant, ids) : []
}

/** The entries of some memories, in order. */
export async function entriesAbout(db: Db, chain: string, ids: string[]): Promise<Entry[]> {
  const entries = db.selectFrom('entries').selectAll().where('tenant', '=', chain)
  const found = await readEntries(db, () => entries.where('memory', '=', anyOf(ids)).execute())
  return found.sort((a, b) => a.seq - b.seq)
}

/** A key may be retired just after its rows are read. A body that a second look cannot open is left for `verify`. */
export async function readEntries(db: Db, read: () => Promise<EntryRow[]>): Promise<Entry[]> {
  const rows = await decrypted(db, await read())
  return (rows.some(({ body }) => isSealed(body)) ? await decrypted(db, await read()) : rows).map(entryOf)
}

function entryOf({
  format,
  tenant,
  seq,
  type,
  at,
  memory,
  prev,
  commitment,
  hash,
  salt,
  body,
}: Clear<EntryRow>): Entry {
  return { format, chain: tenant, seq, type, at, memory, prev, commitment, hash, salt, body: body && decode(body) }
}

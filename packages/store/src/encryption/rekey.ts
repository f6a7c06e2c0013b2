import { type Json, newId } from '@cairn/core/internal'
import { type Insertable, sql } from 'kysely'
import { keyringOf } from '../database/connection.js'
import { insertAll } from '../database/sql.js'
import type { Db, KeyColumns, Tables } from '../database/tables.js'
import { appendPostings } from '../projection/postings.js'
import { type Secrets, secretColumns } from './columns.js'
import { keyState } from './keyring.js'
import type { WrappedKey } from './master-keys.js'
import type { TenantKey } from './tenant-key.js'
import { keysForWriting } from './writing.js'

/** The tenant's writers wait for one page at the most. */
const PAGE_ROWS = 500
const PAGE_BYTES = 1024 * 1024

type Position = Record<string, Json>

const tables = Object.keys(secretColumns) as (keyof Tables)[]

/** A row that comes under the new key may find that a writer has made its like there already. */
const onConflict = { postings: appendPostings, erasures: sql`on conflict do nothing` }

/**
 * Takes one step towards having all of a tenant under its newest key, and that key under the newest master key. The
 * step and the note of it are one transaction, so any process can take the next, at once or after a crash.
 */
export async function rekeyStep(trx: Db, tenant: string): Promise<{ rows: number; done: boolean }> {
  const own = trx
    .selectFrom('tenants')
    .select(['key', 'old_key', 'rekeying', ...keyState])
    .where('id', '=', tenant)
  // A restore may have taken it away.
  if (!(await own.forUpdate().executeTakeFirst())) return { rows: 0, done: true }
  const { current } = await keysForWriting(trx, tenant)
  const { key, old_key, rekeying, master } = await own.executeTakeFirstOrThrow()
  if (!current || master === null) return { rows: 0, done: true }

  const { rows, next } = rekeying ? await advance(trx, tenant, current, rekeying) : { rows: 0, next: null }
  const rewrapped = (held: WrappedKey | null): string | null => {
    if (!held || held.master === master) return held && JSON.stringify(held)
    const keyring = keyringOf(trx)
    return JSON.stringify(keyring.masterKey(held.master).rewrap(tenant, held, keyring.masterKey(master)))
  }
  await trx
    .updateTable('tenants')
    .set({
      key: rewrapped(key),
      old_key: next && rewrapped(old_key),
      rekeying: next && JSON.stringify(next),
      ...(rekeying && !next && { key_epoch: newId() }),
    })
    .where('id', '=', tenant)
    .execute()
  return { rows, done: !next }
}

/** Rewrites the next page that is not under the key yet, and says where to go on from. */
async function advance(
  trx: Db,
  tenant: string,
  key: TenantKey,
  from: NonNullable<KeyColumns['rekeying']>,
): Promise<{ rows: number; next: KeyColumns['rekeying'] }> {
  for (const table of tables.slice(from.table ? tables.indexOf(from.table) : 0)) {
    const { rows, last } = await rewritePage(trx, tenant, key, table, table === from.table ? from.after : undefined)
    if (last) return { rows, next: { table, after: last } }
  }
  return { rows: 0, next: null }
}

async function rewritePage(
  trx: Db,
  tenant: string,
  key: TenantKey,
  table: keyof Tables,
  after?: Position,
): Promise<{ rows: number; last?: Position }> {
  const { order, sealed = [], hashed = [] } = secretColumns[table] as Secrets
  const name = sql.id('cairn', table)
  const columns = sql.join(order.map((column) => sql.id(column)))
  const at = (position: Position): unknown =>
    sql`(select ${columns} from json_populate_record(null::${name}, ${JSON.stringify(position)}))`
  // A row is under one key as a whole, so the first secret that it has speaks for it.
  const first = sql`coalesce(${sql.join((sealed[0] ? sealed : hashed).map((column) => sql.id(column)))})`
  // The index by slot serves only the queries that state its condition.
  const indexed = order.includes('slot') ? sql`slot >= 0` : sql`true`
  const waiting = sql`tenant = ${tenant} and ${indexed} and ${after ? sql`(${columns}) > ${at(after)}` : sql`true`}
    and not starts_with(${first}, ${sealed[0] ? key.sealMark : key.hashMark})`

  const page = await sql<{ position: Position; size: number }>`
    select (select to_json(own) from (select ${columns}) own) as position, octet_length(${first}) as size
    from ${name} where ${waiting} order by ${columns} limit ${PAGE_ROWS}`.execute(trx)
  let last: Position | undefined
  let bytes = 0
  for (const { position, size } of page.rows) {
    last = position
    bytes += size
    if (bytes > PAGE_BYTES) break
  }
  if (!last) return { rows: 0 }

  const { rows } = await sql<{ row: Insertable<Tables[keyof Tables]> }>`
    delete from ${name} taken where ${waiting} and (${columns}) <= ${at(last)} returning to_json(taken) as row
  `.execute(trx)
  const taken = rows.map(({ row }) => row)
  await insertAll(trx, table, taken, onConflict[table as keyof typeof onConflict])
  return { rows: rows.length, last }
}

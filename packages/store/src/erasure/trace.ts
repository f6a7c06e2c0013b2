import type { Entry, Input, Output, Surroundings } from '@cairn/core/internal'
import { sql } from 'kysely'
import { entriesAbout, readEntries } from '../chain/entries.js'
import { memoryOf } from '../database/codec.js'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'

const ENTRIES_AT_ONCE = 5000

export async function surroundings(db: Db, { chain, ids }: Input<'store.surroundings'>): Promise<Surroundings> {
  const memories = db.selectFrom('memories').select(['id', 'lineage', 'content']).where('tenant', '=', chain)
  const named = await memories.where('id', '=', anyOf(ids)).execute()
  // The first version of a lineage gives it its id.
  const firsts = named.flatMap(({ lineage }) => lineage ?? [])
  const earlier = firsts.length > 0 ? await memories.where('id', '=', anyOf(firsts)).execute() : []
  const later = await memories.where('lineage', '=', anyOf([...ids, ...firsts])).execute()
  const distinct = new Map([...named, ...earlier, ...later].map((row) => [row.id, row]))
  const links = db.selectFrom('links').select(['source', 'target', 'type']).where('tenant', '=', chain)
  return {
    memories: (await decrypted(db, [...distinct.values()], chain)).map(memoryOf),
    pointers: await links.where('target', '=', anyOf(ids)).execute(),
  }
}

export function entriesOfType(db: Db, { chain, type, after }: Input<'store.entriesOfType'>): Promise<Entry[]> {
  const page = db
    .selectFrom('entries')
    .selectAll()
    .where('tenant', '=', chain)
    .where('type', '=', sql.lit(type))
    .where('seq', '>', after)
    .orderBy('seq')
    .limit(ENTRIES_AT_ONCE)
  return readEntries(db, () => page.execute())
}

/** One probe for each tenant, since no index knows an erased id without its tenant. */
export async function erasureOf(db: Db, id: string): Promise<Output<'store.erasureOf'>> {
  const { rows } = await sql<{ chain: string; name: string }>`
    select tenants.id as chain, name from cairn.tenants cross join lateral (
      select from cairn.entries where tenant = tenants.id and memory = ${id} limit 1
    ) found limit 1`.execute(db)
  const [tenant] = rows
  const entry = tenant && (await entriesAbout(db, tenant.chain, [id])).find(({ type }) => type === 'erased')
  return tenant && entry && { tenant: tenant.name, entry }
}

export async function revenants(db: Db, chain: string): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    select id from cairn.memories join cairn.erasures using (tenant, key_print) where tenant = ${chain}`.execute(db)
  return rows.map(({ id }) => id)
}

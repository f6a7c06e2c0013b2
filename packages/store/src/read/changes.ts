import { type Input, type Output, type Sight, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import { readEntries } from '../chain/entries.js'
import { memoryOf } from '../database/codec.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { ofSort } from './filter.js'
import { covered, named } from './scopes.js'
import { lensOn } from './sight.js'

const WAS_SERVED = ['active', 'superseded', 'archived']

interface Row {
  tenant: string
  seq: number
  born: number
  content: string
}

/** Goes from a scope's memories to their entries, so that a quiet scope of a busy tenant costs little. */
export async function changes(db: Db, query: Input<'store.changes'>, sight?: Sight): Promise<Output<'store.changes'>> {
  const { kinds, except, since, until, before = Number.MAX_SAFE_INTEGER, limit } = query
  const reach = named(query.scope)
  const tenants = db.selectFrom('tenants').select(['id', 'head_seq'])
  const tenant = await tenants.where('name', '=', tenantOf(String(reach.paths[0]))).executeTakeFirst()
  if (!tenant) return []
  const from = since ? await firstSince(db, tenant.id, tenant.head_seq, since) : 1
  const to = Math.min(before, until ? await firstSince(db, tenant.id, tenant.head_seq, until) : before)

  const wanted = sql`
    m.tenant = scopes.tenant and m.scope = scopes.id and ${(await lensOn(db, sight, reach)).condition()}
    and ${kinds ? sql`kind = any(${kinds})` : sql`kind <> all(${except})`} and ${ofSort({ kind: kinds })}
    and status = any(${WAS_SERVED}) and (expires_at is null or expires_at > now())`
  const changed = sql`
    select tenant, id, born, content from cairn.memories m where ${wanted} and seq > born and seq >= ${from}`
  // A page's entries are about the memories that were changed last before its end, or that have changed again since.
  const { rows } = await sql<Row>`
    select scopes.tenant, found.* from cairn.scopes cross join lateral ((
      select born as seq, born, content from cairn.memories m
      where ${wanted} and born > 0 and born >= ${from} and born < ${to} order by born desc limit ${limit}
    ) union all (
      select later.seq, born, content from (
        (${changed} and seq < ${to} order by seq desc limit ${limit})
        union all
        (${changed} and seq >= ${to} and born < ${to})
      ) m cross join lateral (
        select seq from cairn.entries where tenant = m.tenant and memory = m.id offset 0
      ) later
      where later.seq > born and later.seq >= ${from} and later.seq < ${to}
      order by later.seq desc limit ${limit}
    )) found where ${covered(reach)} order by found.seq desc limit ${limit}`.execute(db)

  const later = rows.filter(({ seq, born }) => seq > born).map(({ seq }) => seq)
  const entries = db.selectFrom('entries').selectAll().where('tenant', '=', tenant.id)
  const read = await readEntries(db, () => entries.where(sql<boolean>`seq = any(${later}::bigint[])`).execute())
  const bySeq = new Map(read.map((entry) => [entry.seq, entry]))
  return (await decrypted(db, rows)).map((row) => ({ seq: row.seq, memory: memoryOf(row), entry: bySeq.get(row.seq) }))
}

/** The first entry from a time on, by bisection: a chain is in the order of time, as far as its writers' clocks agree. */
async function firstSince(db: Db, chain: string, head: number, time: string): Promise<number> {
  const { rows } = await sql<{ seq: number }>`
    with recursive span (low, high) as (
      select 1::bigint, ${head + 1}::bigint
      union all
      select case when is_early then middle + 1 else low end, case when is_early then high else middle end
      from span cross join lateral (
        select seq as middle, at::timestamptz < ${time} as is_early from cairn.entries
        where tenant = ${chain} and seq = (low + high) / 2 offset 0
      ) probe where low < high
    ) select max(low) as seq from span`.execute(db)
  return Number(rows[0]?.seq)
}

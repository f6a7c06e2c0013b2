import {
  type Call,
  DAY_MS,
  type Input,
  notFound,
  type Output,
  type Parsed,
  tenantOf,
  type Usage,
} from '@cairn/core/internal'
import { sql } from 'kysely'
import { findTenant } from '../chain/tenants.js'
import { fingerprint } from '../database/codec.js'
import { millis } from '../database/sql.js'
import type { Database } from '../store.js'
import { tally } from './marks.js'

type Row = [id: string, uses: number, helpful: number, unhelpful: number, usedAt: number | null, renewedAt: number]

export async function usageOf(database: Database, { tenant, ids }: Input<'store.usage'>): Promise<Map<string, Usage>> {
  const unflushed = await database.uses.unflushed()
  const { rows } = await sql<{ usages: Row[] | null }>`
    select json_agg(json_build_array(
      wanted, coalesce(uses, 0), coalesce(helpful, 0), coalesce(unhelpful, 0), ${millis('used_at')}::bigint,
      greatest(${millis('since')}, ${millis('helped_at')})::bigint
    )) as usages from unnest(${ids}::text[]) wanted
    cross join lateral (
      select tenant, since from cairn.memories
      where id = wanted and tenant = (select id from cairn.tenants where name = ${tenant}) offset 0
    ) held
    left join lateral (select * from cairn.usage where tenant = held.tenant and memory = wanted offset 0) used on true
  `.execute(database.db)
  return new Map(
    rows[0]?.usages?.map(([id, uses, helpful, unhelpful, used, renewed]) => {
      const lately = unflushed.get(id)
      const usedAt = lately?.at ?? (used && new Date(used).toISOString())
      const renewedAt = new Date(renewed).toISOString()
      return [id, { uses: uses + (lately?.uses ?? 0), helpful, unhelpful, ...(usedAt && { usedAt }), renewedAt }]
    }),
  )
}

/** A request id is remembered for a day, which outlasts any retry. */
export async function recordFeedback(
  database: Database,
  { id, helpful, requestId }: Parsed<'feedback'>,
  call: Call,
): Promise<Output<'feedback'>> {
  const tenant = tenantOf((await call.request('get', { id })).scope)
  await database.db.transaction().execute(async (trx) => {
    const chain = (await findTenant(trx, tenant))?.chain
    if (!chain) throw notFound(id)
    if (requestId) {
      const key = fingerprint(chain, JSON.stringify([requestId, id, helpful]))
      const expiresAt = new Date(Date.now() + DAY_MS).toISOString()
      if ((await tally(trx, { chain, name: 'feedback', key, add: 1, expiresAt })) > 1) return
    }
    await sql`
      insert into cairn.usage (tenant, memory, helpful, unhelpful, helped_at)
      values (${chain}, ${id}, ${Number(helpful)}, ${Number(!helpful)}, ${helpful ? new Date().toISOString() : null})
      on conflict (tenant, memory) do update set
        helpful = usage.helpful + excluded.helpful,
        unhelpful = usage.unhelpful + excluded.unhelpful,
        helped_at = greatest(usage.helped_at, excluded.helped_at)`.execute(trx)
  })
  database.written()
  const usage = (await usageOf(database, { tenant, ids: [id] })).get(id)
  if (!usage) throw notFound(id)
  return { id, ...usage }
}

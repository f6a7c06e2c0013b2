import type { Input, Memory, Output, Sight } from '@cairn/core/internal'
import { sql } from 'kysely'
import { memoryOf } from '../database/codec.js'
import { millis } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { NO_KEYS } from '../encryption/keys.js'
import { decrypted } from '../encryption/reading.js'
import { states } from './filter.js'
import { covered, named } from './scopes.js'
import { seen } from './sight.js'

export async function praised(db: Db, { scope }: Input<'store.praised'>, sight?: Sight): Promise<Memory[]> {
  const { rows } = await sql<{ tenant: string; content: string }>`
    select tenant, content from cairn.scopes join cairn.usage using (tenant) cross join lateral (
      select scope, content from ${states({}, NO_KEYS)} states where id = usage.memory and tenant = usage.tenant offset 0
    ) found where ${covered(named(scope))} and helpful > 0 and found.scope = scopes.id
    order by helpful desc, memory`.execute(db)
  return seen(db, sight, (await decrypted(db, rows)).map(memoryOf))
}

export async function conversations(
  db: Db,
  { scope, minTurns }: Input<'store.conversations'>,
  sight?: Sight,
): Promise<Output<'store.conversations'>> {
  const { rows } = await sql<{ tenant: string; content: string; changed: number }>`
    select tenant, content, ${millis('talks.since')} as changed from cairn.scopes cross join lateral (
      select min(slot) as first, max(since) as since from cairn.memories
      where tenant = scopes.tenant and scope = scopes.id and slot >= 0
        and kind = 'turn' and status = 'active' and session_print is not null
      group by session_print having count(*) >= ${minTurns}
    ) talks cross join lateral (
      select content from cairn.memories
      where tenant = scopes.tenant and scope = scopes.id and slot >= 0 and slot = talks.first offset 0
    ) opening where ${covered(named(scope))} order by first desc`.execute(db)
  const all = (await decrypted(db, rows)).map((row) => ({
    first: memoryOf(row),
    changedAt: new Date(row.changed).toISOString(),
  }))
  const visible = new Set(
    await seen(
      db,
      sight,
      all.map(({ first }) => first),
    ),
  )
  return all.filter(({ first }) => visible.has(first))
}

import type { Input, Output } from '@cairn/core'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'

const isLive = sql<boolean>`(marks.expires_at is null or marks.expires_at > now())`

export async function tally(db: Db, { chain = '', name, key, add, expiresAt }: Input<'store.tally'>): Promise<number> {
  const { rows } = await sql<{ value: number }>`
    insert into cairn.marks values (${chain}, ${name}, ${key}, to_jsonb(${add}::numeric), ${expiresAt ?? null})
    on conflict (tenant, name, key) do update set
      value = case when ${isLive} then to_jsonb(marks.value::numeric + ${add}::numeric) else excluded.value end,
      expires_at = case when ${isLive} then marks.expires_at else excluded.expires_at end
    returning value`.execute(db)
  return Number(rows[0]?.value)
}

export async function mark(
  db: Db,
  { chain = '', name, key, value, expiresAt }: Input<'store.mark'>,
): Promise<undefined> {
  const query =
    value === null
      ? sql`delete from cairn.marks where tenant = ${chain} and name = ${name} and key = ${key}`
      : sql`
        insert into cairn.marks values (${chain}, ${name}, ${key}, ${JSON.stringify(value)}, ${expiresAt ?? null})
        on conflict (tenant, name, key) do update set value = excluded.value, expires_at = excluded.expires_at`
  await query.execute(db)
}

export function marks(
  db: Db,
  { chain = '', name, prefix, keys }: Input<'store.marks'>,
): Promise<Output<'store.marks'>> {
  return db
    .selectFrom('marks')
    .select(['key', 'value'])
    .where('tenant', '=', chain)
    .where('name', '=', name)
    .where(sql<boolean>`key >= ${prefix} and key < ${`${prefix}\u{10ffff}`}`)
    .where(keys ? sql<boolean>`key = any(${keys})` : sql.lit(true))
    .where(isLive)
    .orderBy('key')
    .execute()
}

export async function dropExpiredMarks(db: Db): Promise<undefined> {
  await sql`delete from cairn.marks where expires_at < now()`.execute(db)
}

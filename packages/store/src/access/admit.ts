import type { ApiKey, Grant, Input, Output } from '@cairn/core/internal'
import { type RawBuilder, sql } from 'kysely'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'

type Count = Output<'store.count'>

/** Every request to a server makes this one statement, and nothing of its answer is kept, so all replicas agree. */
export async function admit(db: Db, input: Input<'store.admit'>): Promise<Output<'store.admit'>> {
  const query =
    'key' in input
      ? sql`
        ${samePlan} select record as key,
          case when revoked_at is null and (expires_at is null or expires_at > now())
            then cairn.count_up('key:' || id, ${input.add}, 60) end as used,
          case when not record ? 'role' then cairn.grants_of(array[record ->> 'principal']) end as grants
        from cairn.api_keys where id = ${input.key} and hash = ${input.hash}`
      : sql`
        ${samePlan} select cairn.count_up(${input.subject}, ${input.add}, 60) as used,
          cairn.grants_of(${[input.subject, ...input.groups]}) as grants`
  const { rows } = await (query as RawBuilder<{ key?: ApiKey; used: Count | null; grants: Grant[] | null }>).execute(db)
  const [row] = rows
  return { key: row?.key, used: row?.used ?? undefined, grants: row?.grants ?? [] }
}

export async function count(db: Db, { counter, seconds }: Input<'store.count'>): Promise<Count> {
  const { rows } = await sql<{ used: Count }>`select cairn.count_up(${counter}, 1, ${seconds}) as used`.execute(db)
  return rows[0]?.used as Count
}

export async function dropExpiredCounts(db: Db): Promise<void> {
  await sql`delete from cairn.counts where resets_at < now()`.execute(db)
}

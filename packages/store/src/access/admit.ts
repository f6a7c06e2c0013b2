import type { ApiKey, Grant, Input, Output } from '@cairn/core'
import { type RawBuilder, sql } from 'kysely'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'

type Count = Output<'store.count'>

/** Adds to the counter that `rows` selects, with what to add and for how many seconds, if it selects one. */
function counting(rows: RawBuilder<unknown>): RawBuilder<Count> {
  return sql`
    insert into cairn.counts ${rows} on conflict (counter) do update set
      count = excluded.count + case when counts.resets_at > now() then counts.count else 0 end,
      resets_at = case when counts.resets_at > now() then counts.resets_at else excluded.resets_at end
    returning count, ceil(date_part('epoch', resets_at - now())) as reset`
}

/** The grants of some subjects, and of the teams that they are in. */
function grantsOf(subjects: RawBuilder<unknown>): RawBuilder<unknown> {
  return sql`(
    select coalesce(json_agg(record - '{subject,grantedBy,grantedAt}'::text[] order by scope, subject), '[]')
    from cairn.grants where not revoked and subject = any(
      ${subjects} || array(select 'team:' || team from cairn.members where present and member = any(${subjects}))
    )
  )`
}

/** Every request to a server makes this one statement, and nothing of its answer is kept, so all replicas agree. */
export async function admit(db: Db, input: Input<'store.admit'>): Promise<Output<'store.admit'>> {
  const minute = sql`${input.add}::bigint, now() + interval '1 minute'`
  const query =
    'key' in input
      ? sql`
        ${samePlan} with key as (
          select id, record, revoked_at is null and (expires_at is null or expires_at > now()) as live
          from cairn.api_keys where id = ${input.key} and hash = ${input.hash}
        ), used as (${counting(sql`select 'key:' || id, ${minute} from key where live`)})
        select record as key, (select to_json(used) from used) as used,
          case when not record ? 'role' then ${grantsOf(sql`array[key.record ->> 'principal']`)} end as grants
        from key`
      : sql`
        ${samePlan} with used as (${counting(sql`values (${input.subject}, ${minute})`)})
        select to_json(used) as used, ${grantsOf(sql`${[input.subject, ...input.groups]}::text[]`)} as grants from used`
  const { rows } = await (query as RawBuilder<{ key?: ApiKey; used: Count | null; grants: Grant[] | null }>).execute(db)
  const [row] = rows
  return { key: row?.key, used: row?.used ?? undefined, grants: row?.grants ?? [] }
}

export async function count(db: Db, { counter, seconds }: Input<'store.count'>): Promise<Count> {
  const { rows } = await counting(sql`values (${counter}, 1, now() + make_interval(secs => ${seconds}))`).execute(db)
  return rows[0] as Count
}

export async function dropExpiredCounts(db: Db): Promise<void> {
  await sql`delete from cairn.counts where resets_at < now()`.execute(db)
}

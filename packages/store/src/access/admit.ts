import type { ApiKey, Grant, Input, Output } from '@cairn/core/internal'
import { sql } from 'kysely'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'

type Count = Output<'store.count'>
type Found = { key?: ApiKey | null; used: Count | null; grants: Grant[] | null }

/** Every request to a server makes this one statement, and nothing of its answer is kept, so all replicas agree. */
export async function admit(db: Db, input: Input<'store.admit'>): Promise<Output<'store.admit'>> {
  const admission =
    'key' in input
      ? sql`cairn.admit_key(${input.key}, ${input.hash}, ${input.add})`
      : sql`json_build_object(
          'used', cairn.count_up(${input.subject}, ${input.add}, 60),
          'grants', cairn.grants_of(${[input.subject, ...input.groups]})
        )`
  const { rows } = await sql<{ found: Found }>`${samePlan} select ${admission} as found`.execute(db)
  const found = rows[0]?.found
  return { key: found?.key ?? undefined, used: found?.used ?? undefined, grants: found?.grants ?? [] }
}

export async function count(db: Db, { counter, seconds }: Input<'store.count'>): Promise<Count> {
  const { rows } = await sql<{ used: Count }>`select cairn.count_up(${counter}, 1, ${seconds}) as used`.execute(db)
  return rows[0]?.used as Count
}

export async function dropExpiredCounts(db: Db): Promise<void> {
  await sql`delete from cairn.counts where resets_at < now()`.execute(db)
}

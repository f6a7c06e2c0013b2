import { changeOf, type Entry } from '@cairn/core/internal'
import { sql } from 'kysely'
import { readEntries } from '../chain/entries.js'
import { blankReceipts } from '../chain/receipts.js'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { withdrawFromJobs } from '../jobs/queue.js'

/** Takes erased memories out of the operational tables that every package shares. */
export async function dropTraces(trx: Db, tenant: string, ids: string[]): Promise<void> {
  await blankReceipts(trx, tenant, sql<boolean>`exists (select from unnest(ids) id where id = any(${ids}))`)
  await sql`
    delete from cairn.marks where tenant = ${tenant}
      and exists (select from regexp_split_to_table(key, '[^a-z]+') word where word = any(${ids}))`.execute(trx)
  await withdrawFromJobs(trx, ids)
}

/** Destroys the bodies of the `configured` entries that some entries clear, and names the scopes that they were of. */
export async function clearSettings(trx: Db, tenant: string, entries: Entry[]): Promise<Map<string, string>> {
  const hashes = entries.flatMap((entry) => {
    const change = entry.type === 'cleared' ? changeOf(entry) : undefined
    return change?.type === 'cleared' ? change.body.entries : []
  })
  if (hashes.length === 0) return new Map()
  const cleared = sql<boolean>`tenant = ${tenant} and type = 'configured' and hash = ${anyOf(hashes)}`
  const found = await readEntries(trx, () => trx.selectFrom('entries').selectAll().where(cleared).execute())
  await trx.updateTable('entries').set({ body: null, salt: null }).where(cleared).execute()
  // These are of the writes that name only scopes.
  await blankReceipts(trx, tenant, sql<boolean>`ids = '{}'`)
  return new Map(
    found.flatMap((entry) => {
      const change = changeOf(entry)
      return change?.type === 'configured' ? [[entry.hash, change.body.scope] as const] : []
    }),
  )
}

import type { Commit, Output, Requester } from '@cairn/core/internal'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { type KeyState, keyState } from '../encryption/keyring.js'
import { holdKeys } from '../encryption/writing.js'
import { markDepartures } from '../events/departures.js'
import { enqueue } from '../jobs/requests.js'
import { project } from '../projection/project.js'
import { queueEmbedding } from '../vectors/jobs.js'
import { holdSpaces } from '../vectors/spaces.js'
import { insertEntries } from './entries.js'
import { insertReceipts } from './receipts.js'
import { eraseName } from './tenants.js'

/** Everything here belongs to the caller's one transaction. */
export async function commit(trx: Db, batch: Commit, bus: Requester): Promise<Output<'store.commit'>> {
  const keys = await moveHead(trx, batch)
  if (!keys) return 'conflict'
  await holdKeys(trx, batch.tenant.chain, keys, batch.tenant.head.seq === 0)
  // A server may be set to acknowledge a commit before it is on disk.
  await sql`
    select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') = 'off'
  `.execute(trx)

  const { tenant, entries, receipts } = batch
  await insertEntries(trx, entries)
  const { seq } = entries.at(-1) ?? tenant.head
  await insertReceipts(
    trx,
    receipts.map((receipt) => ({ ...receipt, chain: tenant.chain, seq })),
  )
  await markDepartures(trx, tenant.chain, entries)
  const recorded = await project(trx, tenant.chain, entries, bus)
  if (recorded.length > 0) {
    const sizes = recorded.map(({ id, text }) => ({ id, size: text.length }))
    for (const space of await holdSpaces(trx)) await queueEmbedding(trx, space.id, tenant.chain, sizes)
  }
  if (entries.some(({ type }) => type === 'erased' || type === 'cleared')) await eraseName(trx, tenant)
  await enqueue(trx, batch.jobs)
  return 'committed'
}

/** Moves the head if it is still where the entries expect it. That also locks the tenant. */
async function moveHead(trx: Db, { tenant: { name, chain, head }, entries }: Commit): Promise<KeyState | undefined> {
  const last = entries.at(-1) ?? head
  // What makes a scope also gives the tenant back its name, if that was erased.
  const isNamed = entries.some(({ type, body }) => body !== null && (type === 'recorded' || type === 'configured'))
  const moved = { head_seq: last.seq, head_hash: last.hash, ...(isNamed && { name }) }
  const query =
    head.seq === 0
      ? trx
          .insertInto('tenants')
          .values({ id: chain, name, ...moved })
          .onConflict((conflict) => conflict.doNothing())
          .returning(keyState)
      : trx
          .updateTable('tenants')
          .set(moved)
          .where('id', '=', chain)
          .where('head_seq', '=', head.seq)
          .where('head_hash', '=', head.hash)
          .returning(keyState)
  return query.executeTakeFirst()
}

import type { Output, Tenant } from '@cairn/core'
import { keyringOf } from '../database/connection.js'
import type { Db } from '../database/tables.js'
import { keyState } from '../encryption/keyring.js'
import type { Keys } from '../encryption/keys.js'

export async function findTenant(db: Db, name: string): Promise<Tenant | undefined> {
  const [head] = await listHeads(db, name)
  return head && { name, chain: head.chain, head: { seq: head.seq, hash: head.hash } }
}

export async function findTenantAndKeys(db: Db, name: string): Promise<{ tenant: Tenant; keys: Keys } | undefined> {
  const tenants = db.selectFrom('tenants').select(['id', 'head_seq', 'head_hash', ...keyState])
  const row = await tenants.where('name', '=', name).executeTakeFirst()
  if (!row) return undefined
  const tenant = { name, chain: row.id, head: { seq: row.head_seq, hash: row.head_hash } }
  return { tenant, keys: await keyringOf(db).at(db, row.id, row) }
}

export function listHeads(db: Db, name?: string): Promise<Output<'heads'>['items']> {
  const all = db.selectFrom('tenants').select(['name as tenant', 'id as chain', 'head_seq as seq', 'head_hash as hash'])
  return (name === undefined ? all.orderBy('name') : all.where('name', '=', name)).execute()
}

/** Holds off the tenant's other writers until the transaction ends. A commit takes the same lock by moving the head. */
export async function lockTenant(trx: Db, by: 'id' | 'name', value: string): Promise<void> {
  await trx.selectFrom('tenants').select('id').where(by, '=', value).forUpdate().execute()
}

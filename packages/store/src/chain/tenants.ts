import type { Output, Tenant } from '@cairn/core'
import type { Db } from '../database/tables.js'

export async function findTenant(db: Db, name: string): Promise<Tenant | undefined> {
  const [head] = await listHeads(db, name)
  return head && { name, chain: head.chain, head: { seq: head.seq, hash: head.hash } }
}

export function listHeads(db: Db, name?: string): Promise<Output<'heads'>['items']> {
  const all = db.selectFrom('tenants').select(['name as tenant', 'id as chain', 'head_seq as seq', 'head_hash as hash'])
  return (name === undefined ? all.orderBy('name') : all.where('name', '=', name)).execute()
}

/** Holds off the tenant's other writers until the transaction ends. A commit takes the same lock by moving the head. */
export async function lockTenant(trx: Db, by: 'id' | 'name', value: string): Promise<void> {
  await trx.selectFrom('tenants').select('id').where(by, '=', value).forUpdate().execute()
}

import { createHash } from 'node:crypto'
import type { Output, Tenant } from '@cairn/core/internal'
import { sql } from 'kysely'
import { keyringOf } from '../database/connection.js'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { keyState } from '../encryption/keyring.js'
import type { Keys } from '../encryption/keys.js'

export async function findTenant(db: Db, name: string): Promise<Tenant | undefined> {
  return (await findTenantAndKeys(db, name))?.tenant
}

export async function findTenantAndKeys(db: Db, name: string): Promise<{ tenant: Tenant; keys: Keys } | undefined> {
  const tenants = db.selectFrom('tenants').select(['id', 'name', 'head_seq', 'head_hash', ...keyState])
  const rows = await tenants.where('name', '=', anyOf(namesOf(name))).execute()
  const row = rows.find((each) => each.name === name) ?? rows[0]
  if (!row) return undefined
  const tenant = { name, chain: row.id, head: { seq: row.head_seq, hash: row.head_hash } }
  return { tenant, keys: await keyringOf(db).at(db, row.id, row) }
}

export function listHeads(db: Db, name?: string): Promise<Output<'heads'>['items']> {
  const all = db.selectFrom('tenants').select(['name as tenant', 'id as chain', 'head_seq as seq', 'head_hash as hash'])
  return (name === undefined ? all.orderBy('name') : all.where('name', '=', anyOf(namesOf(name)))).execute()
}

/** Holds off the tenant's other writers until the transaction ends. A commit takes the same lock by moving the head. */
export async function lockTenant(trx: Db, by: 'id' | 'name', value: string): Promise<void> {
  const values = by === 'name' ? namesOf(value) : [value]
  await trx.selectFrom('tenants').select('id').where(by, '=', anyOf(values)).forUpdate().execute()
}

/** Once a tenant has no scope left. Its chain is still found by its name, and a write gives it that back. */
export async function eraseName(trx: Db, { name, chain }: Tenant): Promise<void> {
  const [, hidden] = namesOf(name)
  if (!hidden) return
  // A restore can leave two chains that had one name.
  const isTaken = sql`exists (select from cairn.tenants where name = ${hidden} and id <> ${chain})`
  await sql`
    update cairn.tenants set name = case when ${isTaken} then ${hiddenName(chain)} else ${hidden} end
    where id = ${chain} and not exists (select from cairn.scopes where tenant = ${chain})`.execute(trx)
}

function namesOf(name: string): string[] {
  return name.startsWith('*') ? [name] : [name, hiddenName(name)]
}

function hiddenName(name: string): string {
  return `*${createHash('sha256').update(`cairn tenant\n${name}`).digest('hex').slice(0, 32)}`
}

import { newId } from '@cairn/core/internal'
import { keyringOf } from '../database/connection.js'
import type { Db, Tables } from '../database/tables.js'
import { protect, type Secrets, secretColumns } from './columns.js'
import { type KeyState, keyState } from './keyring.js'
import { type Keys, NO_KEYS } from './keys.js'
import type { MasterKey } from './master-keys.js'

/** For each transaction, the keys of the tenants that it has locked. They cannot change until it ends. */
const held = new WeakMap<Db, Map<string, Keys>>()

/** Locks a tenant, and gives the keys to write it with. */
export async function keysForWriting(trx: Db, tenant: string): Promise<Keys> {
  const keys = held.get(trx)?.get(tenant)
  if (keys) return keys
  const state = await trx.selectFrom('tenants').select(keyState).where('id', '=', tenant).forUpdate().executeTakeFirst()
  if (state) return holdKeys(trx, tenant, state)
  if ((await keyringOf(trx).readMaster(trx)) === undefined) return NO_KEYS
  throw new Error('A row cannot be encrypted, for it belongs to no tenant.')
}

/** For a tenant that has just been locked. In an encrypted database, one that has no key gets one here. */
export async function holdKeys(trx: Db, tenant: string, state: KeyState, isNew = false): Promise<Keys> {
  const keyring = keyringOf(trx)
  let keys = await keyring.at(trx, tenant, state)
  if (state.master !== null && !keys.current) {
    await issueKey(trx, tenant, keyring.masterKey(state.master), isNew)
    keys = await keyring.load(trx, 'id', tenant)
  }
  if (trx.isTransaction) held.set(trx, (held.get(trx) ?? new Map()).set(tenant, keys))
  return keys
}

/** Gives a locked tenant a new key to write with. Unless it is new, its rows are yet to be brought under that key. */
export async function issueKey(trx: Db, tenant: string, master: MasterKey, isNew = false): Promise<void> {
  held.get(trx)?.delete(tenant)
  await trx
    .updateTable('tenants')
    .set(({ ref }) => ({
      key: JSON.stringify(master.issue(tenant)),
      old_key: ref('key').$castTo<string>(),
      rekeying: isNew ? null : '{}',
      key_epoch: newId(),
    }))
    .where('id', '=', tenant)
    .execute()
}

/** Rows as they are to be stored: under their tenant's key, if the database is encrypted. */
export async function protectAll<Row extends object>(trx: Db, table: keyof Tables, rows: Row[]): Promise<Row[]> {
  const secrets: Secrets | undefined = secretColumns[table]
  if (!secrets) return rows
  const tenantOf = (row: Row): string => (row as { tenant: string }).tenant
  const keys = new Map<string, Keys>()
  for (const tenant of new Set(rows.map(tenantOf))) keys.set(tenant, await keysForWriting(trx, tenant))
  return rows.map((row) => {
    const own = keys.get(tenantOf(row))
    return own?.current ? protect(own, secrets, row) : row
  })
}

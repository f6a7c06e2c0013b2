import type { Clear } from '../database/codec.js'
import { keyringOf } from '../database/connection.js'
import type { Db } from '../database/tables.js'
import { sealedColumns } from './columns.js'
import { type Keys, NO_KEYS } from './keys.js'
import { isSealed, Undecryptable } from './sealed.js'

/** The SQLSTATE that `cairn.keys_changed` raises. */
const KEYS_CHANGED = 'CK001'
const MOST_TRIES = 5

/** For a statement that matches on hashes, which must also hold the condition `unchanged`. */
export function keysOf(db: Db, tenant: string): Promise<Keys> {
  return keyringOf(db).believed(db, tenant)
}

/** The same, for a tenant that is known by name. */
export async function keysOfNamed(db: Db, name: string): Promise<Keys> {
  const keyring = keyringOf(db)
  return keyring.master === undefined ? NO_KEYS : keyring.load(db, 'name', name)
}

/**
 * Decrypts rows in place, each with the keys of the tenant that it was read from. What cannot be decrypted is left as
 * it is. Rows in the clear cost no query.
 */
export function decrypted<Row extends { tenant: string }>(db: Db, rows: Row[]): Promise<Clear<Row>[]>
export function decrypted<Row extends object>(db: Db, rows: Row[], tenant: string): Promise<Clear<Row>[]>
export async function decrypted(db: Db, rows: Record<string, unknown>[], tenant?: string): Promise<unknown[]> {
  const keyring = keyringOf(db)
  const loaded = new Map<string, Keys>()
  for (const row of rows) {
    for (const column of sealedColumns) {
      const stored = row[column]
      if (!isSealed(stored)) continue
      const chain = tenant ?? String(row.tenant)
      let keys = loaded.get(chain) ?? (await keyring.believed(db, chain))
      if (!keys.keyOf(stored) && !loaded.has(chain)) {
        keys = await keyring.load(db, 'id', chain)
        loaded.set(chain, keys)
      }
      row[column] = keys.open(stored)
    }
  }
  return rows
}

/** Does some work again if a change of keys overtook it. */
export async function withFreshKeys<Result>(db: Db, work: () => Result | Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await work()
    } catch (error) {
      const { code, detail } = Object(error) as { code?: string; detail?: string }
      if (tries === MOST_TRIES || !(code === KEYS_CHANGED || error instanceof Undecryptable)) throw error
      keyringOf(db).forget(detail ?? '')
      await keyringOf(db).readMaster(db)
    }
  }
}

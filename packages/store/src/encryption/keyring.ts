import { sql } from 'kysely'
import { LRUCache } from 'lru-cache'
import type { Db, KeyColumns } from '../database/tables.js'
import { Keys, NO_KEYS } from './keys.js'
import { lacksMasterKey, type MasterKey, type MasterKeys, type WrappedKey } from './master-keys.js'

const CACHED_TENANTS = 10_000

/** What a statement can read along with a tenant's row, to learn at no cost which keys hold. */
export interface KeyState {
  key_epoch: string | null
  /** The id of the master key that wraps new keys, if the database is encrypted. */
  master: string | null
}

export const keyState = ['key_epoch', sql<string | null>`(select master from cairn.encryption)`.as('master')] as const

/** What this process believes of a database's keys. Every write checks it, and so does every match on a hash. */
export class Keyring {
  /** As last seen. Encryption is never turned off. */
  master: string | undefined
  /** Those of the callers that are here. */
  readonly offered = new Set<MasterKeys>()
  private readonly masters = new Map<string, MasterKey>()
  private readonly tenants = new LRUCache<string, Keys>({ max: CACHED_TENANTS })

  /** One that has been used is kept, so that background work goes on when its caller has left. */
  masterKey(id: string): MasterKey {
    let key = this.masters.get(id)
    for (const offer of this.offered) key ??= offer.find(id)
    if (!key) throw lacksMasterKey(id, this.masters.size > 0 || [...this.offered].some(({ isEmpty }) => !isEmpty))
    this.masters.set(id, key)
    return key
  }

  async readMaster(db: Db): Promise<string | undefined> {
    this.master = (await db.selectFrom('encryption').select('master').executeTakeFirst())?.master
    return this.master
  }

  async believed(db: Db, tenant: string): Promise<Keys> {
    return this.master === undefined ? NO_KEYS : (this.tenants.get(tenant) ?? this.load(db, 'id', tenant))
  }

  /** The keys that go with a state just read. */
  async at(db: Db, tenant: string, { key_epoch, master }: KeyState): Promise<Keys> {
    if (master === null && key_epoch === null) return NO_KEYS
    const cached = this.tenants.get(tenant)
    return cached?.of?.epoch === key_epoch ? cached : this.load(db, 'id', tenant)
  }

  async load(db: Db, by: 'id' | 'name', value: string): Promise<Keys> {
    const row = await db
      .selectFrom('tenants')
      .select(['id', 'key', 'old_key', 'rekeying', ...keyState])
      .where(by, '=', value)
      .executeTakeFirst()
    // A tenant that is yet to be made has nothing to find.
    if (!row) return new Keys([undefined], { tenant: '', epoch: null })
    this.master = row.master ?? this.master
    const cached = this.tenants.get(row.id)
    const keys = cached?.of?.epoch === row.key_epoch ? cached : this.unwrap(row.id, row)
    this.tenants.set(row.id, keys)
    return keys
  }

  forget(tenant: string): void {
    this.tenants.delete(tenant)
  }

  private unwrap(tenant: string, { key, old_key, rekeying, key_epoch }: KeyColumns): Keys {
    const held: (WrappedKey | null)[] = rekeying ? [key, old_key] : [key]
    const generations = held.map((each) => (each ? this.masterKey(each.master).open(tenant, each) : undefined))
    return new Keys(generations, { tenant, epoch: key_epoch })
  }
}

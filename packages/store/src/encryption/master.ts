import { sql } from 'kysely'
import { keyringOf } from '../database/connection.js'
import type { Db } from '../database/tables.js'
import { lacksMasterKey, type MasterKey, type MasterKeys } from './master-keys.js'

/**
 * Records the master key that wraps tenants' keys from now on, if `when` holds. The lock waits for the writes in
 * flight, so that every write which commits later has seen it.
 */
export async function recordMaster(
  db: Db,
  { id }: MasterKey,
  when: (trx: Db, recorded: string | undefined) => boolean | Promise<boolean>,
): Promise<void> {
  const keyring = keyringOf(db)
  await db.transaction().execute(async (trx) => {
    await sql`lock table cairn.tenants in exclusive mode`.execute(trx)
    if (!(await when(trx, await keyring.readMaster(trx)))) return
    await sql`
      insert into cairn.encryption (master) values (${id}) on conflict (only_row) do update set master = excluded.master
    `.execute(trx)
  })
  await keyring.readMaster(db)
}

/** Takes a caller's master keys. A database that holds nothing yet is encrypted from its first write. */
export async function admit(db: Db, shown: MasterKeys): Promise<void> {
  const keyring = keyringOf(db)
  const [newest] = shown.list()
  if (newest && (await keyring.readMaster(db)) === undefined && (await isEmpty(db))) {
    await recordMaster(db, newest, async (trx, recorded) => recorded === undefined && (await isEmpty(trx)))
  }
  requireMaster(db, shown)
}

/** A caller must have the key itself, whatever the other callers of this process have shown. */
export function requireMaster(db: Db, shown: MasterKeys): void {
  const keyring = keyringOf(db)
  if (keyring.master === undefined) return
  if (!shown.find(keyring.master)) throw lacksMasterKey(keyring.master, !shown.isEmpty)
  keyring.masterKey(keyring.master)
}

/** The table is missing until its migration, before which a backup is taken. */
export async function readMasterIfAny(db: Db): Promise<string | undefined> {
  const { rows } = await sql`select where to_regclass('cairn.encryption') is not null`.execute(db)
  return rows.length === 0 ? undefined : keyringOf(db).readMaster(db)
}

async function isEmpty(db: Db): Promise<boolean> {
  return (await db.selectFrom('tenants').select('id').limit(1).execute()).length === 0
}

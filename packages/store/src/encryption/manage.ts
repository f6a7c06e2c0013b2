import { CairnError, type Call, cancelled, noTenant, type Output, type Parsed } from '@cairn/core/internal'
import { sql } from 'kysely'
import { findTenant } from '../chain/tenants.js'
import { type Connection, keyringOf } from '../database/connection.js'
import type { Db } from '../database/tables.js'
import { secretColumns } from './columns.js'
import { readMasterIfAny, recordMaster, requireMaster } from './master.js'
import type { MasterKey, MasterKeys } from './master-keys.js'
import { rekeyStep } from './rekey.js'
import { issueKey, keysForWriting } from './writing.js'

/** Of a tenant in an encrypted database: some of it is in the clear, under an old key, or under an old master key. */
const isUnfinished = sql<boolean>`exists (
  select from cairn.encryption
  where key is null or rekeying is not null or key ->> 'master' <> master
)`

export async function encryptionStatus(db: Db): Promise<Output<'encryption'>> {
  const masterKey = await keyringOf(db).readMaster(db)
  const { tenants, unfinished, earlier } = await db
    .selectFrom('tenants')
    .select([
      sql<number>`count(*)`.as('tenants'),
      sql<number>`count(*) filter (where ${isUnfinished})`.as('unfinished'),
      sql<string[] | null>`array_agg(distinct key ->> 'master') filter (where key is not null)`.as('earlier'),
    ])
    .executeTakeFirstOrThrow()
  if (masterKey === undefined) return { encrypted: false, masterKeys: [], tenants, unfinished }
  return { encrypted: true, masterKeys: [...new Set([masterKey, ...(earlier ?? [])])], tenants, unfinished }
}

/** Turns encryption on if it is off, and finishes whatever is unfinished. */
export async function encrypt(database: Connection, shown: MasterKeys, call: Call): Promise<Output<'encrypt'>> {
  const { db } = database
  if ((await keyringOf(db).readMaster(db)) === undefined) {
    await recordMaster(db, newestOf(shown), (_, recorded) => recorded === undefined)
  }
  requireMaster(db, shown)
  const rewritten = await finish(database, call)
  await clearTraces(database)
  return { ...(await encryptionStatus(db)), rewritten }
}

export async function rekey(
  database: Connection,
  shown: MasterKeys,
  { key, tenant }: Parsed<'rekey'>,
  call: Call,
): Promise<Output<'rekey'>> {
  const { db } = database
  if (key === 'master' && tenant !== undefined) {
    throw new CairnError('INVALID_INPUT', 'The master key is that of all tenants.', 'Leave the tenant out.')
  }
  const before = await encryptionStatus(db)
  if (!before.encrypted) throw new CairnError('INVALID_STATE', 'The database is not encrypted.', 'Run encrypt first.')
  requireMaster(db, shown)

  let rewritten = 0
  if (key === 'master') {
    await changeMaster(db, shown, before)
    rewritten = await finish(database, call)
  } else {
    const chains = tenant === undefined ? await allChains(db) : [await chainOf(db, tenant)]
    // All get their new keys first, so that whoever finishes the work after a crash knows all of it.
    for (const chain of chains) rewritten += await changeKey(database, chain, call)
    for (const chain of chains) rewritten += await finishTenant(database, chain, call)
  }
  return { ...(await encryptionStatus(db)), rewritten }
}

/** The routine that takes up what a process left when it was killed. */
export async function resume(database: Connection, call: Call): Promise<undefined> {
  if ((await finish(database, call)) > 0) await clearTraces(database)
}

/** What encrypts a backup that has no passphrase of its own, and what may open one. */
export async function backupPassphrases(db: Db, shown: MasterKeys): Promise<Output<'store.passphrases'>> {
  const master = await readMasterIfAny(db)
  const required = master === undefined ? undefined : keyringOf(db).masterKey(master).passphrase()
  return { required, known: shown.list().map((key) => key.passphrase()) }
}

async function changeMaster(
  db: Db,
  shown: MasterKeys,
  { masterKeys, unfinished }: Output<'encryption'>,
): Promise<void> {
  const next = newestOf(shown)
  if (next.id === masterKeys[0] && unfinished === 0) {
    const hint = 'Put a new key before it, for every process that uses the database, and keep this one after it.'
    throw new CairnError('INVALID_CONFIG', 'The first master key given is the one in use already.', hint)
  }
  // It must be able to finish before it starts.
  for (const id of masterKeys) keyringOf(db).masterKey(id)
  await recordMaster(db, next, () => true)
}

/** A tenant has two keys at the most, so a change that is under way is finished first. */
async function changeKey(database: Connection, chain: string, call: Call): Promise<number> {
  for (let rewritten = 0; ; rewritten += await finishTenant(database, chain, call)) {
    const issued = await database.db.transaction().execute(async (trx) => {
      if ((await keysForWriting(trx, chain)).generations.length > 1) return false
      const keyring = keyringOf(trx)
      await issueKey(trx, chain, keyring.masterKey(String(await keyring.readMaster(trx))))
      return true
    })
    if (issued) return rewritten
  }
}

async function finish(database: Connection, call: Call): Promise<number> {
  let rewritten = 0
  for (const { id } of await database.db.selectFrom('tenants').select('id').where(isUnfinished).execute()) {
    rewritten += await finishTenant(database, id, call)
  }
  return rewritten
}

async function finishTenant({ db, written }: Connection, chain: string, { context }: Call): Promise<number> {
  for (let rewritten = 0; ; ) {
    if (context.signal?.aborted) throw cancelled(context.signal.reason)
    const { rows, done } = await db.transaction().execute((trx) => rekeyStep(trx, chain))
    written()
    rewritten += rows
    if (done) return rewritten
    context.progress?.({ chain, rewritten })
  }
}

/** The planner's statistics quote a table's values, and an embedded database's files hold its rows as they were. */
async function clearTraces({ db, scrub }: Connection): Promise<void> {
  // A tenant's row has noted the terms that the work stopped at.
  const tables = ['tenants', ...Object.keys(secretColumns)].map((table) => sql.id('cairn', table))
  await (scrub ? scrub() : sql`analyze ${sql.join(tables)}`.execute(db))
}

function newestOf(shown: MasterKeys): MasterKey {
  const [newest] = shown.list()
  if (newest) return newest
  const hint = 'Make one with `openssl rand -base64 32 > FILE`, keep a copy, and set CAIRN_MASTER_KEY_FILE=FILE.'
  throw new CairnError('MASTER_KEY_MISSING', 'There is no master key to encrypt with.', hint)
}

async function allChains(db: Db): Promise<string[]> {
  return (await db.selectFrom('tenants').select('id').execute()).map(({ id }) => id)
}

async function chainOf(db: Db, name: string): Promise<string> {
  const tenant = await findTenant(db, name)
  if (tenant) return tenant.chain
  throw noTenant(name)
}

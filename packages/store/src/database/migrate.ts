import { CairnError } from '@cairn/core'
import { type Migration, sql } from 'kysely'
import { layoutOf } from './connection.js'
import { locate } from './locate.js'
import * as ledgerAndIndexes from './migrations/0001-ledger-and-indexes.js'
import * as receiptPositions from './migrations/0002-receipt-positions.js'
import * as linksAndMarks from './migrations/0003-links-and-marks.js'
import * as usage from './migrations/0004-usage.js'
import * as accessAndAudit from './migrations/0005-access-and-audit.js'
import * as erasure from './migrations/0006-erasure.js'
import * as encryption from './migrations/0007-encryption.js'
import * as statements from './migrations/0008-statements.js'
import * as admission from './migrations/0009-admission.js'
import * as kinds from './migrations/0010-kinds.js'
import * as tallies from './migrations/0011-tallies.js'
import * as keyAdmission from './migrations/0012-key-admission.js'
import type { Db } from './tables.js'

/** An advisory lock: "cairn" in ASCII. All schemas share it, as they share pgvector. */
const MIGRATION_LOCK = 0x636169726e

/** In order. A released migration is never edited. */
const migrations: Record<string, Migration> = {
  '0001-ledger-and-indexes': ledgerAndIndexes,
  '0002-receipt-positions': receiptPositions,
  '0003-links-and-marks': linksAndMarks,
  '0004-usage': usage,
  '0005-access-and-audit': accessAndAudit,
  '0006-erasure': erasure,
  '0007-encryption': encryption,
  '0008-statements': statements,
  '0009-admission': admission,
  '0010-kinds': kinds,
  '0011-tallies': tallies,
  '0012-key-admission': keyAdmission,
}

/**
 * Applies the migrations that the database lacks, all or none, and names them. Several processes may try at once.
 * `beforeUpgrade` runs first if the database is not a new one.
 */
export async function migrate(db: Db, beforeUpgrade?: () => Promise<void>): Promise<string[]> {
  const pending = await pendingMigrations(db)
  if (pending.length === 0) return []
  await checkServer(db)
  if (pending.length < Object.keys(migrations).length) await beforeUpgrade?.()
  // Kysely's own migrator takes a lock of the session, which a pooler in transaction mode hands on to someone else.
  return db.transaction().execute(async (trx) => {
    await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(trx)
    await prepareSchema(trx)
    const names = await pendingMigrations(trx)
    for (const name of names) {
      await migrations[name]?.up(trx)
      await sql`insert into cairn.migrations values (${name}, ${new Date().toISOString()})`.execute(trx)
    }
    return names
  })
}

/** What is there already needs no right to create it. */
async function prepareSchema(trx: Db): Promise<void> {
  const schema = layoutOf(trx).cairn
  await sql`create extension if not exists vector`.execute(trx)
  await locate(trx, schema)
  const { rows } = await sql`select from pg_namespace where nspname = ${schema}`.execute(trx)
  if (rows.length === 0) await sql`create schema ${sql.id('cairn')}`.execute(trx)
  await sql`
    create table if not exists cairn.migrations (name varchar(255) primary key, timestamp varchar(255) not null)
  `.execute(trx)
}

export async function requireMigrated(db: Db): Promise<void> {
  const pending = await pendingMigrations(db)
  if (pending.length === 0) return
  const hint = 'Run `cairn migrate`, or open it without `migrate: false`.'
  throw new CairnError('MIGRATION_NEEDED', `The database lacks the migration ${pending.join(', ')}.`, hint)
}

async function pendingMigrations(db: Db): Promise<string[]> {
  const { rows } = await sql`select where to_regclass('cairn.migrations') is not null`.execute(db)
  const applied = rows.length === 0 ? [] : await db.selectFrom('migrations').select('name').execute()
  const unknown = applied.find(({ name }) => !Object.hasOwn(migrations, name))
  if (unknown) {
    const message = `The database was written by a newer Cairn: it has the migration ${unknown.name}.`
    throw new CairnError('VERSION_UNSUPPORTED', message, 'Upgrade Cairn. Nothing was changed.')
  }
  return Object.keys(migrations).filter((name) => !applied.some((row) => row.name === name))
}

interface Server {
  encoding: string
  pgvector: string | null
}

async function checkServer(db: Db): Promise<void> {
  const { rows } = await sql<Server>`
    select current_setting('server_encoding') as encoding, (
      select coalesce(installed_version, default_version) from pg_available_extensions where name = 'vector'
    ) as pgvector`.execute(db)
  for (const server of rows) requireFit(server)
}

function requireFit({ encoding, pgvector }: Server): void {
  if (pgvector === null) {
    const hint = 'Install it on the server (on Debian 13, the package postgresql-17-pgvector), then try again.'
    throw new CairnError('PGVECTOR_MISSING', 'The Postgres server does not have the extension pgvector.', hint)
  }
  if (/^0\.[0-6]\./.test(pgvector)) {
    const hint = 'Install a later one, then run ALTER EXTENSION vector UPDATE in this database.'
    throw new CairnError('PGVECTOR_MISSING', `Cairn needs pgvector 0.7 or later, and found ${pgvector}.`, hint)
  }
  if (encoding !== 'UTF8') {
    const hint = "Use one made with CREATE DATABASE cairn ENCODING 'UTF8' TEMPLATE template0."
    throw new CairnError('INVALID_CONFIG', `The database's encoding is ${encoding}, which cannot hold all text.`, hint)
  }
}

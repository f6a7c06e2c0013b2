import { Kysely, PostgresAdapter, PostgresDialect, type PostgresPool } from 'kysely'
import { Keyring } from '../encryption/keyring.js'
import { type Layout, LayoutCompiler } from './layout.js'
import type { Db, Tables } from './tables.js'

/** All that differs between the embedded database and a server. */
export interface Connection {
  db: Db
  /** Names the database in messages. It holds no password. */
  label: string
  /** Whether other processes may be using it too. */
  shared: boolean
  /** Told after each write, for the upkeep that a server does by itself. */
  written(): void
  /** Rewrites its files without what has been deleted. A server's are out of reach. */
  scrub?(): Promise<void>
  close(): Promise<void>
}

/** Kysely hands one adapter to a pool and to all its transactions, so what they share is kept there. */
class Adapter extends PostgresAdapter {
  readonly keyring = new Keyring()
  readonly layout: Layout = { cairn: 'cairn', cairn_jobs: 'cairn_jobs', pgvector: 'public' }
}

class Dialect extends PostgresDialect {
  private readonly adapter = new Adapter()

  override createAdapter(): Adapter {
    return this.adapter
  }

  override createQueryCompiler(): LayoutCompiler {
    return new LayoutCompiler(this.adapter.layout)
  }
}

/** One driver and one dialect serve both kinds of database. */
export function databaseOn(pool: PostgresPool): Db {
  return new Kysely<Tables>({ dialect: new Dialect({ pool }) }).withSchema('cairn')
}

export function keyringOf(db: Db): Keyring {
  return (db.getExecutor().adapter as Adapter).keyring
}

export function layoutOf(db: Db): Layout {
  return (db.getExecutor().adapter as Adapter).layout
}

import { Kysely, PostgresDialect, type PostgresPool } from 'kysely'
import pg from 'pg'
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
  close(): Promise<void>
}

export const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, Number)

/** One driver and one dialect serve both kinds of database. */
export function databaseOn(pool: PostgresPool): Db {
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) }).withSchema('cairn')
}

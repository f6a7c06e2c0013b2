import { Kysely, PostgresDialect } from 'kysely'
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

/** One pool and one dialect serve both kinds of database. */
export function poolOf(config: pg.PoolConfig): Db {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({ ...config, types })
  // A dropped connection fails the query that is using it, and the pool replaces it. Unheard, it would end the process.
  pool.on('error', ignore)
  pool.on('connect', (client) => client.on('error', ignore))
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) }).withSchema('cairn')
}

function ignore(): void {}

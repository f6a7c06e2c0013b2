import { CairnError } from '@cairn/core'
import pg from 'pg'
import { type Connection, databaseOn } from './connection.js'
import { types } from './parsers.js'

const CONNECT_TIMEOUT_MS = 10_000

export function connectToServer(url: string): Connection {
  const label = labelOf(url)
  const pool = new pg.Pool({
    types,
    connectionString: url,
    fallback_application_name: 'cairn',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
    onConnect: withoutJit,
  })
  // A dropped connection fails the query that is using it, and the pool replaces it. Unheard, it would end the process.
  pool.on('error', ignore)
  pool.on('connect', (client) => client.on('error', ignore))
  const db = databaseOn(pool)
  return { db, label, shared: true, written() {}, close: () => db.destroy() }
}

/**
 * On large tables Postgres overrates statements that take a millisecond, and spends a hundred compiling them. A pooler
 * gives its clients made-up process ids, and there the setting is left alone, since it would reach other clients.
 */
async function withoutJit(client: pg.ClientBase): Promise<void> {
  const told = Reflect.get(client, 'processID')
  await client.query(`select set_config('jit', 'off', false) where pg_backend_pid() = $1`, [told])
}

function labelOf(url: string): string {
  // Postgres allows a user with no host, for a local socket; URL does not.
  const parsed = URL.parse(url) ?? URL.parse(url.replace('@/', '@localhost/'))
  if (parsed) return `postgres://${parsed.host}${parsed.pathname}`
  const hint = 'Write it as postgres://user:password@host:5432/database, with the password percent-encoded.'
  throw new CairnError('INVALID_CONFIG', 'The Postgres URL cannot be read.', hint)
}

function ignore(): void {}

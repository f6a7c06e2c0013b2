import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { stopOwner } from '@cairn/sdk/internal/client'
import pg from 'pg'
import { afterFile } from './cleanup.js'
import { tempDir } from './temp-dir.js'

// A server's checkpoints and backups go in the user's data folder, which no test may touch.
process.env.XDG_DATA_HOME = tempDir()

export const databaseUrl = process.env.DATABASE_URL

/** Runs SQL behind Cairn's back. A folder must be closed first. */
export async function withSql(url, work) {
  if (url.startsWith('postgres')) {
    const client = new pg.Client(url)
    await client.connect()
    return work(async (text, values) => (await client.query(text, values)).rows).finally(() => client.end())
  }
  const { PGlite } = await import('@electric-sql/pglite')
  const { vector } = await import('@electric-sql/pglite-pgvector')
  const db = await PGlite.create(join(url, 'pgdata'), { extensions: { vector } })
  return work(async (text, values) => (await db.query(text, values)).rows).finally(() => db.close())
}

/** A new database on the server at DATABASE_URL, dropped after the test file. */
export async function serverDatabase(options = '') {
  const name = `cairn_test_${randomUUID().replaceAll('-', '')}`
  await withSql(databaseUrl, (sql) => sql(`create database ${name} ${options}`))
  afterFile(() => withSql(databaseUrl, (sql) => sql(`drop database ${name} with (force)`)))
  const url = new URL(databaseUrl)
  url.pathname = name
  return url.href
}

async function embeddedFolder() {
  const url = join(tempDir(), 'db')
  afterFile(() => stopOwner({ url }))
  return url
}

/** Each gives the URL of an empty database. */
export const backends = [
  { name: 'embedded', url: embeddedFolder },
  ...(databaseUrl ? [{ name: 'server', url: () => serverDatabase() }] : []),
]

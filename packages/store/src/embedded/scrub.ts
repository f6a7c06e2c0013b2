import { open, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { syncDirectory } from './synced-fs.js'

const WAL_SEGMENT = /^[0-9A-F]{24}$/
/** A table's or an index's file: its number, then perhaps a fork and a segment. */
const RELATION_FILE = /^(\d+)(?:_[a-z]+)?(?:\.\d+)?$/
/** Lower numbers are those that Postgres is made with. */
const FIRST_NUMBER = 16_384

/**
 * Leaves nothing that has been deleted in any file of a data directory. Every step is one that Postgres recovers from,
 * so a crash loses nothing, and the next scrub starts again. The one connection is held throughout.
 */
export function scrubDirectory(db: Db, directory: string): Promise<void> {
  return db.connection().execute(async (connection) => {
    const run = (statement: string): Promise<unknown> => sql.raw(statement).execute(connection)
    await run('delete from pg_statistic')
    // Copies the live rows of every table, and its indexes, to new files. The checkpoint removes the old ones.
    await run('vacuum full')
    await run('checkpoint')
    await emptyOrphans(connection, directory)
    await run('set wal_recycle = off')
    await renewLog(run, join(directory, 'pg_wal')).finally(() => run('reset wal_recycle'))
  })
}

/** A transaction that a crash cut short, an earlier scrub's too, leaves files that Postgres never removes. */
async function emptyOrphans(db: Db, directory: string): Promise<void> {
  const { rows } = await sql<{ path: string }>`
    select pg_relation_filepath(oid) as path from pg_class where pg_relation_filepath(oid) is not null`.execute(db)
  const used = new Set(rows.map(({ path }) => path))
  for (const folder of new Set(rows.map(({ path }) => path.slice(0, path.lastIndexOf('/'))))) {
    for (const name of await readdir(join(directory, folder))) {
      const number = Number(RELATION_FILE.exec(name)?.[1])
      if (!(number >= FIRST_NUMBER) || used.has(`${folder}/${number}`)) continue
      // Emptied and not removed, because the engine keeps its own list of the files that it has seen.
      const file = await open(join(directory, folder, name), 'w')
      await file.sync().finally(() => file.close())
    }
    syncDirectory(join(directory, folder))
  }
}

/** Postgres keeps used segments, contents and all, under the names of future ones. So the log is run past them all. */
async function renewLog(run: (statement: string) => Promise<unknown>, folder: string): Promise<void> {
  const segments = async (): Promise<string[]> => (await readdir(folder)).filter((name) => WAL_SEGMENT.test(name))
  const old = new Set(await segments())
  for (let turns = 0; (await segments()).some((name) => old.has(name)); turns++) {
    if (turns > old.size + 1) throw new Error('Postgres does not let go of its old write-ahead log.')
    await run('select pg_switch_wal()')
    await run('checkpoint')
  }
  syncDirectory(folder)
}

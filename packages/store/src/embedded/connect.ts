import { access, constants, mkdir, statfs } from 'node:fs/promises'
import { CairnError } from '@cairn/core'
import type { PGlite } from '@electric-sql/pglite'
import type { PostgresPool } from 'kysely'
import { type Connection, databaseOn } from '../database/connection.js'
import { explain } from '../database/errors.js'
import { dataDirectory } from './data-directory.js'
import { startEngine } from './engine.js'
import { enginePool } from './engine-pool.js'
import { lockFolder } from './lock.js'
import { scrubDirectory } from './scrub.js'
import { SyncedFs } from './synced-fs.js'
import { template } from './template.js'
import { upkeep } from './upkeep.js'

type OnError = (error: unknown) => void

/** Recovery writes a little. With less room than this, Postgres would fail half-way through starting. */
const ROOM_TO_START = 1024 * 1024

export async function connectInMemory(onError: OnError): Promise<Connection> {
  let started = false
  const start = async (): Promise<PGlite> => {
    if (started) throw new CairnError('DATABASE_DAMAGED', 'The database in memory has crashed.', 'Open a new one.')
    started = true
    return startEngine({ loadDataDir: new Blob([new Uint8Array(await template())], { type: 'application/gzip' }) })
  }
  return { ...connectionTo(await enginePool(start), 'memory://', onError), scrub: async () => {} }
}

export async function connectToFolder(folder: string, onError: OnError): Promise<Connection> {
  await mkdir(folder, { recursive: true, mode: 0o700 })
  const unlock = lockFolder(folder)
  try {
    const directory = await dataDirectory(folder)
    const connection = connectionTo(await enginePool(() => startIn(directory)), folder, onError)
    return {
      ...connection,
      scrub: () => scrubDirectory(connection.db, directory),
      close: () => connection.close().finally(unlock),
    }
  } catch (error) {
    unlock()
    throw error
  }
}

async function startIn(directory: string): Promise<PGlite> {
  await requireRoom(directory)
  return startEngine({ fs: new SyncedFs(directory) }).catch(async (cause: unknown) => {
    await requireRoom(directory)
    const hint = 'Check that you may write to all its files. If so, move it aside and run `cairn restore --latest`.'
    throw new CairnError('DATABASE_DAMAGED', `The database in ${directory} does not start.`, hint, { cause })
  })
}

async function requireRoom(directory: string): Promise<void> {
  await access(directory, constants.W_OK)
  const { bavail, blocks, bsize } = await statfs(directory)
  // Some file systems report no size at all.
  if (blocks > 0 && bavail * bsize < ROOM_TO_START)
    throw Object.assign(new Error('no room to start'), { code: 'ENOSPC' })
}

function connectionTo(pool: PostgresPool, label: string, onError: OnError): Connection {
  const db = databaseOn(pool)
  const { written, done } = upkeep(db, (error) => onError(explain(error, label)))
  return { db, label, shared: false, written, close: () => done().then(pool.end) }
}

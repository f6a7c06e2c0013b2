import { mkdir } from 'node:fs/promises'
import { CairnError } from '@cairn/core'
import type { PGlite } from '@electric-sql/pglite'
import { createPgConfig } from '@electric-sql/pglite/node-postgres'
import { type Connection, poolOf } from '../database/connection.js'
import { dataDirectory } from './data-directory.js'
import { startEngine, stopEngine } from './engine.js'
import { lockFolder } from './lock.js'
import { SyncedFs } from './synced-fs.js'
import { template } from './template.js'
import { upkeep } from './upkeep.js'

type OnError = (error: unknown) => void

export async function connectInMemory(onError: OnError): Promise<Connection> {
  const loadDataDir = new Blob([new Uint8Array(await template())], { type: 'application/gzip' })
  return connectionTo(await startEngine({ loadDataDir }), 'memory://', onError)
}

export async function connectToFolder(folder: string, onError: OnError): Promise<Connection> {
  await mkdir(folder, { recursive: true, mode: 0o700 })
  const unlock = lockFolder(folder)
  try {
    const fs = new SyncedFs(await dataDirectory(folder))
    const engine = await startEngine({ fs }).catch((cause: unknown) => Promise.reject(cannotStart(folder, cause)))
    const connection = connectionTo(engine, folder, onError)
    return { ...connection, close: () => connection.close().finally(unlock) }
  } catch (error) {
    unlock()
    throw error
  }
}

function connectionTo(engine: PGlite, label: string, onError: OnError): Connection {
  const db = poolOf({ ...createPgConfig(engine), max: 1, idleTimeoutMillis: 0 })
  const { written, done } = upkeep(db, onError)
  return {
    db,
    label,
    shared: false,
    written,
    async close() {
      await done()
      await db.destroy()
      await stopEngine(engine)
    },
  }
}

function cannotStart(folder: string, cause: unknown): CairnError {
  const hint = 'Check that its disk has room and that you may write to all its files. If so, put back a copy of it.'
  return new CairnError('DATABASE_DAMAGED', `The database at ${folder} does not start.`, hint, { cause })
}

import { resolve } from 'node:path'
import { type Bus, CairnError, warn } from '@cairn/core/internal'
import { LogWriter } from './access/log-writer.js'
import { connectThrough, type Pool } from './database/borrowed.js'
import { type Connection, keyringOf } from './database/connection.js'
import { explain } from './database/errors.js'
import { locate } from './database/locate.js'
import { migrate, requireMigrated } from './database/migrate.js'
import { connectToServer } from './database/server.js'
import { admit, requireMaster } from './encryption/master.js'
import { type MasterKeySource, MasterKeys } from './encryption/master-keys.js'
import { Feed } from './events/feed.js'
import { handleRequests } from './handle-requests.js'
import { releaseAllJobs } from './jobs/queue.js'
import { requestShift } from './jobs/run-requests.js'
import { type Shift, startWorker, type Worker } from './jobs/worker.js'
import { UseCounter } from './operational/use-counter.js'
import { ScopeCache } from './search/cache.js'
import { embeddingShift } from './vectors/shift.js'
import { listSpaces } from './vectors/spaces.js'

export interface StoreOptions {
  /** A folder, `memory://` or `postgres://…`. */
  url: string
  /** Is used in place of `url`, and is never ended. */
  pool?: Pool
  /** The master key, for a database that is encrypted or is to be. */
  encryption?: MasterKeySource
  /** Holds all of Cairn's tables, on a server. Default: `cairn`. */
  schema?: string
  /** With false, a database that lacks a migration is an error. */
  migrate?: boolean
  /** Runs before an embedded database that is not new is migrated. Of the store, only `heads` and entries work yet. */
  beforeUpgrade?: (store: Pick<Store, 'install'>) => Promise<void>
  /** Gets the failures of upkeep, which have no caller. */
  onError?: (error: unknown) => void
}

/** An open database. Any number of buses can share it, each with models of its own. */
export interface Store {
  /** The migrations that opening it applied. */
  readonly applied: string[]
  /** Handles `store.*`, and the operations that only read or tend the tables, such as `get`, `list` and `settle`. */
  install(bus: Bus): void
  /** Lets in a further caller, who must show the master key if the database is encrypted. */
  admit(encryption?: MasterKeySource): Promise<Admission>
  /** Embeds in the background, with the bus's embedder. */
  work(bus: Bus): Worker
  /** Makes the queued requests as they fall due, each on the bus that `busOf` gives then. */
  serveJobs(busOf: () => Bus): Worker
  /** Tells of all that is stored from now on, by any process. Only a database that processes share has it. */
  follow?: Feed['follow']
  /** The id of the embedder that the database records as its own. */
  embedder(): Promise<string | undefined>
  /** Stops the workers and waits for the queries in flight. Jobs stay queued. */
  close(): Promise<void>
}

/** One caller's use of a store. */
export interface Admission extends Pick<Store, 'install'> {
  /** Throws if the database has since come under a master key that this caller lacks. */
  check(): void
  leave(): void
}

/** What the store's own modules share. */
export interface Database extends Connection {
  cache: ScopeCache
  log: LogWriter
  feed: Feed
  uses: UseCounter
  /** Tells this process's workers that there are new jobs. */
  queued(): void
  onQueued(listener: () => void): () => void
}

export async function openStore({ url, pool, encryption, onError = warn, ...options }: StoreOptions): Promise<Store> {
  const masterKeys = new MasterKeys(encryption)
  const connection = pool ? connectThrough(pool) : await connect(url, onError)
  const { db, label } = connection
  const fail = (error: unknown): Promise<never> => Promise.reject(explain(error, label))
  const closing = new AbortController()
  const feed = new Feed(connection, closing.signal, pool ? undefined : url)
  const listeners = new Set([() => feed.committed()])
  const database: Database = {
    ...connection,
    cache: new ScopeCache(),
    log: new LogWriter(connection, onError),
    feed,
    uses: new UseCounter(connection, (error) => onError(explain(error, label))),
    queued() {
      for (const listener of listeners) listener()
    },
    onQueued(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
  const workers = new Set<Worker>()
  const install = (bus: Bus): void => handleRequests(bus, database, closing.signal, masterKeys)
  let closed: Promise<void> | undefined

  const applied = await prepare(connection, { install }, masterKeys, options).catch(async (error: unknown) => {
    await connection.close()
    return fail(error)
  })

  function start(report: Bus['report'], shift: Shift): Worker {
    const worker = startWorker(database, report, shift)
    workers.add(worker)
    void worker.ended.then(() => workers.delete(worker))
    return worker
  }

  return {
    applied,
    install,
    async admit(source) {
      const shown = new MasterKeys(source)
      const { offered } = keyringOf(db)
      const leave = (): void => void offered.delete(shown)
      offered.add(shown)
      await admit(db, shown).catch((error: unknown) => {
        leave()
        return fail(error)
      })
      return {
        install: (bus) => handleRequests(bus, database, closing.signal, shown),
        check: () => requireMaster(db, shown),
        leave,
      }
    },
    work: (bus) => start(bus.report, embeddingShift(database, bus)),
    serveJobs: (busOf) => start(onError, requestShift(database, busOf)),
    follow: connection.shared ? feed.follow.bind(feed) : undefined,
    embedder: () => listSpaces(db).then((spaces) => spaces.find((space) => space.is_primary)?.embedder, fail),
    close() {
      closing.abort()
      closed ??= Promise.all([...workers].map((worker) => worker.stop()))
        .then(() => database.uses.close())
        .then(() => database.log.close())
        .then(connection.close)
      return closed
    },
  }
}

async function connect(url: string, onError: (error: unknown) => void): Promise<Connection> {
  if (/^postgres(ql)?:\/\//i.test(url)) return connectToServer(url)
  const { connectInMemory, connectToFolder } = await loadEmbedded()
  if (url === 'memory://') return connectInMemory(onError)
  return connectToFolder(resolve(url), onError).catch((error: unknown) => Promise.reject(explain(error, resolve(url))))
}

/** PGlite is an optional dependency. */
function loadEmbedded(): Promise<typeof import('./embedded/connect.js')> {
  return import('./embedded/connect.js').catch((cause: NodeJS.ErrnoException) => {
    if (!cause.code?.endsWith('MODULE_NOT_FOUND')) throw cause
    const hint = 'Install the optional dependencies of cairn-memory, or give a postgres:// URL.'
    throw new CairnError('INVALID_CONFIG', 'The embedded database, PGlite, is not to be found.', hint, { cause })
  })
}

async function prepare(
  { db, shared }: Connection,
  store: Pick<Store, 'install'>,
  masterKeys: MasterKeys,
  options: Omit<StoreOptions, 'url'>,
): Promise<string[]> {
  keyringOf(db).offered.add(masterKeys)
  await locate(db, options.schema)
  const beforeUpgrade = async (): Promise<void> => (shared ? undefined : options.beforeUpgrade?.(store))
  const applied = await (options.migrate === false ? requireMigrated(db).then(() => []) : migrate(db, beforeUpgrade))
  await keyringOf(db).readMaster(db)
  await admit(db, masterKeys)
  if (!shared) await releaseAllJobs(db)
  return applied
}

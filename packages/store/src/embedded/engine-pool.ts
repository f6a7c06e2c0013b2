import { closeSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import type { PGlite } from '@electric-sql/pglite'
import { createPgConfig } from '@electric-sql/pglite/node-postgres'
import type { PostgresPool, PostgresPoolClient } from 'kysely'
import pg from 'pg'
import { types } from '../database/parsers.js'
import { stopEngine } from './engine.js'
import { keepingPlans } from './plans.js'

const BREATHE_EVERY_MS = 5
/** Parse, Bind, Describe and Execute, which a Sync always follows. */
const PARTS_OF_A_QUERY = 'PBDE'

interface Session {
  engine: PGlite
  query(text: string, values: unknown[]): Promise<unknown>
  /** What ended it. */
  crash?: Error
}

/**
 * A pool of the engine's one connection. When Postgres cannot write its log it ends itself, to be started again and
 * recover. PGlite swallows that and would carry on in a broken state, so here the engine is dropped, and the next
 * caller starts a new one.
 */
export async function enginePool(start: () => Promise<PGlite>): Promise<PostgresPool> {
  let session = await sessionOn(await start())
  let ended = false
  let last: Promise<unknown> = Promise.resolve()

  /** Resolves, once those who asked earlier are done, with the function that ends this turn. */
  function turn(): Promise<() => void> {
    return new Promise((begin) => {
      last = last.then(() => new Promise<void>(begin))
    })
  }

  return {
    async connect() {
      const release = await turn()
      try {
        if (ended) throw new Error('The pool has ended.')
        if (session.crash) session = await sessionOn(await start())
      } catch (error) {
        release()
        throw error
      }
      const current = session
      const query = async (text: string, values: unknown[]): Promise<unknown> => {
        await breathe()
        return current.query(text, values).catch((error: unknown) => Promise.reject(current.crash ?? error))
      }
      return { query, release } as PostgresPoolClient
    },
    async end() {
      const release = await turn()
      ended = true
      release()
      if (!session.crash) await stopEngine(session.engine)
    },
  }
}

let lastBreath = 0

/** The engine answers in microtasks, so a loop of queries would keep timers, files and sockets waiting for ever. */
async function breathe(): Promise<void> {
  if (performance.now() - lastBreath < BREATHE_EVERY_MS) return
  await setImmediate()
  lastBreath = performance.now()
}

async function sessionOn(engine: PGlite): Promise<Session> {
  const held: Uint8Array[] = []
  const execProtocolStream: PGlite['execProtocolStream'] = async (message, options) => {
    if (session.crash) throw session.crash
    // Entering the engine costs as much as a small query, so the parts of one go in together.
    held.push(message)
    if (PARTS_OF_A_QUERY.includes(String.fromCharCode(message[0] ?? 0))) return []
    const { exitCode } = process
    const messages = await engine.execProtocolStream(Buffer.concat(held.splice(0)), options)
    const crash = messages.find((message) => 'severity' in message && /^(PANIC|FATAL)$/.test(String(message.severity)))
    if (!(crash instanceof Error)) return messages
    session.crash = crash
    process.exitCode = exitCode
    abandon(engine)
    throw crash
  }
  const watched = { waitReady: engine.waitReady, execProtocolStream } as PGlite
  const client = new pg.Client({ ...createPgConfig(watched), types })
  const session: Session = { engine, query: keepingPlans(client) }
  await client.on('error', () => {}).connect()
  return session
}

/** Closes its files and runs none of its code, which might write what recovery would then trust. */
function abandon(engine: PGlite): void {
  const { streams } = engine.Module.FS as unknown as { streams: ({ nfd?: number } | null)[] }
  for (const fd of new Set(streams.map((stream) => stream?.nfd))) if (fd !== undefined) closeSync(fd)
}

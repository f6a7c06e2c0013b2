import { setTimeout } from 'node:timers/promises'
import type { Bus } from '@cairn/core'
import { explain } from '../database/errors.js'
import type { Database } from '../store.js'
import { embedQueue } from './jobs.js'
import { runJob } from './run-jobs.js'
import { ensureSpace, findSpace } from './spaces.js'

const POLL_MS = 2000
const AFTER_TROUBLE_MS = 30_000

export interface Worker {
  /** Whether it has work in hand. */
  readonly busy: boolean
  /** Leaves the jobs queued, the one in hand too. */
  stop(): Promise<void>
}

/** Embeds in the background with the bus's embedder. Waiting for work does not keep the process alive. */
export function startWorker(database: Database, bus: Bus): Worker {
  const { db } = database
  const stopped = new AbortController()
  let woken = new AbortController()
  let busy = true
  const unsubscribe = database.onQueued(() => woken.abort())

  /** Returns how long to rest. */
  async function work(embedder: string, first: boolean): Promise<number> {
    // An embedder is recorded by the first write, not by opening an empty database.
    const holdsAny = first && (await db.selectFrom('tenants').select('id').limit(1).executeTakeFirst())
    const space = await (holdsAny ? ensureSpace : findSpace)(db, embedder)
    if (!space) return POLL_MS
    const queue = embedQueue(db, space.id)
    await queue.releaseExpired()
    while (!stopped.signal.aborted) {
      const job = await queue.take()
      if (!job) break
      if (!(await runJob({ database, bus, space, signal: stopped.signal }, job))) return AFTER_TROUBLE_MS
    }
    return POLL_MS
  }

  async function loop(): Promise<void> {
    const { embedder } = await bus.request('llm.models', {})
    for (let first = true; embedder && !stopped.signal.aborted; first = false) {
      woken = new AbortController()
      busy = true
      const rest = await work(embedder, first).catch((error: unknown) => {
        bus.report(explain(error, database.label))
        return AFTER_TROUBLE_MS
      })
      busy = false
      const { signal } = rest === POLL_MS ? woken : stopped
      await setTimeout(rest, undefined, { signal, ref: false }).catch(() => undefined)
    }
  }

  const running = loop()
    .catch(bus.report)
    .finally(() => {
      busy = false
      unsubscribe()
    })
  return {
    get busy() {
      return busy
    },
    stop() {
      stopped.abort()
      woken.abort()
      return running
    },
  }
}

import type { Bus } from '@cairn/core'
import type { Shift } from '../jobs/worker.js'
import type { Database } from '../store.js'
import { embedQueue } from './jobs.js'
import { runJob } from './run-jobs.js'
import { ensureSpace, findSpace } from './spaces.js'

/** Embeds what is queued for the bus's embedder. */
export function embeddingShift(database: Database, bus: Bus): Shift {
  const { db } = database
  return async (signal, first) => {
    const { embedder } = await bus.request('llm.models', {})
    if (!embedder) return true
    // An embedder is recorded by the first write, not by opening an empty database.
    const holdsAny = first && (await db.selectFrom('tenants').select('id').limit(1).executeTakeFirst())
    const space = await (holdsAny ? ensureSpace : findSpace)(db, embedder)
    if (!space) return true
    const queue = embedQueue(db, space.id)
    await queue.releaseExpired()
    while (!signal.aborted) {
      const job = await queue.take()
      if (!job) break
      if (!(await runJob({ database, bus, space, signal }, job))) return false
    }
    return true
  }
}

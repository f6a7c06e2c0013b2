import { type Bus, CairnError, cancelled } from '@cairn/core/internal'
import type { Job } from '../jobs/queue.js'
import type { Database } from '../store.js'
import { embed } from './embed.js'
import { type EmbedJob, embedQueue } from './jobs.js'
import type { Space } from './spaces.js'

export interface Runner {
  database: Database
  bus: Bus
  space: Space
  signal?: AbortSignal
}

/** Runs a claimed job. Returns false if the model is not to be had, which leaves the job queued and is no failure. */
export async function runJob({ database, bus, space, signal }: Runner, job: Job<EmbedJob>): Promise<boolean> {
  const queue = embedQueue(database.db, space.id)
  try {
    const indexed = await queue.holding(job.id, () =>
      embed(database.db, bus, { ...job.data, space, purpose: 'document', signal }),
    )
    await queue.finish(job.id)
    database.written()
    for (const event of indexed) bus.emit('indexed', event)
  } catch (cause) {
    const error = CairnError.from(cause)
    if (['MODEL_UNAVAILABLE', 'CANCELLED', 'CLOSED'].includes(error.code)) {
      await queue.release(job.id)
      return false
    }
    await queue.fail(job.id, error.code)
    bus.report(error)
  }
  return true
}

/** Works until every job queued so far is done or has failed its last try, or the model turns out to be missing. */
export async function drain(runner: Runner): Promise<void> {
  const queue = embedQueue(runner.database.db, runner.space.id)
  const start = await queue.retryFailed()
  for (let left = await queue.outstanding(start); left; left = await queue.outstanding(start)) {
    // Whoever claimed the last jobs may be dead. Doing one twice is harmless, and waiting for its lease is slow.
    const ran = await runJob(runner, (await queue.take(true)) ?? left)
    if (runner.signal?.aborted) throw cancelled(runner.signal.reason)
    if (!ran) return
  }
}

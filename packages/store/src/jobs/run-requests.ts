import { setTimeout } from 'node:timers/promises'
import { type Bus, CairnError, cancelled, type Job, type RequestName, SYSTEM } from '@cairn/core/internal'
import type { Database } from '../store.js'
import type { Job as Claimed } from './queue.js'
import { requestQueue } from './requests.js'
import type { Shift } from './worker.js'

const LOOK_AGAIN_MS = 100
const BETWEEN_LOOKS_MS = 1000

/** Makes the request of a claimed job. One that is cut short goes back as it was, and one that fails is tried again. */
async function runRequest({ db }: Database, bus: Bus, job: Claimed<Job>, signal?: AbortSignal): Promise<void> {
  const queue = requestQueue(db)
  const { name, input } = job.data
  try {
    // The job's id stays the same on every try.
    const context = { principal: SYSTEM, traceId: job.id, signal }
    await queue.holding(job.id, () => bus.request(name as RequestName, input as never, context))
    await queue.finish(job.id)
  } catch (cause) {
    if (signal?.aborted) return queue.release(job.id)
    const error = CairnError.from(cause)
    await queue.fail(job.id, error.code)
    bus.report(error)
  }
}

/** `busOf` is asked for each job, since callers and their models come and go. */
export function requestShift(database: Database, busOf: () => Bus): Shift {
  const queue = requestQueue(database.db)
  let lookedAt = 0
  return async (signal) => {
    // Every write wakes the workers, and few bring a request that is due.
    if (Date.now() - lookedAt < BETWEEN_LOOKS_MS) return true
    await queue.releaseExpired()
    while (!signal.aborted) {
      const job = await queue.take()
      if (!job) break
      await runRequest(database, busOf(), job, signal)
    }
    lookedAt = Date.now()
    return true
  }
}

/** Works until every request that is due is done or has failed its last try, those that they queue included. */
export async function drainRequests(database: Database, bus: Bus, signal?: AbortSignal): Promise<void> {
  const queue = requestQueue(database.db)
  let until = await queue.retryFailed()
  while (await queue.outstanding(until)) {
    await queue.hurryRetries()
    const job = await queue.take()
    if (job) {
      await runRequest(database, bus, job, signal)
      until = await queue.now()
    } else {
      // Another worker has the rest. It may be paying a model for them, so they are not done twice.
      await queue.releaseExpired()
      await setTimeout(LOOK_AGAIN_MS)
    }
    if (signal?.aborted) throw cancelled(signal.reason)
  }
}

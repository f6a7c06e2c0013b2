import type { Job } from '@cairn/core/internal'
import type { Db } from '../database/tables.js'
import { Queue } from './queue.js'

/** Requests that are made later: all background work but embedding. */
export function requestQueue(db: Db): Queue<Job> {
  return new Queue(db, 'requests')
}

export async function enqueue(db: Db, jobs: Job[] = []): Promise<undefined> {
  if (jobs.length > 0) await requestQueue(db).add(jobs, 0, ({ runAt }) => runAt)
}

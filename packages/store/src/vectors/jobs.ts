import type { Db } from '../database/tables.js'
import { Queue } from '../jobs/queue.js'

const JOB_MEMORIES = 128
const JOB_CHARACTERS = 64_000
const FEW = 16

/** Ids, never text. */
export interface EmbedJob {
  tenant: string
  ids: string[]
}

/** Each space has a queue of its own, so a job is only ever taken by a process that has its embedder. */
export function embedQueue(db: Db, space: number): Queue<EmbedJob> {
  return new Queue(db, `embed-${space}`)
}

/** Jobs are kept short, and a small write goes ahead of an import. */
export function queueEmbedding(
  trx: Db,
  space: number,
  tenant: string,
  memories: { id: string; size: number }[],
): Promise<void> {
  const jobs: EmbedJob[] = []
  let characters = 0
  for (const { id, size } of memories) {
    const job = jobs.at(-1)
    const fits = job && job.ids.length < JOB_MEMORIES && characters + size <= JOB_CHARACTERS
    if (fits) job.ids.push(id)
    else jobs.push({ tenant, ids: [id] })
    characters = fits ? characters + size : size
  }
  return embedQueue(trx, space).add(jobs, memories.length <= FEW && jobs.length === 1 ? 1 : 0)
}

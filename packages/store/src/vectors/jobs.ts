import { type RawBuilder, sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { Queue } from '../jobs/queue.js'

const JOB_MEMORIES = 128
const JOB_CHARACTERS = 64_000
const FEW = 16
const SLOTS_AT_ONCE = 10_000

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

/** Queues every memory, or every one of a tenant, that has no vector in a space. */
export async function queueUnembedded(trx: Db, space: number, only?: string): Promise<void> {
  const all = trx.selectFrom('scopes').select(['tenant', 'id', 'slots'])
  for (const { tenant, id, slots } of await (only === undefined ? all : all.where('tenant', '=', only)).execute()) {
    for (let start = 0; start < slots; start += SLOTS_AT_ONCE) {
      const { rows } = await sql<{ id: string; size: number }>`
        select id, octet_length(content) as size from cairn.memories m
        where tenant = ${tenant} and scope = ${id} and slot >= ${start} and slot < ${start + SLOTS_AT_ONCE}
          and ${lacksVector(space)}
        order by slot`.execute(trx)
      await queueEmbedding(trx, space, tenant, rows)
    }
  }
}

/** Of the memory `m`. As a scalar subquery it is always one probe, where "not exists" could be planned as a scan. */
export function lacksVector(space: number): RawBuilder<boolean> {
  return sql`(
    select true from cairn.vectors
    where tenant = m.tenant and scope = m.scope and space = ${space} and slot = m.slot and part = 0
  ) is null`
}

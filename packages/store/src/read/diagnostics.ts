import { CairnError, type Output, type Parsed, type Requester } from '@cairn/core'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { failedJobs, waitingSince } from '../jobs/queue.js'
import type { EmbedJob } from '../vectors/jobs.js'

export async function diagnostics(
  db: Db,
  { tryModel }: Parsed<'diagnostics'>,
  bus: Requester,
): Promise<Output<'diagnostics'>> {
  const versions = await db
    .selectNoFrom([
      sql<string>`split_part(current_setting('server_version'), ' ', 1)`.as('postgres'),
      sql<string>`(select extversion from pg_extension where extname = 'vector')`.as('pgvector'),
      sql<boolean>`current_setting('fsync') = 'on'`.as('fsync'),
    ])
    .executeTakeFirstOrThrow()
  const since = await waitingSince(db)
  const failed = (await failedJobs<Partial<EmbedJob>>(db)).map(({ data, ...job }) => ({
    ...job,
    memories: data.ids ?? [],
  }))
  const { embedder } = await bus.request('llm.models', {})
  const unavailable = embedder && tryModel ? await modelFailure(bus) : undefined
  return {
    ...versions,
    ...(embedder && { embedder }),
    ...(unavailable && { unavailable }),
    ...(since && { waitingSince: since }),
    failed,
  }
}

async function modelFailure(bus: Requester): Promise<Output<'diagnostics'>['unavailable']> {
  try {
    await bus.request('llm.embed', { texts: ['word'], purpose: 'query' })
    return undefined
  } catch (error) {
    const { message, hint } = CairnError.from(error)
    return { message, hint }
  }
}

import type { Json } from '@cairn/core'
import { CompiledQuery, sql } from 'kysely'
import PgBoss from 'pg-boss'
import { layoutOf } from '../database/connection.js'
import { millis } from '../database/sql.js'
import type { Db } from '../database/tables.js'

const JOBS = sql.id('cairn_jobs', 'job')
const RULES = { retryLimit: 4, retryDelay: 5, retryBackoff: true }
/** How long a claim on a job lasts unless it is renewed. */
const CLAIM = '1 minute'
const RENEW_MS = 15_000
const NIL_UUID = '00000000-0000-0000-0000-000000000000'
/** Neither done nor failed, nor set for a time that is yet to come. */
const isDue = sql`(state in ('retry', 'active') or state = 'created' and start_after <= now())`

export interface Job<Data> {
  id: string
  data: Data
}

/** pg-boss's tables, without the transaction that it wraps them in: they are made inside a migration's own. */
export function jobSchemaSql(db: Db): string {
  const { cairn, cairn_jobs } = layoutOf(db)
  const plan = PgBoss.getConstructionPlans(cairn_jobs)
  // Even "if not exists" needs the right to create a schema.
  return plan.slice(plan.indexOf(cairn_jobs === cairn ? 'CREATE TYPE' : 'CREATE SCHEMA'), plan.lastIndexOf('COMMIT'))
}

/**
 * One pg-boss queue, on a pool or inside a transaction. pg-boss is never started: it would keep timers, and would
 * drop jobs that have waited long for their model.
 */
export class Queue<Data extends object> {
  private readonly boss: PgBoss
  private failure: unknown

  constructor(
    private readonly db: Db,
    private readonly name: string,
  ) {
    const executeSql = async (text: string, values: unknown[] = []): Promise<{ rows: unknown[] }> => {
      try {
        return await db.executeQuery(CompiledQuery.raw(text, values))
      } catch (error) {
        this.failure = error
        throw error
      }
    }
    this.boss = new PgBoss({ schema: layoutOf(db).cairn_jobs, db: { executeSql } })
  }

  create(): Promise<void> {
    return this.boss.createQueue(this.name, { name: this.name, ...RULES })
  }

  async drop(): Promise<void> {
    // pg-boss cannot delete a queue that still has jobs.
    await this.clear()
    await sql`select cairn_jobs.delete_queue(${this.name})`.execute(this.db)
  }

  async add(jobs: Data[], priority: number, dueOf?: (data: Data) => string | undefined): Promise<void> {
    const rows = jobs.map((data) => ({ name: this.name, data, priority, startAfter: dueOf?.(data) }))
    if (rows.length > 0) await this.boss.insert(rows)
  }

  async clear(): Promise<void> {
    await sql`delete from ${JOBS} where name = ${this.name}`.execute(this.db)
  }

  /** Every job that is not done, a page at a time. */
  async *all(): AsyncIterable<Data> {
    for (let after: string | undefined = NIL_UUID; after !== undefined; ) {
      const { rows }: { rows: Job<Data>[] } = await sql<never>`
        select id, data from ${JOBS} where name = ${this.name} and id > ${after} order by id limit 1000`.execute(
        this.db,
      )
      for (const { data } of rows) yield data
      after = rows.at(-1)?.id
    }
  }

  /** Makes the jobs that wait for another try due now. */
  async hurryRetries(): Promise<void> {
    await sql`update ${JOBS} set start_after = created_on where name = ${this.name} and state = 'retry'`.execute(
      this.db,
    )
  }

  /** Claims the next job. `early` also takes one that is waiting to be tried again. */
  async take(early = false): Promise<Job<Data> | undefined> {
    this.failure = undefined
    const [job] = await this.boss.fetch<Data>(this.name, { ignoreStartAfter: early })
    // pg-boss answers "no jobs" when its query fails.
    if (this.failure) throw this.failure
    return job
  }

  async finish(id: string): Promise<void> {
    await this.boss.deleteJob(this.name, id)
  }

  /** It is tried again later, and after its last try stays as failed. */
  async fail(id: string, code: string): Promise<void> {
    await this.boss.fail(this.name, id, { code })
  }

  /** Puts a job back without counting the try. */
  async release(id: string): Promise<void> {
    await sql`
      update ${JOBS} set state = 'created', started_on = null
      where name = ${this.name} and id = ${id} and state = 'active'`.execute(this.db)
  }

  /** Does a claimed job's work, and renews the claim for as long as that takes. */
  async holding<Result>(id: string, work: () => Promise<Result>): Promise<Result> {
    const renewal = sql`update ${JOBS} set started_on = now() where name = ${this.name} and id = ${id} and state = 'active'`
    // A renewal that fails only risks that the job runs twice, which every job must bear.
    const timer = setInterval(() => renewal.execute(this.db).catch(() => {}), RENEW_MS).unref()
    return work().finally(() => clearInterval(timer))
  }

  /** Puts back the jobs whose worker must be gone. */
  async releaseExpired(): Promise<void> {
    await sql`
      update ${JOBS} set state = 'retry'
      where name = ${this.name} and state = 'active' and started_on + ${CLAIM}::interval < now()`.execute(this.db)
  }

  /** Gives each failed job one more try, and returns the database's time. */
  async retryFailed(): Promise<string> {
    await sql`
      update ${JOBS} set state = 'retry', completed_on = null, retry_limit = retry_count + 1
      where name = ${this.name} and state = 'failed'`.execute(this.db)
    return this.now()
  }

  async now(): Promise<string> {
    return String((await sql<{ now: string }>`select now()::text as now`.execute(this.db)).rows[0]?.now)
  }

  /** A job that was queued by then and is due. Someone may have claimed it. */
  async outstanding(by: string): Promise<Job<Data> | undefined> {
    const { rows } = await sql<Job<Data>>`
      select id, data from ${JOBS} where name = ${this.name} and ${isDue} and created_on <= ${by} limit 1
    `.execute(this.db)
    return rows[0]
  }
}

/** For a database that only this process uses: whoever claimed a job before it was opened is gone. */
export async function releaseAllJobs(db: Db): Promise<void> {
  await sql`update ${JOBS} set state = 'created', started_on = null where state = 'active'`.execute(db)
}

/** Takes ids out of the jobs that wait. A job goes if it is about one of them, or about none but them. */
export async function withdrawFromJobs(trx: Db, ids: string[]): Promise<void> {
  const { rows } = await sql<{ id: string; name: string; data: Json }>`
    select id, name, data from ${JOBS} where state <> 'active' and exists (
      select from jsonb_path_query(data, 'strict $.** ? (@.type() == "string")') found where found #>> '{}' = any(${ids})
    ) for update skip locked`.execute(trx)
  const gone = new Set<unknown>(ids)
  for (const { id, name, data } of rows) {
    let isVoid = false
    const rest = JSON.stringify(data, (_, value: unknown) => {
      const kept = Array.isArray(value) && value.length > 0 ? value.filter((item) => !gone.has(item)) : undefined
      isVoid ||= gone.has(value) || kept?.length === 0
      return kept ?? value
    })
    const change = isVoid ? sql`delete from ${JOBS}` : sql`update ${JOBS} set data = ${rest}`
    await sql`${change} where name = ${name} and id = ${id}`.execute(trx)
  }
}

export async function countJobs(db: Db): Promise<{ queued: number; failed: number }> {
  const { rows } = await sql<{ queued: number; failed: number }>`
    select count(*) filter (where ${isDue}) as queued, count(*) filter (where state = 'failed') as failed
    from ${JOBS}`.execute(db)
  return rows[0] ?? { queued: 0, failed: 0 }
}

export async function waitingSince(db: Db): Promise<string | undefined> {
  const { rows } = await sql<{ since: number }>`
    select ${millis('due')} as since from ${JOBS},
    lateral (select case when state = 'created' then start_after else created_on end as due) waiting
    where ${isDue} order by due limit 1`.execute(db)
  return rows[0] && new Date(rows[0].since).toISOString()
}

export async function failedJobs<Data>(db: Db): Promise<(Job<Data> & { code: string; tries: number })[]> {
  const { rows } = await sql<Job<Data> & { code: string; tries: number }>`
    select id, data, coalesce(output->>'code', 'INTERNAL') as code, retry_count + 1 as tries
    from ${JOBS} where state = 'failed' order by created_on limit 20`.execute(db)
  return rows
}

import { CairnError } from '@cairn/core'
import { sql } from 'kysely'
import { layoutOf } from './connection.js'
import type { Db } from './tables.js'

/** pg-boss leaves the name unquoted, and allows 50 characters. */
const PLAIN_NAME = /^(?!pg_|cairn_jobs$)[a-z_][a-z0-9_]{0,49}$/

interface Found {
  pgvector: string | null
  reserved: boolean
  taken: boolean
  jobs_inside: boolean
  jobs_beside: boolean
}

/** Finds out where things are, or will be. It must run before any statement that names a table. */
export async function locate(db: Db, schema = 'cairn'): Promise<void> {
  if (!PLAIN_NAME.test(schema)) throw unusable(schema)
  const { rows } = await sql<Found>`
    with held as (select relname from pg_class where relnamespace = (select oid from pg_namespace where nspname = ${schema}))
    select
      (select extnamespace::regnamespace::text from pg_extension where extname = 'vector') as pgvector,
      quote_ident(${schema}::text) <> ${schema} as reserved,
      exists (select from held) and not exists (select from held where relname = 'entries_by_memory') as taken,
      exists (select from held where relname = 'job') as jobs_inside,
      to_regnamespace('cairn_jobs') is not null or has_database_privilege(current_database(), 'create') as jobs_beside
  `.execute(db)
  const { pgvector, reserved, taken, jobs_inside, jobs_beside } = rows[0] as Found
  if (reserved) throw unusable(schema)
  if (taken) {
    const hint = 'Name a schema that is new or empty. Nothing was changed.'
    throw new CairnError('INVALID_CONFIG', `The schema ${schema} holds tables that are not Cairn's.`, hint)
  }
  const jobs = schema === 'cairn' && jobs_beside && !jobs_inside ? 'cairn_jobs' : schema
  Object.assign(layoutOf(db), { cairn: schema, cairn_jobs: jobs }, pgvector && { pgvector })
}

function unusable(schema: string): CairnError {
  const hint = 'Use up to 50 lower-case letters, digits and underscores, and no word that SQL reserves.'
  return new CairnError('INVALID_CONFIG', `Cairn cannot use a schema called ${JSON.stringify(schema)}.`, hint)
}

import { type Kysely, sql } from 'kysely'

/** Finds a scope's few tasks or intentions among its many claims. Evidence, which is most of a scope, stays out of it. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create index claims_by_kind on cairn.memories (tenant, scope, kind, born) where content_print is not null
  `.execute(db)
}

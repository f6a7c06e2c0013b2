import { type Kysely, sql } from 'kysely'

/** A receipt knows the head that its write left, so that a backup can take just those of the entries that it holds. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`alter table cairn.receipts add column seq bigint not null default 0`.execute(db)
}

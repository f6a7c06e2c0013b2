import { type Kysely, sql } from 'kysely'

const COLUMNS = `
  alter table cairn.memories add column topic_print text collate "C", add column statement_print text collate "C";
  create index claims_by_topic on cairn.memories (tenant, topic_print) where topic_print is not null;
  create index claims_by_statement on cairn.memories (tenant, statement_print) where statement_print is not null;
  create index links_in_dispute on cairn.links (tenant, source) where type = 'contradicts';
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(COLUMNS).execute(db)
}

import { type Kysely, sql } from 'kysely'

const TABLES = `
  create table cairn.usage (
    tenant text collate "C" not null,
    memory text collate "C" not null,
    uses bigint not null default 0,
    helpful integer not null default 0,
    unhelpful integer not null default 0,
    used_at timestamptz,
    helped_at timestamptz,
    primary key (tenant, memory)
  ) with (fillfactor = 70);
  create index usage_praised on cairn.usage (tenant, memory) where helpful > 0;
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(TABLES).execute(db)
}

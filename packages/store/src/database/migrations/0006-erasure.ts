import { type Kysely, sql } from 'kysely'

// ANALYZE copies sample values into pg_statistic, where no erasure reaches them. No plan depends on these columns'.
const CHANGES = `
  create index entries_by_type on cairn.entries (tenant, type, seq) where type in ('configured', 'cleared', 'erased');
  create index memories_perishable on cairn.memories (tenant, scope, born)
    where status = 'trashed' or expires_at is not null;
  alter table cairn.receipts add column import_id text, add column import_print text collate "C";
  create index receipts_of_imports on cairn.receipts (tenant, import_print) where import_print is not null;

  alter table cairn.tenants alter name set statistics 0;
  alter table cairn.entries alter body set statistics 0, alter salt set statistics 0;
  alter table cairn.scopes alter path set statistics 0, alter settings set statistics 0;
  alter table cairn.memories alter content set statistics 0, alter speaker set statistics 0,
    alter facets set statistics 0, alter session_print set statistics 0;
  alter table cairn.past_states alter content set statistics 0, alter facets set statistics 0;
  alter table cairn.postings alter term set statistics 0;
  alter table cairn.vectors alter embedding set statistics 0;
  alter table cairn.receipts alter request_id set statistics 0, alter digest set statistics 0;
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(CHANGES).execute(db)
}

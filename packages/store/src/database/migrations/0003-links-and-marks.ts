import { type Kysely, sql } from 'kysely'
import { requestQueue } from '../../jobs/requests.js'
import type { Db } from '../tables.js'

const TABLES = `
  create table cairn.links (
    tenant text collate "C" not null,
    source text collate "C" not null,
    target text collate "C" not null,
    type text collate "C" not null,
    primary key (tenant, source, target, type)
  );
  create index links_by_target on cairn.links (tenant, target, source, type);
  insert into cairn.links
    select distinct tenant, id, json_array_elements_text(substr(content, 3)::json -> 'sources'), 'source'
    from cairn.memories where content_print is not null;

  create table cairn.marks (
    tenant text collate "C" not null,
    name text collate "C" not null,
    key text collate "C" not null,
    value jsonb not null,
    expires_at timestamptz,
    primary key (tenant, name, key)
  ) with (fillfactor = 50);
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(TABLES).execute(db)
  await requestQueue(db as Db).create()
}

import { type Kysely, sql } from 'kysely'

const TABLES = `
  -- It has its one row once the database is encrypted.
  create table cairn.encryption (
    only_row boolean primary key default true check (only_row),
    master text not null
  );

  alter table cairn.tenants
    add column key jsonb,
    add column old_key jsonb,
    add column rekeying jsonb,
    add column key_epoch text;

  -- Every key leads with the tenant. This one's collation keeps the planner from it: given a tenant too new to have
  -- statistics, it would read all of that tenant's rows to find a few. A caller who has an id need not know its tenant.
  alter table cairn.memories drop constraint memories_pkey;
  create unique index memories_key on cairn.memories (tenant collate "POSIX", id);
  alter table cairn.memories replica identity using index memories_key;
  create index memories_by_id on cairn.memories (id, tenant);

  create function cairn.keys_changed(tenant text) returns boolean stable language plpgsql as $$
  begin
    raise 'The keys changed during a read, which is made again.' using errcode = 'CK001', detail = tenant;
  end $$;
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(TABLES).execute(db)
}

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

  create function cairn.keys_changed(tenant text) returns boolean stable language plpgsql as $$
  begin
    raise 'The keys changed during a read, which is made again.' using errcode = 'CK001', detail = tenant;
  end $$;
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(TABLES).execute(db)
}

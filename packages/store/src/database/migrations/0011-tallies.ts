import { type Kysely, sql } from 'kysely'

const CHANGES = `
  create table cairn.tallies (
    tenant text collate "C" not null,
    scope integer not null,
    kind text collate "C" not null,
    status text collate "C" not null,
    day integer not null,
    audience bytea not null,
    private_to text collate "C",
    classification smallint not null,
    purposes text[] collate "C",
    count integer not null,
    primary key (tenant, scope, kind, status, day, audience)
  ) with (fillfactor = 50);
  alter table cairn.tallies alter audience set statistics 0, alter private_to set statistics 0;

  insert into cairn.tallies
    select tenant, scope, kind, status, floor(date_part('epoch', at) / 86400) as day,
      sha256(convert_to(row(private_to, classification, purposes)::text, 'UTF8')),
      private_to, classification, purposes, count(*)
    from cairn.memories group by tenant, scope, kind, status, day, private_to, classification, purposes;

  -- Each finds a few among many, and costs a memory that is active nothing.
  create index memories_waiting on cairn.memories (tenant, scope, born) where status = 'candidate' and born > 0;
  create index memories_retired on cairn.memories (tenant, scope, born)
    where status not in ('active', 'candidate') and born > 0;
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(CHANGES).execute(db)
}

import { type Kysely, sql } from 'kysely'

// A key or a grant can precede its tenant's first write, so in these tables the tenant is its name, or "**".
const TABLES = `
  alter table cairn.memories
    add column private_to text collate "C",
    add column classification smallint not null default 1,
    add column purposes text[] collate "C";

  create table cairn.api_keys (
    tenant text collate "C" not null,
    id text collate "C" not null,
    scope text collate "C" not null,
    hash text not null,
    expires_at timestamptz,
    revoked_at timestamptz,
    record jsonb not null,
    primary key (tenant, id)
  );
  -- A credential does not say which tenants it reaches, so the indexes that answer that cannot lead with one.
  create index api_keys_by_id on cairn.api_keys (id);

  create table cairn.grants (
    tenant text collate "C" not null,
    scope text collate "C" not null,
    subject text collate "C" not null,
    revoked boolean not null,
    record jsonb not null,
    primary key (tenant, scope, subject)
  );
  create index grants_by_subject on cairn.grants (subject);

  create table cairn.members (
    tenant text collate "C" not null,
    team text collate "C" not null,
    member text collate "C" not null,
    present boolean not null,
    primary key (tenant, team, member)
  );
  create index members_by_member on cairn.members (member);

  -- Unlogged, so that counting a request waits for no disk. A crash starts every count again.
  create unlogged table cairn.counts (
    counter text collate "C" primary key,
    count bigint not null,
    resets_at timestamptz not null
  ) with (fillfactor = 30);

  create table cairn.audit_log (
    tenant text collate "C" not null,
    position text collate "C" not null,
    scope text collate "C" not null,
    record jsonb not null,
    primary key (tenant, position)
  );
  create index audit_log_by_position on cairn.audit_log (position);
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(TABLES).execute(db)
}

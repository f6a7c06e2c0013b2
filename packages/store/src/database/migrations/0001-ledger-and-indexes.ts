import { type Kysely, sql } from 'kysely'
import { jobSchemaSql } from '../../jobs/queue.js'
import type { Db } from '../tables.js'

// Several indexes are partial on a condition that always holds. Postgres can then use each only for queries that state
// it, so a tenant too new to have statistics cannot be given a plan that reads a whole scope.
const TABLES = `
  -- The ledger

  create table cairn.tenants (
    id text collate "C" primary key,
    name text collate "C" unique,
    head_seq bigint not null,
    head_hash text not null
  );

  create table cairn.entries (
    tenant text collate "C" not null,
    seq bigint not null,
    format integer not null,
    type text not null,
    at text not null,
    memory text collate "C",
    prev text not null,
    commitment text not null,
    hash text not null,
    salt text,
    body text,
    primary key (tenant, seq)
  );
  create index entries_by_memory on cairn.entries (tenant, memory) where memory is not null;

  -- Projections

  create table cairn.scopes (
    tenant text collate "C" not null,
    id integer not null,
    path text collate "C" not null,
    settings text,
    language text not null,
    slots integer not null,
    memories integer not null,
    seq bigint not null,
    epoch text not null,
    primary key (tenant, path),
    unique (tenant, id)
  ) with (fillfactor = 50);

  create table cairn.memories (
    tenant text collate "C" not null,
    id text collate "C" not null,
    scope integer not null,
    slot integer not null,
    born bigint not null,
    seq bigint not null,
    since timestamptz not null,
    at timestamptz not null,
    valid_to timestamptz,
    expires_at timestamptz,
    length integer not null,
    pinned boolean not null,
    kind text not null,
    status text not null,
    lineage text collate "C",
    key_print text collate "C",
    content_print text collate "C",
    session_print text collate "C",
    speaker text,
    facets text[] collate "C" not null,
    content text not null,
    primary key (id, tenant)
  );
  create unique index memories_by_slot on cairn.memories (tenant, scope, slot) where slot >= 0;
  create index memories_by_age on cairn.memories (tenant, scope, born) where born > 0;
  create index memories_changed on cairn.memories (tenant, scope, seq) where seq > born;
  create index memories_pinned on cairn.memories (tenant, scope, born) where pinned;
  create index claims_by_age on cairn.memories (tenant, scope, born) where content_print is not null and born > 0;
  create index memories_by_key on cairn.memories (tenant, key_print) where key_print is not null;
  create index memories_by_content on cairn.memories (tenant, content_print) where content_print is not null;
  create index memories_by_lineage on cairn.memories (tenant, lineage) where lineage is not null;

  create table cairn.past_states (
    tenant text collate "C" not null,
    id text collate "C" not null,
    seq bigint not null,
    since timestamptz not null,
    until timestamptz not null,
    at timestamptz not null,
    valid_to timestamptz,
    expires_at timestamptz,
    pinned boolean not null,
    kind text not null,
    status text not null,
    facets text[] collate "C" not null,
    content text not null,
    primary key (tenant, id, seq)
  );

  create table cairn.erasures (
    tenant text collate "C" not null,
    key_print text collate "C" not null,
    memory text collate "C" not null,
    primary key (tenant, key_print)
  );

  create table cairn.postings (
    tenant text collate "C" not null,
    scope integer not null,
    block integer not null,
    term text collate "C" not null,
    list bytea not null,
    primary key (tenant, scope, term, block)
  ) with (fillfactor = 70);
  alter table cairn.postings alter column list set storage plain;

  create table cairn.spaces (
    id integer generated always as identity primary key,
    embedder text not null unique,
    dimensions integer,
    is_primary boolean not null
  );

  create table cairn.shelves (
    tenant text collate "C" not null,
    scope integer not null,
    space integer not null references cairn.spaces on delete cascade,
    vectors integer not null,
    embedded integer not null,
    primary key (tenant, scope, space)
  ) with (fillfactor = 50);

  create table cairn.vectors (
    tenant text collate "C" not null,
    scope integer not null,
    space integer not null,
    slot integer not null,
    part integer not null,
    ordinal integer not null,
    embedding pgvector.halfvec not null,
    primary key (tenant, scope, space, slot, part)
  );
  create index vectors_by_ordinal on cairn.vectors (tenant, scope, space, ordinal) where ordinal >= 0;

  create table cairn.sketches (
    tenant text collate "C" not null,
    scope integer not null,
    space integer not null,
    block integer not null,
    data bytea not null,
    primary key (tenant, scope, space, block)
  );
  alter table cairn.sketches alter column data set storage external;

  -- Operational

  create table cairn.receipts (
    tenant text collate "C" not null,
    request_id text collate "C" not null,
    digest text,
    ids text[] not null,
    count integer not null,
    created_at timestamptz not null default now(),
    primary key (tenant, request_id)
  );
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(TABLES).execute(db)
  await sql.raw(jobSchemaSql(db as Db)).execute(db)
}

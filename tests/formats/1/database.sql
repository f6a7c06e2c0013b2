SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
CREATE SCHEMA cairn;
CREATE SCHEMA cairn_jobs;
CREATE EXTENSION IF NOT EXISTS vector WITH SCHEMA public;
COMMENT ON EXTENSION vector IS 'vector data type and ivfflat and hnsw access methods';
CREATE TYPE cairn_jobs.job_state AS ENUM (
    'created',
    'retry',
    'active',
    'completed',
    'cancelled',
    'failed'
);
CREATE FUNCTION cairn.count_up(named text, more bigint, seconds double precision) RETURNS json
    LANGUAGE plpgsql
    AS $$
  declare
    counted json;
  begin
    insert into cairn.counts values (named, more, now() + make_interval(secs => seconds))
    on conflict (counter) do update set
      count = excluded.count + case when counts.resets_at > now() then counts.count else 0 end,
      resets_at = case when counts.resets_at > now() then counts.resets_at else excluded.resets_at end
    returning json_build_object('count', count, 'reset', ceil(date_part('epoch', resets_at - now()))) into counted;
    return counted;
  end $$;
CREATE FUNCTION cairn.grants_of(subjects text[]) RETURNS json
    LANGUAGE plpgsql STABLE
    AS $$
  begin
    return (
      select coalesce(json_agg(record - '{subject,grantedBy,grantedAt}'::text[] order by scope, subject), '[]')
      from cairn.grants where not revoked and subject = any(
        subjects || array(select 'team:' || team from cairn.members where present and member = any(subjects))
      )
    );
  end $$;
CREATE FUNCTION cairn.keys_changed(tenant text) RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $$
  begin
    raise 'The keys changed during a read, which is made again.' using errcode = 'CK001', detail = tenant;
  end $$;
CREATE FUNCTION cairn_jobs.create_queue(queue_name text, options json) RETURNS void
    LANGUAGE plpgsql
    AS $_$
    DECLARE
      table_name varchar := 'j' || encode(sha224(queue_name::bytea), 'hex');
      queue_created_on timestamptz;
    BEGIN

      WITH q as (
      INSERT INTO cairn_jobs.queue (
        name,
        policy,
        retry_limit,
        retry_delay,
        retry_backoff,
        expire_seconds,
        retention_minutes,
        dead_letter,
        partition_name
      )
      VALUES (
        queue_name,
        options->>'policy',
        (options->>'retryLimit')::int,
        (options->>'retryDelay')::int,
        (options->>'retryBackoff')::bool,
        (options->>'expireInSeconds')::int,
        (options->>'retentionMinutes')::int,
        options->>'deadLetter',
        table_name
      )
      ON CONFLICT DO NOTHING
      RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;

      IF queue_created_on IS NULL THEN
        RETURN;
      END IF;

      EXECUTE format('CREATE TABLE cairn_jobs.%I (LIKE cairn_jobs.job INCLUDING DEFAULTS)', table_name);

      EXECUTE format('ALTER TABLE cairn_jobs.%1$I ADD PRIMARY KEY (name, id)', table_name);
      EXECUTE format('ALTER TABLE cairn_jobs.%1$I ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES cairn_jobs.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('ALTER TABLE cairn_jobs.%1$I ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES cairn_jobs.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i1 ON cairn_jobs.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''created'' AND policy = ''short''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i2 ON cairn_jobs.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''active'' AND policy = ''singleton''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i3 ON cairn_jobs.%1$I (name, state, COALESCE(singleton_key, '''')) WHERE state <= ''active'' AND policy = ''stately''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i4 ON cairn_jobs.%1$I (name, singleton_on, COALESCE(singleton_key, '''')) WHERE state <> ''cancelled'' AND singleton_on IS NOT NULL', table_name);
      EXECUTE format('CREATE INDEX %1$s_i5 ON cairn_jobs.%1$I (name, start_after) INCLUDE (priority, created_on, id) WHERE state < ''active''', table_name);

      EXECUTE format('ALTER TABLE cairn_jobs.%I ADD CONSTRAINT cjc CHECK (name=%L)', table_name, queue_name);
      EXECUTE format('ALTER TABLE cairn_jobs.job ATTACH PARTITION cairn_jobs.%I FOR VALUES IN (%L)', table_name, queue_name);
    END;
    $_$;
CREATE FUNCTION cairn_jobs.delete_queue(queue_name text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      table_name varchar;
    BEGIN
      WITH deleted as (
        DELETE FROM cairn_jobs.queue
        WHERE name = queue_name
        RETURNING partition_name
      )
      SELECT partition_name from deleted INTO table_name;

      EXECUTE format('DROP TABLE IF EXISTS cairn_jobs.%I', table_name);
    END;
    $$;
CREATE TABLE cairn.api_keys (
    tenant text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    scope text NOT NULL COLLATE pg_catalog."C",
    hash text NOT NULL,
    expires_at timestamp with time zone,
    revoked_at timestamp with time zone,
    record jsonb NOT NULL
);
CREATE TABLE cairn.audit_log (
    tenant text NOT NULL COLLATE pg_catalog."C",
    "position" text NOT NULL COLLATE pg_catalog."C",
    scope text NOT NULL COLLATE pg_catalog."C",
    record jsonb NOT NULL
);
CREATE UNLOGGED TABLE cairn.counts (
    counter text NOT NULL COLLATE pg_catalog."C",
    count bigint NOT NULL,
    resets_at timestamp with time zone NOT NULL
)
WITH (fillfactor='30');
CREATE TABLE cairn.encryption (
    only_row boolean DEFAULT true NOT NULL,
    master text NOT NULL,
    CONSTRAINT encryption_only_row_check CHECK (only_row)
);
CREATE TABLE cairn.entries (
    tenant text NOT NULL COLLATE pg_catalog."C",
    seq bigint NOT NULL,
    format integer NOT NULL,
    type text NOT NULL,
    at text NOT NULL,
    memory text COLLATE pg_catalog."C",
    prev text NOT NULL,
    commitment text NOT NULL,
    hash text NOT NULL,
    salt text,
    body text
);
ALTER TABLE ONLY cairn.entries ALTER COLUMN salt SET STATISTICS 0;
ALTER TABLE ONLY cairn.entries ALTER COLUMN body SET STATISTICS 0;
CREATE TABLE cairn.erasures (
    tenant text NOT NULL COLLATE pg_catalog."C",
    key_print text NOT NULL COLLATE pg_catalog."C",
    memory text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE cairn.grants (
    tenant text NOT NULL COLLATE pg_catalog."C",
    scope text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    revoked boolean NOT NULL,
    record jsonb NOT NULL
);
CREATE TABLE cairn.links (
    tenant text NOT NULL COLLATE pg_catalog."C",
    source text NOT NULL COLLATE pg_catalog."C",
    target text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE cairn.marks (
    tenant text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    value jsonb NOT NULL,
    expires_at timestamp with time zone
)
WITH (fillfactor='50');
CREATE TABLE cairn.members (
    tenant text NOT NULL COLLATE pg_catalog."C",
    team text NOT NULL COLLATE pg_catalog."C",
    member text NOT NULL COLLATE pg_catalog."C",
    present boolean NOT NULL
);
CREATE TABLE cairn.memories (
    tenant text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    scope integer NOT NULL,
    slot integer NOT NULL,
    born bigint NOT NULL,
    seq bigint NOT NULL,
    since timestamp with time zone NOT NULL,
    at timestamp with time zone NOT NULL,
    valid_to timestamp with time zone,
    expires_at timestamp with time zone,
    length integer NOT NULL,
    pinned boolean NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    lineage text COLLATE pg_catalog."C",
    key_print text COLLATE pg_catalog."C",
    content_print text COLLATE pg_catalog."C",
    session_print text COLLATE pg_catalog."C",
    speaker text,
    facets text[] NOT NULL COLLATE pg_catalog."C",
    content text NOT NULL,
    private_to text COLLATE pg_catalog."C",
    classification smallint DEFAULT 1 NOT NULL,
    purposes text[] COLLATE pg_catalog."C",
    topic_print text COLLATE pg_catalog."C",
    statement_print text COLLATE pg_catalog."C"
);
ALTER TABLE ONLY cairn.memories ALTER COLUMN session_print SET STATISTICS 0;
ALTER TABLE ONLY cairn.memories ALTER COLUMN speaker SET STATISTICS 0;
ALTER TABLE ONLY cairn.memories ALTER COLUMN facets SET STATISTICS 0;
ALTER TABLE ONLY cairn.memories ALTER COLUMN content SET STATISTICS 0;
CREATE TABLE cairn.migrations (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);
CREATE TABLE cairn.past_states (
    tenant text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    seq bigint NOT NULL,
    since timestamp with time zone NOT NULL,
    until timestamp with time zone NOT NULL,
    at timestamp with time zone NOT NULL,
    valid_to timestamp with time zone,
    expires_at timestamp with time zone,
    pinned boolean NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    facets text[] NOT NULL COLLATE pg_catalog."C",
    content text NOT NULL
);
ALTER TABLE ONLY cairn.past_states ALTER COLUMN facets SET STATISTICS 0;
ALTER TABLE ONLY cairn.past_states ALTER COLUMN content SET STATISTICS 0;
CREATE TABLE cairn.postings (
    tenant text NOT NULL COLLATE pg_catalog."C",
    scope integer NOT NULL,
    block integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C",
    list bytea NOT NULL
)
WITH (fillfactor='70');
ALTER TABLE ONLY cairn.postings ALTER COLUMN term SET STATISTICS 0;
ALTER TABLE ONLY cairn.postings ALTER COLUMN list SET STORAGE PLAIN;
CREATE TABLE cairn.receipts (
    tenant text NOT NULL COLLATE pg_catalog."C",
    request_id text NOT NULL COLLATE pg_catalog."C",
    digest text,
    ids text[] NOT NULL,
    count integer NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    seq bigint DEFAULT 0 NOT NULL,
    import_id text,
    import_print text COLLATE pg_catalog."C"
);
ALTER TABLE ONLY cairn.receipts ALTER COLUMN request_id SET STATISTICS 0;
ALTER TABLE ONLY cairn.receipts ALTER COLUMN digest SET STATISTICS 0;
CREATE TABLE cairn.scopes (
    tenant text NOT NULL COLLATE pg_catalog."C",
    id integer NOT NULL,
    path text NOT NULL COLLATE pg_catalog."C",
    settings text,
    language text NOT NULL,
    slots integer NOT NULL,
    memories integer NOT NULL,
    seq bigint NOT NULL,
    epoch text NOT NULL
)
WITH (fillfactor='50');
ALTER TABLE ONLY cairn.scopes ALTER COLUMN path SET STATISTICS 0;
ALTER TABLE ONLY cairn.scopes ALTER COLUMN settings SET STATISTICS 0;
CREATE TABLE cairn.shelves (
    tenant text NOT NULL COLLATE pg_catalog."C",
    scope integer NOT NULL,
    space integer NOT NULL,
    vectors integer NOT NULL,
    embedded integer NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE cairn.sketches (
    tenant text NOT NULL COLLATE pg_catalog."C",
    scope integer NOT NULL,
    space integer NOT NULL,
    block integer NOT NULL,
    data bytea NOT NULL
);
ALTER TABLE ONLY cairn.sketches ALTER COLUMN data SET STORAGE EXTERNAL;
CREATE TABLE cairn.spaces (
    id integer NOT NULL,
    embedder text NOT NULL,
    dimensions integer,
    is_primary boolean NOT NULL
);
ALTER TABLE cairn.spaces ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME cairn.spaces_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE cairn.tenants (
    id text NOT NULL COLLATE pg_catalog."C",
    name text COLLATE pg_catalog."C",
    head_seq bigint NOT NULL,
    head_hash text NOT NULL,
    key jsonb,
    old_key jsonb,
    rekeying jsonb,
    key_epoch text
);
ALTER TABLE ONLY cairn.tenants ALTER COLUMN name SET STATISTICS 0;
CREATE TABLE cairn.usage (
    tenant text NOT NULL COLLATE pg_catalog."C",
    memory text NOT NULL COLLATE pg_catalog."C",
    uses bigint DEFAULT 0 NOT NULL,
    helpful integer DEFAULT 0 NOT NULL,
    unhelpful integer DEFAULT 0 NOT NULL,
    used_at timestamp with time zone,
    helped_at timestamp with time zone
)
WITH (fillfactor='70');
CREATE TABLE cairn.vectors (
    tenant text NOT NULL COLLATE pg_catalog."C",
    scope integer NOT NULL,
    space integer NOT NULL,
    slot integer NOT NULL,
    part integer NOT NULL,
    ordinal integer NOT NULL,
    embedding public.halfvec NOT NULL
);
ALTER TABLE ONLY cairn.vectors ALTER COLUMN embedding SET STATISTICS 0;
CREATE TABLE cairn_jobs.archive (
    id uuid NOT NULL,
    name text NOT NULL,
    priority integer NOT NULL,
    data jsonb,
    state cairn_jobs.job_state NOT NULL,
    retry_limit integer NOT NULL,
    retry_count integer NOT NULL,
    retry_delay integer NOT NULL,
    retry_backoff boolean NOT NULL,
    start_after timestamp with time zone NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval NOT NULL,
    created_on timestamp with time zone NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    archived_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE cairn_jobs.job (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state cairn_jobs.job_state DEFAULT 'created'::cairn_jobs.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text
)
PARTITION BY LIST (name);
CREATE TABLE cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state cairn_jobs.job_state DEFAULT 'created'::cairn_jobs.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'embed-1'::text))
);
CREATE TABLE cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state cairn_jobs.job_state DEFAULT 'created'::cairn_jobs.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'requests'::text))
);
CREATE TABLE cairn_jobs.queue (
    name text NOT NULL,
    policy text,
    retry_limit integer,
    retry_delay integer,
    retry_backoff boolean,
    expire_seconds integer,
    retention_minutes integer,
    dead_letter text,
    partition_name text,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE cairn_jobs.schedule (
    name text NOT NULL,
    cron text NOT NULL,
    timezone text,
    data jsonb,
    options jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE cairn_jobs.subscription (
    event text NOT NULL,
    name text NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE cairn_jobs.version (
    version integer NOT NULL,
    maintained_on timestamp with time zone,
    cron_on timestamp with time zone,
    monitored_on timestamp with time zone
);
ALTER TABLE ONLY cairn_jobs.job ATTACH PARTITION cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3 FOR VALUES IN ('embed-1');
ALTER TABLE ONLY cairn_jobs.job ATTACH PARTITION cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 FOR VALUES IN ('requests');
INSERT INTO cairn.api_keys VALUES ('**', 'tkdkbgzwtlckxqfxlfw', '**', 'ui50_lMntlrLak-_KLFP8Yu_ajvt9ehbpIx0-vMHLos', NULL, NULL, '{"id": "tkdkbgzwtlckxqfxlfw", "agent": false, "createdAt": "2026-12-24T17:29:12.376Z", "createdBy": "local", "principal": "user:bo"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:28:59.630Z wbtmrznd 00000000', 'acme/web', '{"at": "2026-12-24T17:28:59.630Z", "ids": ["wgjzjjkwtgwfhqjgmcf", "vgpznlvnzztmcpkbslr"], "count": 2, "scope": "acme/web", "trace": "d4da13bd-a26b-476c-a4f7-ceee8e5a63fb", "action": "write", "outcome": "allowed", "operation": "capture", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:28:59.689Z wbtmrznd 00000001', 'acme/web', '{"at": "2026-12-24T17:28:59.689Z", "ids": ["qfbwpwntvhrnchjwldg"], "count": 1, "scope": "acme/web", "trace": "704b0b27-423b-4b1a-80b3-4e9235a55774", "action": "write", "outcome": "allowed", "operation": "capture", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:28:59.762Z wbtmrznd 00000002', 'acme/web', '{"at": "2026-12-24T17:28:59.762Z", "ids": ["qfbwpwntvhrnchjwldg"], "count": 1, "scope": "acme/web", "trace": "ba89714d-c24e-4038-9b56-c0c86f4c0374", "action": "destroy", "outcome": "allowed", "operation": "erase", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.140Z wbtmrznd 00000003', 'acme/web', '{"at": "2026-12-24T17:29:00.140Z", "ids": ["rmggkhljgbfqccjgtjc"], "count": 1, "scope": "acme/web", "trace": "824b8196-0501-4eca-9f98-ad4c2027c4a0", "action": "write", "outcome": "allowed", "operation": "addDocument", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.186Z wbtmrznd 00000004', 'acme/web', '{"at": "2026-12-24T17:29:00.186Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "16eb4353-6548-45f1-b41a-772b7c2722be", "action": "write", "outcome": "allowed", "operation": "captureCommits", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.218Z wbtmrznd 00000005', 'acme/web', '{"at": "2026-12-24T17:29:00.218Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "ac7c20f1-3c8b-4c19-b53d-66f1313272b0", "action": "write", "outcome": "allowed", "operation": "configure", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.282Z wbtmrznd 00000006', 'acme/web', '{"at": "2026-12-24T17:29:00.282Z", "ids": ["bslfwclbqzsxgnwmvgz"], "count": 1, "scope": "acme/web", "trace": "d8a88f2c-af59-4eb9-9402-28fa751ec561", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.332Z wbtmrznd 00000007', 'acme/web', '{"at": "2026-12-24T17:29:00.332Z", "ids": ["msksdrqxvxwxpgsfztg"], "count": 1, "scope": "acme/web", "trace": "0f549e1d-d04f-43da-a66a-077ec85bba0d", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.394Z wbtmrznd 00000008', 'acme/web', '{"at": "2026-12-24T17:29:00.394Z", "ids": ["lkgkfwvsvqrhxwjbxhx"], "count": 1, "scope": "acme/web", "trace": "36b71679-7c32-464c-8fee-a63bfe423c12", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.421Z wbtmrznd 00000009', 'acme/web', '{"at": "2026-12-24T17:29:00.421Z", "ids": ["ldsjjkcnnxxjpkzpkhk"], "count": 1, "scope": "acme/web", "trace": "6459edb9-7351-45ae-b8c9-c0441f50ead1", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.447Z wbtmrznd 0000000a', 'acme/web', '{"at": "2026-12-24T17:29:00.447Z", "ids": ["fbqhqspsvfwdtjmbjcp"], "count": 1, "scope": "acme/web", "trace": "e2a5ebd6-bc78-49fc-8af9-0aa335daae71", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.478Z wbtmrznd 0000000b', 'acme/web', '{"at": "2026-12-24T17:29:00.478Z", "ids": ["vdsnvczhrfpxqfbbbvk"], "count": 1, "scope": "acme/web", "trace": "1002273b-540b-4ca7-8b84-2fbdc0533643", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.504Z wbtmrznd 0000000c', 'acme/web', '{"at": "2026-12-24T17:29:00.504Z", "ids": ["vgrnlttdnzdzdfpfjfl"], "count": 1, "scope": "acme/web", "trace": "1c86d335-e899-45ec-a0a7-679f1c8dec44", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.536Z wbtmrznd 0000000d', 'acme/web', '{"at": "2026-12-24T17:29:00.536Z", "ids": ["qhkfgpmjnnlpfzvpwdg"], "count": 1, "scope": "acme/web", "trace": "55abb898-ebd2-4dff-846f-4b406fb283e8", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.568Z wbtmrznd 0000000e', 'acme/web', '{"at": "2026-12-24T17:29:00.568Z", "ids": ["fmzhmxvjvdmmptqrhkg"], "count": 1, "scope": "acme/web", "trace": "e90c42fa-903d-4228-8701-adff11241a70", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.597Z wbtmrznd 0000000f', 'acme/web', '{"at": "2026-12-24T17:29:00.597Z", "ids": ["ndkjphwrxmpljhqtcgk"], "count": 1, "scope": "acme/web", "trace": "cc476526-c98b-4e55-8ebb-cf1ddc4aeb35", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.618Z wbtmrznd 0000000g', 'acme/web', '{"at": "2026-12-24T17:29:00.618Z", "ids": ["cljkzbdknghhzdnnzwb"], "count": 1, "scope": "acme/web", "trace": "ddeabae5-48ff-4d77-a94f-d02c3fc77333", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.647Z wbtmrznd 0000000h', 'acme/web', '{"at": "2026-12-24T17:29:00.647Z", "ids": ["hsmnkzlzwvvpkxdbwsn"], "count": 1, "scope": "acme/web", "trace": "66bf2910-2c38-4ac2-a226-46ced63bfd6d", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.694Z wbtmrznd 0000000i', 'acme/web', '{"at": "2026-12-24T17:29:00.694Z", "ids": ["fpzfgwrmqfngxqsglbt"], "count": 1, "scope": "acme/web", "trace": "df147862-9f76-472c-b69e-bf7e77956706", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.747Z wbtmrznd 0000000j', 'acme/web', '{"at": "2026-12-24T17:29:00.747Z", "ids": ["drmhtdmlqcddccbtcbp"], "count": 1, "scope": "acme/web", "trace": "9682782c-87f0-4a6a-93b0-7ab974e3fd42", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.788Z wbtmrznd 0000000k', 'acme/web', '{"at": "2026-12-24T17:29:00.788Z", "ids": ["fkmkqpccmgnwvxqktrw"], "count": 1, "scope": "acme/web", "trace": "75e6ad3f-a4ea-4f91-8891-d6bd7655ec49", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.835Z wbtmrznd 0000000l', 'acme/web', '{"at": "2026-12-24T17:29:00.835Z", "ids": ["qwbpvqfpvnhhrsxjfgp"], "count": 1, "scope": "acme/web", "trace": "906f39f2-e902-448b-8637-0f6d18fd4f7a", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.877Z wbtmrznd 0000000m', 'acme/web', '{"at": "2026-12-24T17:29:00.877Z", "ids": ["qwbpvqfpvnhhrsxjfgp"], "count": 1, "scope": "acme/web", "trace": "1291abb0-d795-4064-8df4-5c6f22becb3a", "action": "write", "outcome": "allowed", "operation": "update", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:00.908Z wbtmrznd 0000000n', 'acme/web', '{"at": "2026-12-24T17:29:00.908Z", "ids": ["qwbpvqfpvnhhrsxjfgp"], "count": 1, "scope": "acme/web", "trace": "a6078d70-a656-49f0-8169-d0714e3047eb", "action": "write", "outcome": "allowed", "operation": "feedback", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.002Z wbtmrznd 0000000o', 'acme/web', '{"at": "2026-12-24T17:29:01.002Z", "ids": ["blhlrgnxxxdjjwrzxpn"], "count": 1, "scope": "acme/web", "trace": "964c8f2f-539a-47c7-89af-d6bf34bdfe9f", "action": "write", "outcome": "allowed", "operation": "addEntity", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.111Z wbtmrznd 0000000p', 'acme/web', '{"at": "2026-12-24T17:29:01.111Z", "ids": ["jqbmvjmfqfkmtgdrdhc"], "count": 1, "scope": "acme/web", "trace": "3dbec185-c8d0-4266-a125-ad296cad3331", "action": "write", "outcome": "allowed", "operation": "decide", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.163Z wbtmrznd 0000000q', 'acme/web', '{"at": "2026-12-24T17:29:01.163Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "1f478577-1405-4940-a7f3-0bd8874b8778", "action": "write", "outcome": "allowed", "operation": "link", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.186Z wbtmrznd 0000000r', 'acme/web', '{"at": "2026-12-24T17:29:01.186Z", "ids": ["mdfgqzdhpgkfttwtxqx"], "count": 1, "scope": "acme/web", "trace": "92d637fc-0f5c-4d86-82c6-78c928768bb1", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.204Z wbtmrznd 0000000s', 'acme/web', '{"at": "2026-12-24T17:29:01.204Z", "ids": ["mdfgqzdhpgkfttwtxqx"], "count": 1, "scope": "acme/web", "trace": "44edd518-4f52-4019-aaf7-258c833b5cea", "action": "write", "outcome": "allowed", "operation": "forget", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.226Z wbtmrznd 0000000t', 'acme/web', '{"at": "2026-12-24T17:29:01.226Z", "ids": ["rlmgvhvpzrhbntgkksc"], "count": 1, "scope": "acme/web", "trace": "a0e52e74-630b-49fb-947b-093c39803e58", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.242Z wbtmrznd 0000000u', 'acme/web', '{"at": "2026-12-24T17:29:01.242Z", "ids": ["rlmgvhvpzrhbntgkksc"], "count": 1, "scope": "acme/web", "trace": "aba902b9-0660-43b8-a340-395f5c2fe54d", "action": "write", "outcome": "allowed", "operation": "forget", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.259Z wbtmrznd 0000000v', 'acme/web', '{"at": "2026-12-24T17:29:01.259Z", "ids": ["rlmgvhvpzrhbntgkksc"], "count": 1, "scope": "acme/web", "trace": "9e937a8f-4f1f-4a12-b9a7-55dc217b5ff6", "action": "write", "outcome": "allowed", "operation": "recover", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.286Z wbtmrznd 0000000w', 'acme/web', '{"at": "2026-12-24T17:29:01.286Z", "ids": ["pxhvlnjggbnfdvpswmt"], "count": 1, "scope": "acme/web", "trace": "d7a4cd11-835b-4f53-a93a-224fed165600", "action": "write", "outcome": "allowed", "operation": "propose", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.303Z wbtmrznd 0000000x', 'acme/web', '{"at": "2026-12-24T17:29:01.303Z", "ids": ["pxhvlnjggbnfdvpswmt"], "count": 1, "scope": "acme/web", "trace": "aac1c811-2704-4492-a2b0-1b4574a7f06c", "action": "write", "outcome": "allowed", "operation": "review", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.331Z wbtmrznd 0000000y', 'acme/web', '{"at": "2026-12-24T17:29:01.331Z", "ids": ["hdlbzhstrwkgfxzcjqs"], "count": 1, "scope": "acme/web", "trace": "83b93970-1b8c-40a2-b813-ee16421da7e8", "action": "write", "outcome": "allowed", "operation": "propose", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.347Z wbtmrznd 0000000z', 'acme/web', '{"at": "2026-12-24T17:29:01.347Z", "ids": ["hdlbzhstrwkgfxzcjqs"], "count": 1, "scope": "acme/web", "trace": "62a7c444-a857-475f-9cd0-a00251a7e7e0", "action": "write", "outcome": "allowed", "operation": "review", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.382Z wbtmrznd 00000010', 'acme/web', '{"at": "2026-12-24T17:29:01.382Z", "ids": ["crzpvjmtpbqfzdxhmcb"], "count": 1, "scope": "acme/web", "trace": "ebda699b-513f-4762-89c4-e8e904179313", "action": "write", "outcome": "allowed", "operation": "propose", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.408Z wbtmrznd 00000011', 'acme/web', '{"at": "2026-12-24T17:29:01.408Z", "ids": ["xqpchsqhmhmxnbshrnl"], "count": 1, "scope": "acme/web", "trace": "dc64be17-1429-43da-8b11-cab4a7a17b70", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.424Z wbtmrznd 00000012', 'acme/old', '{"at": "2026-12-24T17:29:01.424Z", "ids": ["mvwdktwjbpwkdffjmvg"], "count": 1, "scope": "acme/old", "trace": "693966f5-a1a4-4116-a7b3-04b7a97301b2", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.461Z wbtmrznd 00000013', 'acme/old', '{"at": "2026-12-24T17:29:01.461Z", "ids": ["mvwdktwjbpwkdffjmvg"], "count": 1, "scope": "acme/old", "trace": "69d9d181-2851-4e89-ab0f-f4865d76be97", "action": "write", "outcome": "allowed", "operation": "fade", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.507Z wbtmrznd 00000014', 'acme/old', '{"at": "2026-12-24T17:29:01.507Z", "ids": [], "count": 0, "scope": "acme/old", "trace": "16db8270-19f9-4d8b-8910-7247df9e3748", "action": "write", "outcome": "allowed", "operation": "move", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.507Z wbtmrznd 00000015', 'acme/attic', '{"at": "2026-12-24T17:29:01.507Z", "ids": [], "count": 0, "scope": "acme/attic", "trace": "16db8270-19f9-4d8b-8910-7247df9e3748", "action": "write", "outcome": "allowed", "operation": "move", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.548Z wbtmrznd 00000016', 'acme/web', '{"at": "2026-12-24T17:29:01.548Z", "ids": ["hbfprtzngkltcnmvzql"], "count": 1, "scope": "acme/web", "trace": "8b5bf3d8-a526-49e4-b46a-b06744fcb278", "action": "write", "outcome": "allowed", "operation": "startSession", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.579Z wbtmrznd 00000017', 'acme/web', '{"at": "2026-12-24T17:29:01.579Z", "ids": ["npwnnqcljrzkfsptkzr"], "count": 1, "scope": "acme/web", "trace": "50396ffb-184b-4fda-ba2f-8dfe80cc3938", "action": "write", "outcome": "allowed", "operation": "remind", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.599Z wbtmrznd 00000018', 'acme/web', '{"at": "2026-12-24T17:29:01.599Z", "ids": ["rpksrhtbptjmlsxbvsc"], "count": 1, "scope": "acme/web", "trace": "03a52ddc-c6db-43a9-88e6-29127a5036af", "action": "write", "outcome": "allowed", "operation": "remind", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.698Z wbtmrznd 00000019', 'acme/web', '{"at": "2026-12-24T17:29:01.698Z", "ids": ["hbfprtzngkltcnmvzql"], "count": 1, "scope": "acme/web", "trace": "9bede807-2d91-436a-8681-422fbc62e255", "action": "write", "outcome": "allowed", "operation": "updateSession", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:01.729Z wbtmrznd 0000001a', 'acme/web', '{"at": "2026-12-24T17:29:01.729Z", "ids": ["hbfprtzngkltcnmvzql", "vcnqtpxhqhqphjrmfvq"], "count": 2, "scope": "acme/web", "trace": "11d6624f-1df8-42f8-9feb-3daadfe48592", "action": "write", "outcome": "allowed", "operation": "attach", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.728Z wbtmrznd 0000001b', 'acme/web', '{"at": "2026-12-24T17:29:02.728Z", "ids": ["hbfprtzngkltcnmvzql"], "count": 1, "scope": "acme/web", "trace": "876eaf40-293e-4bd5-b495-d53569d76ae1", "action": "write", "outcome": "allowed", "operation": "endSession", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.749Z wbtmrznd 0000001c', 'acme/web', '{"at": "2026-12-24T17:29:02.749Z", "ids": ["tnlzhbcmwlgmwnjxqwz"], "count": 1, "scope": "acme/web", "trace": "e78d0a0f-6391-42fa-b235-7fee73a217ca", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.771Z wbtmrznd 0000001d', 'acme/web', '{"at": "2026-12-24T17:29:02.771Z", "ids": ["fhbzxrssxnltnlthrgs"], "count": 1, "scope": "acme/web", "trace": "8a64ef89-0105-4fef-b8ec-f0ebbaccea98", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.789Z wbtmrznd 0000001e', 'acme/web', '{"at": "2026-12-24T17:29:02.789Z", "ids": ["psdkscczsgdfxzzxctn"], "count": 1, "scope": "acme/web", "trace": "62f52f13-57ad-4379-bac8-69773a4847a2", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.811Z wbtmrznd 0000001f', 'acme/web', '{"at": "2026-12-24T17:29:02.811Z", "ids": ["mcjstbpclmnpnzhwcdg"], "count": 1, "scope": "acme/web", "trace": "88dc21e1-a2ed-4593-b901-d43d294b4c9a", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.831Z wbtmrznd 0000001g', 'acme/web', '{"at": "2026-12-24T17:29:02.831Z", "ids": ["wxwbcwmmhtjgsvvbnxv"], "count": 1, "scope": "acme/web", "trace": "93b231a1-3c3b-4d4e-99e9-82bc29b265e0", "action": "write", "outcome": "allowed", "operation": "log", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.856Z wbtmrznd 0000001h', 'acme/web', '{"at": "2026-12-24T17:29:02.856Z", "ids": ["gcbhwwsbmtjhspfzgrz"], "count": 1, "scope": "acme/web", "trace": "73af9d8f-84be-43ad-93bc-336c2e1d2df8", "action": "write", "outcome": "allowed", "operation": "log", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.878Z wbtmrznd 0000001i', 'acme/web', '{"at": "2026-12-24T17:29:02.878Z", "ids": ["xjmxrlcjjjbfrsdxwbf"], "count": 1, "scope": "acme/web", "trace": "d80b0f8e-b6db-4259-b23d-03fa4e35414b", "action": "write", "outcome": "allowed", "operation": "registerAgent", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:02.900Z wbtmrznd 0000001j', 'acme/web', '{"at": "2026-12-24T17:29:02.900Z", "ids": ["pggqrghcdsqhfmmbfsz"], "count": 1, "scope": "acme/web", "trace": "d6da9ef3-a4a9-42a2-9ef4-62698fdf9fbd", "action": "write", "outcome": "allowed", "operation": "createTask", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:11.839Z wbtmrznd 0000001k', 'acme/shared', '{"at": "2026-12-24T17:29:11.839Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "780e8526-44e1-4fe5-a410-8aa233e4577f", "action": "write", "outcome": "allowed", "operation": "accept", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:11.850Z wbtmrznd 0000001l', 'acme/shared', '{"at": "2026-12-24T17:29:11.850Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "f61b9148-5224-4235-842d-287ea7616c39", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.032Z wbtmrznd 0000001m', 'acme/shared', '{"at": "2026-12-24T17:29:12.032Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "49105b52-efea-4f2f-8b11-7702801a5326", "action": "write", "outcome": "allowed", "operation": "accept", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.044Z wbtmrznd 0000001n', 'acme/shared', '{"at": "2026-12-24T17:29:12.044Z", "ids": ["pnnlnxrgdnjfmdbrrsg", "qfbwpwntvhrnchjwldg"], "count": 2, "scope": "acme/shared", "trace": "1acc28d5-42d1-42d9-b135-38bed52fc47e", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.185Z wbtmrznd 0000001o', 'acme/shared', '{"at": "2026-12-24T17:29:12.185Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "2b80c5b6-fb4e-4f58-8a51-99d88db5b955", "action": "write", "outcome": "allowed", "operation": "accept", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.196Z wbtmrznd 0000001p', 'acme/shared', '{"at": "2026-12-24T17:29:12.196Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "0ddc6006-0e1a-42c4-85bf-3a919e067fb6", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.224Z wbtmrznd 0000001q', 'acme/shared', '{"at": "2026-12-24T17:29:12.224Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "88bc621e-3a14-462b-98ce-80f0c3b47d78", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*erased', '2026-12-24T17:29:12.247Z wbtmrznd 0000001r', '*erased', '{"at": "2026-12-24T17:29:12.247Z", "ids": [], "count": 0, "scope": "*erased", "trace": "31e0a8e0-969d-4974-9cbf-dfa60bbd6a6b", "action": "write", "outcome": "allowed", "operation": "configure", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*erased', '2026-12-24T17:29:12.268Z wbtmrznd 0000001s', '*erased', '{"at": "2026-12-24T17:29:12.268Z", "ids": ["cwhtdsmthskndmfxwtz"], "count": 1, "scope": "*erased", "trace": "afd0aa20-8ec1-4c23-b259-903bb7851ecf", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*erased', '2026-12-24T17:29:12.349Z wbtmrznd 0000001t', '*erased', '{"at": "2026-12-24T17:29:12.349Z", "ids": ["cwhtdsmthskndmfxwtz"], "count": 1, "scope": "*erased", "trace": "dc0dd885-e821-410c-8334-4ce1a57760d4", "action": "destroy", "outcome": "allowed", "operation": "erase", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.364Z wbtmrznd 0000001u', 'acme/web', '{"at": "2026-12-24T17:29:12.364Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "b7a85d45-b795-4104-be3f-ac92ca981147", "action": "write", "target": "team:acme/ops reviewer", "outcome": "allowed", "operation": "addGrant", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.371Z wbtmrznd 0000001v', 'acme/ops', '{"at": "2026-12-24T17:29:12.371Z", "ids": [], "count": 0, "scope": "acme/ops", "trace": "2e49eb8d-df9a-435d-bf64-ef1a8133332f", "action": "write", "target": "team:acme/ops user:bo", "outcome": "allowed", "operation": "addMember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('**', '2026-12-24T17:29:12.381Z wbtmrznd 0000001w', '**', '{"at": "2026-12-24T17:29:12.381Z", "ids": [], "count": 0, "scope": "**", "trace": "d21d0a37-79fd-45b8-8189-b8418610d29b", "action": "write", "target": "key:tkdkbgzwtlckxqfxlfw user:bo", "outcome": "allowed", "operation": "createKey", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('**', '2026-12-24T17:29:12.741Z wbtmrznd 0000001x', '**', '{"at": "2026-12-24T17:29:12.741Z", "ids": [], "count": 0, "scope": "**", "trace": "81e0b117-6966-46e0-8225-608580ef80e2", "action": "write", "outcome": "allowed", "operation": "checkpoint", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*4c686cd3ee195ab3059cba6c08e57186', '2026-12-24T17:29:12.759Z wbtmrznd 0000001y', '*4c686cd3ee195ab3059cba6c08e57186', '{"at": "2026-12-24T17:29:12.759Z", "ids": ["cwhtdsmthskndmfxwtz"], "count": 1, "scope": "*4c686cd3ee195ab3059cba6c08e57186", "trace": "5574f8d7-e578-450f-8304-13ce6c14ebea", "action": "read", "outcome": "allowed", "operation": "entries", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.778Z wbtmrznd 0000001z', 'acme', '{"at": "2026-12-24T17:29:12.778Z", "ids": ["wgjzjjkwtgwfhqjgmcf", "vgpznlvnzztmcpkbslr", "qfbwpwntvhrnchjwldg", "rmggkhljgbfqccjgtjc", "nvfnkhpfmvzxvbdzdcp", "tmrwwkxxwghqbjlpqlb", "bslfwclbqzsxgnwmvgz", "msksdrqxvxwxpgsfztg", "lkgkfwvsvqrhxwjbxhx", "ldsjjkcnnxxjpkzpkhk", "fbqhqspsvfwdtjmbjcp", "vdsnvczhrfpxqfbbbvk", "vgrnlttdnzdzdfpfjfl", "qhkfgpmjnnlpfzvpwdg", "fmzhmxvjvdmmptqrhkg", "ndkjphwrxmpljhqtcgk", "cljkzbdknghhzdnnzwb", "hsmnkzlzwvvpkxdbwsn", "fpzfgwrmqfngxqsglbt", "drmhtdmlqcddccbtcbp", "fkmkqpccmgnwvxqktrw", "qwbpvqfpvnhhrsxjfgp", "blhlrgnxxxdjjwrzxpn", "jqbmvjmfqfkmtgdrdhc", "splgvssjcrcvnxjhdbl", "mgvgnzjnjtkdcvdmgjl", "mdfgqzdhpgkfttwtxqx", "rlmgvhvpzrhbntgkksc", "pxhvlnjggbnfdvpswmt", "hdlbzhstrwkgfxzcjqs", "crzpvjmtpbqfzdxhmcb", "xqpchsqhmhmxnbshrnl", "mvwdktwjbpwkdffjmvg", "hbfprtzngkltcnmvzql", "npwnnqcljrzkfsptkzr", "rpksrhtbptjmlsxbvsc", "kfqzptzhzpkwrkjrcbx", "sgqndmgxjhxlmlwhbpj", "mlfcqzfhtxzvhdtcctn", "rjhnjfpcpzcpwwkgbww", "vcnqtpxhqhqphjrmfvq", "fwngrqjtjsjhmmcqqnj", "xmbkgmlxpnwwqtxrrkw", "dzfjbsqqnqknfglnbtc", "nktxplwspcctrnltrvm", "tnlzhbcmwlgmwnjxqwz", "fhbzxrssxnltnlthrgs", "psdkscczsgdfxzzxctn", "mcjstbpclmnpnzhwcdg", "wxwbcwmmhtjgsvvbnxv", "gcbhwwsbmtjhspfzgrz", "xjmxrlcjjjbfrsdxwbf", "pggqrghcdsqhfmmbfsz", "pnnlnxrgdnjfmdbrrsg"], "count": 54, "scope": "acme", "trace": "4bf0ed8e-5162-4e28-b33f-10cd19eecf8d", "action": "read", "outcome": "allowed", "operation": "entries", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('**', '2026-12-24T17:29:12.901Z wbtmrznd 00000020', '**', '{"at": "2026-12-24T17:29:12.901Z", "ids": [], "count": 0, "scope": "**", "trace": "d44a2135-aca5-4c4d-a1b4-e22074cdc662", "action": "read", "outcome": "allowed", "operation": "backup", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T17:29:12.907Z wbtmrznd 00000021', 'acme', '{"at": "2026-12-24T17:29:12.907Z", "ids": ["pnnlnxrgdnjfmdbrrsg", "pggqrghcdsqhfmmbfsz", "xjmxrlcjjjbfrsdxwbf", "gcbhwwsbmtjhspfzgrz", "wxwbcwmmhtjgsvvbnxv", "mcjstbpclmnpnzhwcdg", "psdkscczsgdfxzzxctn", "fhbzxrssxnltnlthrgs", "tnlzhbcmwlgmwnjxqwz", "nktxplwspcctrnltrvm", "dzfjbsqqnqknfglnbtc", "xmbkgmlxpnwwqtxrrkw", "fwngrqjtjsjhmmcqqnj", "vcnqtpxhqhqphjrmfvq", "rjhnjfpcpzcpwwkgbww", "mlfcqzfhtxzvhdtcctn", "sgqndmgxjhxlmlwhbpj", "kfqzptzhzpkwrkjrcbx", "rpksrhtbptjmlsxbvsc", "npwnnqcljrzkfsptkzr", "hbfprtzngkltcnmvzql", "mvwdktwjbpwkdffjmvg", "xqpchsqhmhmxnbshrnl", "crzpvjmtpbqfzdxhmcb", "hdlbzhstrwkgfxzcjqs", "pxhvlnjggbnfdvpswmt", "rlmgvhvpzrhbntgkksc", "mdfgqzdhpgkfttwtxqx", "mgvgnzjnjtkdcvdmgjl", "splgvssjcrcvnxjhdbl", "jqbmvjmfqfkmtgdrdhc", "blhlrgnxxxdjjwrzxpn", "qwbpvqfpvnhhrsxjfgp", "fkmkqpccmgnwvxqktrw", "drmhtdmlqcddccbtcbp", "fpzfgwrmqfngxqsglbt", "hsmnkzlzwvvpkxdbwsn", "cljkzbdknghhzdnnzwb", "ndkjphwrxmpljhqtcgk", "fmzhmxvjvdmmptqrhkg", "qhkfgpmjnnlpfzvpwdg", "vgrnlttdnzdzdfpfjfl", "vdsnvczhrfpxqfbbbvk", "fbqhqspsvfwdtjmbjcp", "ldsjjkcnnxxjpkzpkhk", "lkgkfwvsvqrhxwjbxhx", "msksdrqxvxwxpgsfztg", "bslfwclbqzsxgnwmvgz", "tmrwwkxxwghqbjlpqlb", "nvfnkhpfmvzxvbdzdcp", "rmggkhljgbfqccjgtjc", "vgpznlvnzztmcpkbslr", "wgjzjjkwtgwfhqjgmcf"], "count": 53, "scope": "acme", "trace": "219ee1df-b329-4c8b-ab52-4dd9157772e0", "action": "read", "outcome": "allowed", "operation": "list", "principal": "local"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 'recorded', '2026-12-24T17:28:59.493Z', 'wgjzjjkwtgwfhqjgmcf', '0000000000000000000000000000000000000000000000000000000000000000', 'b97aa155d9e99c100204dba61c92b1554e676b2ae5808df871695c5b4abb622a', '803035fdc05f1e6ca20e0433be000989947d685d7073294276c9aa0a296776ea', 'dc27b3681752005e704d068d71018bdc', '1:{"by":"local","memory":{"at":"2025-03-01T09:30:00.000Z","author":"local","id":"wgjzjjkwtgwfhqjgmcf","key":"home","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:28:59.493Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"I live in São João da Madeira 🏠","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 2, 1, 'recorded', '2026-12-24T17:28:59.493Z', 'vgpznlvnzztmcpkbslr', '803035fdc05f1e6ca20e0433be000989947d685d7073294276c9aa0a296776ea', 'fd975c758600844f2abe2ae24d77729efca835168cd280c938cda7b0786c5450', '6bb0606e685d8cf026d2d5d62595e17d36109bcd6d2d74d570f03863717fe7cb', '5d268b844831eeb4cc6cde2868d30a6b', '1:{"by":"local","memory":{"at":"2025-03-01T09:31:00.000Z","author":"local","id":"vgpznlvnzztmcpkbslr","key":"rate","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:28:59.493Z","scope":"acme/web","session":"monday","speaker":"Bo","status":"active","text":"系统支持外币汇率换算功能","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 4, 1, 'erased', '2026-12-24T17:28:59.728Z', 'qfbwpwntvhrnchjwldg', '3240c7eeb4010a694cb9ab49ca3aa4812a9182b2fc8c7e99770f43b12290b6b1', '20186f7e9adcd25abcbfcf7d9f1ef8db433076485753235579007149892c2731', 'fdbc380d1718457feb92484b9ff7668742aa9ef519730fde5b5fb128306c6652', '52de2594ff7190a9bd6eaef4021399e4', '1:{"by":"local","erasure":"nVR7Vpw9y5-PgTn_5dGDp3","identity":"j_u5fmPUDhZeQTNGJVsWhZ"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 3, 1, 'recorded', '2026-12-24T17:28:59.645Z', 'qfbwpwntvhrnchjwldg', '6bb0606e685d8cf026d2d5d62595e17d36109bcd6d2d74d570f03863717fe7cb', '6a09fd01e98d19c80aa7071d9d2993c5f9053ab7be22a90627ea575555427c95', '3240c7eeb4010a694cb9ab49ca3aa4812a9182b2fc8c7e99770f43b12290b6b1', NULL, NULL);
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 5, 1, 'recorded', '2026-12-24T17:29:00.094Z', 'rmggkhljgbfqccjgtjc', 'fdbc380d1718457feb92484b9ff7668742aa9ef519730fde5b5fb128306c6652', 'fa8ac39ba33a2e6a600e0bb1fe1cf98f6c8310d5b8ff7ad1e2ab02347f92d07a', '5fea56cc30907c846ee3c91d5a4010bbb0ca00add4bdde3de3efef4e56af5050', '401f8b290c2939bb90e1b5e601b0c4af', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.047Z","author":"local","id":"rmggkhljgbfqccjgtjc","key":"document:58bc1184a72cae9c1e59","kind":"document","metadata":{"chunks":1,"source":"refunds.md"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.094Z","scope":"acme/web","session":"rmggkhljgbfqccjgtjc","status":"active","text":"refunds.md","title":"Refunds","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 6, 1, 'recorded', '2026-12-24T17:29:00.094Z', 'nvfnkhpfmvzxvbdzdcp', '5fea56cc30907c846ee3c91d5a4010bbb0ca00add4bdde3de3efef4e56af5050', 'a7380b9b58c7f1deba0e3239f9644143f232ce208fe4e3fb626977575ad75f59', '6c2e4079a08b27b5236a6090b2a417e9bfef1e8124d6af0357410cce81635f88', 'e0454034cbfeb9efb9a9a81ece2b37a8', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.047Z","author":"local","id":"nvfnkhpfmvzxvbdzdcp","key":"f67571f54497817a5c5e","kind":"chunk","metadata":{"lines":[1,3],"section":["Refunds"],"source":"refunds.md"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.094Z","scope":"acme/web","session":"rmggkhljgbfqccjgtjc","sources":["rmggkhljgbfqccjgtjc"],"status":"active","text":"# Refunds\n\nThey take 14 days.","title":"Refunds","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 7, 1, 'recorded', '2026-12-24T17:29:00.171Z', 'tmrwwkxxwghqbjlpqlb', '6c2e4079a08b27b5236a6090b2a417e9bfef1e8124d6af0357410cce81635f88', '5d8e17707fc9ba3b6efff26f4b353243c49e853e56d3383e7919db23de12ee13', '7dcbaf45ebee18d96d9dc203c3d1f6198facf641d517e08035f3297c6378f0dd', '5992c6052de114508e350a774b19c265', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.171Z","author":"local","id":"tmrwwkxxwghqbjlpqlb","key":"4c6f36a","kind":"commit","metadata":{"changed":1,"files":["total.ts"],"folders":[]},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.171Z","scope":"acme/web","status":"active","text":"Round totals down","title":"4c6f36a","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 8, 1, 'configured', '2026-12-24T17:29:00.202Z', NULL, '7dcbaf45ebee18d96d9dc203c3d1f6198facf641d517e08035f3297c6378f0dd', 'c221a88d61e5e707f5c58ea201957108121aa586e76210fbb831f213b0461e5a', '022a1e4b5f1d9a9c2ac42d46adcaaa324d6ee2df69cc3de529da4c3e90b7396f', '4454a3f6bc12b5f3f92aeb203aac6345', '1:{"by":"local","scope":"acme/web","settings":{"kinds":{"recipe":{"merge":false}}}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 9, 1, 'recorded', '2026-12-24T17:29:00.264Z', 'bslfwclbqzsxgnwmvgz', '022a1e4b5f1d9a9c2ac42d46adcaaa324d6ee2df69cc3de529da4c3e90b7396f', '341e90c0899c80257119e486b0bd408cc571bbe36a75948d5d7dfe2d94e15cef', '2b53c2ccd6190153121dab69288be559e949ac91e3ef245974c830ea38fab562', 'f1a411bdccc0365e4c055bf7a23081b8', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.264Z","author":"local","id":"bslfwclbqzsxgnwmvgz","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.264Z","scope":"acme/web","status":"active","text":"One fact","title":"The fact","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 10, 1, 'recorded', '2026-12-24T17:29:00.298Z', 'msksdrqxvxwxpgsfztg', '2b53c2ccd6190153121dab69288be559e949ac91e3ef245974c830ea38fab562', '68dbc570cb140e224b9c80276a45e5aea86f7dfb3d8079cd66f58f15a9bae11c', 'aa0e8cefbde49edf8788ff3965e8bc4c662b22e1bac491c193d44e6496abae42', '920049e4f6d083d196dcdd097a526ccd', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.298Z","author":"local","id":"msksdrqxvxwxpgsfztg","kind":"decision","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.298Z","scope":"acme/web","status":"active","text":"One decision","title":"The decision","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 11, 1, 'recorded', '2026-12-24T17:29:00.354Z', 'lkgkfwvsvqrhxwjbxhx', 'aa0e8cefbde49edf8788ff3965e8bc4c662b22e1bac491c193d44e6496abae42', 'd1ad9643ae8d8a37aebb56dfb045a37b9f7328981ae9c42e6b4009cccb502f8f', '3eb02023f254c432c8184acf7097d5736cb6317d9d8667e5e8b50ed7f40e0b3c', 'ed97bdd187efd8ea0a563b53c5d0717e', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.354Z","author":"local","id":"lkgkfwvsvqrhxwjbxhx","kind":"preference","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.354Z","scope":"acme/web","status":"active","text":"One preference","title":"The preference","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 12, 1, 'recorded', '2026-12-24T17:29:00.401Z', 'ldsjjkcnnxxjpkzpkhk', '3eb02023f254c432c8184acf7097d5736cb6317d9d8667e5e8b50ed7f40e0b3c', 'fe0db682cb213ce012130587991838a0f12353edbb1b0542a2ffab7d1bd9f32c', '6e194c6c30fa628013f8a2b6dd160d5ee910af45c260f7e3d668a5a80251cc7b', '0eaba38c7b19a1da349427db0052dbb5', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.401Z","author":"local","id":"ldsjjkcnnxxjpkzpkhk","kind":"convention","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.401Z","scope":"acme/web","status":"active","text":"One convention","title":"The convention","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 13, 1, 'recorded', '2026-12-24T17:29:00.429Z', 'fbqhqspsvfwdtjmbjcp', '6e194c6c30fa628013f8a2b6dd160d5ee910af45c260f7e3d668a5a80251cc7b', '2ba83a3137a92c84af992d8956d785865ac2cee1a2f025a7b05f54ac80b11112', 'a0da939759bf080debf3f873762351031da1fc247e2b5337c5dfbc9606b3872a', 'fa87cc8fecc2d171b1ec508828e1881b', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.429Z","author":"local","id":"fbqhqspsvfwdtjmbjcp","kind":"state","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.429Z","scope":"acme/web","status":"active","text":"One state","title":"The state","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 14, 1, 'recorded', '2026-12-24T17:29:00.464Z', 'vdsnvczhrfpxqfbbbvk', 'a0da939759bf080debf3f873762351031da1fc247e2b5337c5dfbc9606b3872a', '0068ab05f350ac1de2ef9261da1b62bcb4999578411facd618e4c78e72f64691', '40371d38892d544757c291acdb56793145cbea4fa24a5bdebe2683b0e2c5da85', '757c2c9746797ee528c8ff82d70cb327', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.464Z","author":"local","id":"vdsnvczhrfpxqfbbbvk","kind":"skill","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.464Z","scope":"acme/web","status":"active","text":"One skill","title":"The skill","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 15, 1, 'recorded', '2026-12-24T17:29:00.484Z', 'vgrnlttdnzdzdfpfjfl', '40371d38892d544757c291acdb56793145cbea4fa24a5bdebe2683b0e2c5da85', 'b504849d440446b781273fd5b91f9dacf2358241fb31e6ff8e98df700f7630b7', '4588a5e109c7432f7005225b97af9b60a95da8905aa217898ea3af4731e48505', '0d87ca64631dede1c48923391eef903e', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.484Z","author":"local","id":"vgrnlttdnzdzdfpfjfl","kind":"intent","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.484Z","scope":"acme/web","status":"active","text":"One intent","title":"The intent","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 16, 1, 'recorded', '2026-12-24T17:29:00.518Z', 'qhkfgpmjnnlpfzvpwdg', '4588a5e109c7432f7005225b97af9b60a95da8905aa217898ea3af4731e48505', 'c7bbbb9d69c9c454deaa09c9820f06f29d1fe95be61d493488bbc3c1ad1f5003', 'f83c00cc024a30c53923d2eba597824ded6d884d23815f2842b75a1036e1822b', 'd15606838d6bcbe4445afba51e0a544d', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.518Z","author":"local","id":"qhkfgpmjnnlpfzvpwdg","kind":"observation","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.518Z","scope":"acme/web","status":"active","text":"One observation","title":"The observation","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 17, 1, 'recorded', '2026-12-24T17:29:00.545Z', 'fmzhmxvjvdmmptqrhkg', 'f83c00cc024a30c53923d2eba597824ded6d884d23815f2842b75a1036e1822b', 'bdedb4b3dc35acfd2b39ec1de7b549bc5c4d4dd6fd69b1aaa5d0dc4a16d6874a', '96489d11f64cdd63e87858342fd3f3068e2887072077073ac9b0e2682cf45f11', '315f3bfbbdea3f976fa91e62ea4a4891', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.545Z","author":"local","id":"fmzhmxvjvdmmptqrhkg","kind":"note","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.545Z","scope":"acme/web","status":"active","text":"One note","title":"The note","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 18, 1, 'recorded', '2026-12-24T17:29:00.579Z', 'ndkjphwrxmpljhqtcgk', '96489d11f64cdd63e87858342fd3f3068e2887072077073ac9b0e2682cf45f11', '8450a20cedf3813d449739a8c2aa35831d455891a8ec185a2a5f58a55f960db7', 'b5b6ececf2c6448f9731f96639fd536e14425eef906d3c96c8e53693fe3ffb43', 'cf4a6125bc8f7f336a2dfb5117db7dae', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.579Z","author":"local","id":"ndkjphwrxmpljhqtcgk","kind":"adr","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.579Z","scope":"acme/web","status":"active","text":"One adr","title":"The adr","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 19, 1, 'recorded', '2026-12-24T17:29:00.603Z', 'cljkzbdknghhzdnnzwb', 'b5b6ececf2c6448f9731f96639fd536e14425eef906d3c96c8e53693fe3ffb43', '509f42567321e808f3262ca49ebce10b06c4ef59c60ab03a7eded19be996f9e6', 'b097ad972c68c643486f1815f028699550a4a102df8b163562c34366013bd9e0', '6b452ca131fa3e09fe37d0a4931e6141', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.603Z","author":"local","id":"cljkzbdknghhzdnnzwb","kind":"spec","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.603Z","scope":"acme/web","status":"active","text":"One spec","title":"The spec","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 20, 1, 'recorded', '2026-12-24T17:29:00.628Z', 'hsmnkzlzwvvpkxdbwsn', 'b097ad972c68c643486f1815f028699550a4a102df8b163562c34366013bd9e0', 'db39c5b24e3c604bedd97380e4b6a84edf3f0a11895dc764ec089ecd0eec86bd', 'b11ccc362f6fdca51e0f2a0d0a1f48d7bf71b6e8886a92427989734a27004a3e', '56edede8a170b0898147a4d6444f34bf', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.628Z","author":"local","id":"hsmnkzlzwvvpkxdbwsn","kind":"service","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.628Z","scope":"acme/web","status":"active","text":"One service","title":"The service","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 21, 1, 'recorded', '2026-12-24T17:29:00.661Z', 'fpzfgwrmqfngxqsglbt', 'b11ccc362f6fdca51e0f2a0d0a1f48d7bf71b6e8886a92427989734a27004a3e', '06d71354a396a30a39a5b75462ce9b59f940ef44c0e097bfd6354caaeb003f3a', '1d57045aa6a88a8c935700c5c30dcc72e9e95c8db32eeb7f3e523ebd44b2db6e', 'f084ccac426a6f58d2655d72822a047e', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.661Z","author":"local","id":"fpzfgwrmqfngxqsglbt","kind":"instruction","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.661Z","scope":"acme/web","status":"candidate","text":"One instruction","title":"The instruction","trust":"stated","version":1},"reason":"Agents will follow it, once a person approves.","rule":"is-instruction"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 22, 1, 'recorded', '2026-12-24T17:29:00.720Z', 'drmhtdmlqcddccbtcbp', '1d57045aa6a88a8c935700c5c30dcc72e9e95c8db32eeb7f3e523ebd44b2db6e', '01568d81ff400780b7b15b6c4fe7570414d5b695dfef536ef92b6821b0203abb', '395364b8cdb1200f47edb9b5974b1548303904cbc680b7f83aad0caaccccc8e7', '12a7f0f66bcf9536454930d076f32b84', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:00.720Z","author":"local","id":"drmhtdmlqcddccbtcbp","kind":"recipe","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.720Z","scope":"acme/web","status":"active","text":"One recipe","title":"The recipe","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 23, 1, 'recorded', '2026-12-24T17:29:00.773Z', 'fkmkqpccmgnwvxqktrw', '395364b8cdb1200f47edb9b5974b1548303904cbc680b7f83aad0caaccccc8e7', '8641dc6e52aac0d74817d6f54d76143a03bbdd35e4f31062b5c88aefc014926f', '3ad4a944079147c31ae2be1a82951d45a0d110afef3c8a82d20c1035a955a788', '2e3d987d0fcd05ecc2422a75642f41c1', '1:{"by":"local","memory":{"at":"2020-01-01T00:00:00.000Z","author":"local","id":"fkmkqpccmgnwvxqktrw","kind":"fact","metadata":{"call":{"minute":3}},"object":"Porto","origin":"nxtstzjbcpzchqnlvrl","predicate":"lives in","recordedAt":"2026-12-24T17:29:00.773Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Porto","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('pshrcslrjnpdftdjcjn', 4, 1, 'cleared', '2026-12-24T17:29:12.308Z', NULL, '2a2276d41ea152bb6b24fb835c086473c57cebaea0506136fa8aee7c7ebbbe19', 'c912fd34f38931c95d69215098ec92288588ae2ff4cc32237b5dc313fd4eb27e', 'c3fa83fbbe7381cc6887cb8b3d9f44709e61de16c56fa389623fb73eaa81f313', 'eb83126e61f66b5004f823d3a59722cf', '1:{"by":"local","entries":["8125d9dffcc53c0830b14bd12e965a433549279838951eb70f1cc379e0d37b45"],"erasure":"bApuN4SZFPXMqYXfaJydY1"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 24, 1, 'recorded', '2026-12-24T17:29:00.799Z', 'qwbpvqfpvnhhrsxjfgp', '3ad4a944079147c31ae2be1a82951d45a0d110afef3c8a82d20c1035a955a788', '8631526d05c71f715397862e6269ab75e6afd1aea8118fde9139d483998d13f5', '3480045397d0aa5e0c73e62a80457a3715a62592413125dd917d470787f6e6a4', '5084940b624ef55d0ee756761f1300fe', '1:{"by":"local","memory":{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"qwbpvqfpvnhhrsxjfgp","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"nxtstzjbcpzchqnlvrl","predicate":"lives in","recordedAt":"2026-12-24T17:29:00.799Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 25, 1, 'superseded', '2026-12-24T17:29:00.799Z', 'fkmkqpccmgnwvxqktrw', '3480045397d0aa5e0c73e62a80457a3715a62592413125dd917d470787f6e6a4', '4487fde08ca87592529a62d3e9f8970e13ea2a0772f7e1c1255ae457992c1560', 'e60862abd1e5c4c956a88bca27819e97c75b983c4ecc5488d7259fb66d1029ae', 'be32d0443b4f478673dd3f6a765e5a7f', '1:{"by":"local","reason":"The predicate has one value at a time.","rule":"one-value","set":{"status":"superseded","supersededBy":"qwbpvqfpvnhhrsxjfgp","validTo":"2024-01-01T00:00:00.000Z"}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 26, 1, 'updated', '2026-12-24T17:29:00.843Z', 'qwbpvqfpvnhhrsxjfgp', 'e60862abd1e5c4c956a88bca27819e97c75b983c4ecc5488d7259fb66d1029ae', '319e576738e56e87656798831e348d810c88570b04f95cce6a38cc5b283b523e', 'ce3b664c222933320155402cec763aedc42f1b9f23eb6380c360b99106521d99', 'f27f48a5230d3fb5d0c76eb0316dcb6a', '1:{"by":"local","set":{"importance":0.9,"pinned":true,"version":2}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 27, 1, 'recorded', '2026-12-24T17:29:00.961Z', 'blhlrgnxxxdjjwrzxpn', 'ce3b664c222933320155402cec763aedc42f1b9f23eb6380c360b99106521d99', 'dc931bdfabba51781295fb5129337eeefcdbf8ee4c5034db664942a8b638ad69', 'd579da95ebb312844031bf481bb612e78acef0e26777757dd3e242962446229a', '6f621eb1964ef8bc9ef9c15aa11e80bb', '1:{"by":"local","memory":{"aliases":["Aninhas"],"at":"2026-12-24T17:29:00.961Z","author":"local","id":"blhlrgnxxxdjjwrzxpn","kind":"entity","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.961Z","scope":"acme/web","status":"active","text":"Ana","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 28, 1, 'recorded', '2026-12-24T17:29:01.022Z', 'jqbmvjmfqfkmtgdrdhc', 'd579da95ebb312844031bf481bb612e78acef0e26777757dd3e242962446229a', '9e132a75d9c88528871f45d9fc6b9ba1576c61f2476f57105971917b6d9e2430', '6160044fc3d39c75a3f997daba8054b6e474559106d9583eee050732430fbe17', 'c1de32a6ec406afdde19b35439adae0f', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.022Z","author":"local","id":"jqbmvjmfqfkmtgdrdhc","kind":"adr","metadata":{"affects":"billing/**","status":"accepted"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.022Z","scope":"acme/web","status":"active","text":"Floats round badly.","title":"Keep money in cents","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 29, 1, 'recorded', '2026-12-24T17:29:01.068Z', 'splgvssjcrcvnxjhdbl', '6160044fc3d39c75a3f997daba8054b6e474559106d9583eee050732430fbe17', '5458c1f46ca961a0893f491fe2f633394dbb887cf3e406aad521307c527b668a', '2d9a1d2baa2b5b57fefe3524b035561b657caedd7d7c846b9dc91ab9d94cfd86', 'a5328092df7013ab3868115e2e347d04', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.068Z","author":"local","classification":"public","id":"splgvssjcrcvnxjhdbl","key":"adr","kind":"counter","metadata":{"last":2},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.068Z","scope":"acme/web","status":"active","text":"Decision records","trust":"stated","version":1},"rule":"numbers-decisions"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 30, 1, 'updated', '2026-12-24T17:29:01.068Z', 'ndkjphwrxmpljhqtcgk', '2d9a1d2baa2b5b57fefe3524b035561b657caedd7d7c846b9dc91ab9d94cfd86', '46ba9591a74becd586b1a40cb53d160e88b8cd7447bbffc574b3c2a22213df60', 'c5904c7e5c73e7cc563d51f006849dfa55af1e60ac37ad2729198fd0c19f45a2', '197cbcf602b2b46deb6085560f504753', '1:{"by":"local","rule":"numbers-decisions","set":{"metadata":{"number":1},"version":2}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 31, 1, 'updated', '2026-12-24T17:29:01.068Z', 'jqbmvjmfqfkmtgdrdhc', 'c5904c7e5c73e7cc563d51f006849dfa55af1e60ac37ad2729198fd0c19f45a2', '69319a5b3cb294707bcd15ce72fa47e98fa8e27587f04f8e8ae85c0ab02eb485', '34253893c01b2952c219fc8fbe977ce4e7e5cfd7767b43dad868b665515b9526', '20e17343e26a39db2ea408ef1e80c0ea', '1:{"by":"local","rule":"numbers-decisions","set":{"metadata":{"affects":"billing/**","number":2,"status":"accepted"},"version":2}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 32, 1, 'recorded', '2026-12-24T17:29:01.147Z', 'mgvgnzjnjtkdcvdmgjl', '34253893c01b2952c219fc8fbe977ce4e7e5cfd7767b43dad868b665515b9526', '49a677bd24a31b27c13959ab775e890858728a6aee8742764a1891adf297e5e6', '8c9512182d70f499f42f771ef11d511fa0d9c41dc94e0b885c05059e80d92465', '815a3649a643cc0b8366f120c6cb467a', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.147Z","author":"local","id":"mgvgnzjnjtkdcvdmgjl","kind":"entity","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.147Z","scope":"acme/web","status":"active","text":"Billing","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 33, 1, 'updated', '2026-12-24T17:29:01.147Z', 'blhlrgnxxxdjjwrzxpn', '8c9512182d70f499f42f771ef11d511fa0d9c41dc94e0b885c05059e80d92465', 'e6e5364efb92a88445c96aafbee2ae79685bc3ba3c5537955db0721c222310d8', 'b1e7a123818b28586579f27ffdaed0227c4b9a5ff259d4bade2d70e2a6015a40', 'a1f55289b51c05ff54f3933f08043002', '1:{"by":"local","set":{"links":[{"label":"owns","to":"mgvgnzjnjtkdcvdmgjl","type":"related"}]}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 44, 1, 'recorded', '2026-12-24T17:29:01.393Z', 'xqpchsqhmhmxnbshrnl', 'c5e160ce64fa8f547d44adb60f13dcd54cbefe1946cfe184fd177503b10dd5b2', '1c0f3f68e9cf80554c4bece79df2817309dd3cf4bf1b3203adbb85bd20f6e8e9', '97be11f8b4ce9732e18bb69b7e359915ec9229a0b5d3246e7d2b7ec3cae1c9db', '8c63dd9a823dbe23870acdf7679c52a1', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.393Z","author":"local","classification":"confidential","id":"xqpchsqhmhmxnbshrnl","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","private":true,"privateTo":"local","recordedAt":"2026-12-24T17:29:01.393Z","scope":"acme/web","status":"active","text":"Kept close","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 45, 1, 'recorded', '2026-12-24T17:29:01.413Z', 'mvwdktwjbpwkdffjmvg', '97be11f8b4ce9732e18bb69b7e359915ec9229a0b5d3246e7d2b7ec3cae1c9db', '4b0e3a602b0cfa288d5cf8690c10748a9ad8aabecc6dc5c71b53ed7da47103b7', 'a8820b57c5352ff4f50796e5354104b5fcd8691cf3340b26eb4edd7dca091e77', '15f289f3c36739062eba447fd38d8bc2', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.413Z","author":"local","id":"mvwdktwjbpwkdffjmvg","kind":"state","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.413Z","scope":"acme/old","status":"active","text":"Long since faded","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 46, 1, 'archived', '2026-12-24T17:29:01.451Z', 'mvwdktwjbpwkdffjmvg', 'a8820b57c5352ff4f50796e5354104b5fcd8691cf3340b26eb4edd7dca091e77', '14c519fd201ce1017d03580d5678f2fba8c3eff582d2d25cf9d641706c3f93bd', 'e9d1f42102f545129daee83d7a4b7702601fc7e63749e92166a2897edb1fc75c', '76fac6b99faaf178f5362dc348135f53', '1:{"by":"local","reason":"Its strength was 0","rule":"faded","set":{"status":"archived"}}');
INSERT INTO cairn.entries VALUES ('pshrcslrjnpdftdjcjn', 2, 1, 'recorded', '2026-12-24T17:29:12.251Z', 'cwhtdsmthskndmfxwtz', '8125d9dffcc53c0830b14bd12e965a433549279838951eb70f1cc379e0d37b45', '816972077fbb53ecf4bb3a2d1938627a5ed46fabdc6b7bdb841747df0ed5c121', 'f653635f20ea31b497839f40b1bf37e50fa6d4296a0e7f2ab13fb1b7868d5101', NULL, NULL);
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 34, 1, 'recorded', '2026-12-24T17:29:01.170Z', 'mdfgqzdhpgkfttwtxqx', 'b1e7a123818b28586579f27ffdaed0227c4b9a5ff259d4bade2d70e2a6015a40', '7f5d2a8f06d1cc5c37a5ac680c74c501dcbcfa9ad8b758b7be61575a5e27d4cd', '0fbe6ee63d670cfe675d9ebddd012eaa60855e2f343dc594f1bb0aa9fe9c3192', '869ec68643d046df954bb1b4a68d5759', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.170Z","author":"local","id":"mdfgqzdhpgkfttwtxqx","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.170Z","scope":"acme/web","status":"active","text":"In the trash","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 35, 1, 'trashed', '2026-12-24T17:29:01.191Z', 'mdfgqzdhpgkfttwtxqx', '0fbe6ee63d670cfe675d9ebddd012eaa60855e2f343dc594f1bb0aa9fe9c3192', '0aa0eda5d6a79c8cde8c40e9d431c2c207556d5fdabc473043173f2f1e095970', '1deae98131253be8b6bbf52a94798b79ae4ccba730e89b34b6a04c3fef811630', '9c7027155a8972ebb96357c89240bf58', '1:{"by":"local","set":{"status":"trashed"}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 36, 1, 'recorded', '2026-12-24T17:29:01.212Z', 'rlmgvhvpzrhbntgkksc', '1deae98131253be8b6bbf52a94798b79ae4ccba730e89b34b6a04c3fef811630', '475346bfdc27ee950c0c9d414017bbe5cbd3aed2963843b750047571729fe47a', 'dc3d6a1028a4e029ce6e6f3d5a836143c74ef05ee621f48b9e862d55cffe2066', '3617b0d2596aa6fec2d267aadc5f68af', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.212Z","author":"local","id":"rlmgvhvpzrhbntgkksc","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.212Z","scope":"acme/web","status":"active","text":"Out of the trash","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 37, 1, 'trashed', '2026-12-24T17:29:01.233Z', 'rlmgvhvpzrhbntgkksc', 'dc3d6a1028a4e029ce6e6f3d5a836143c74ef05ee621f48b9e862d55cffe2066', '395ba243c56b87f126f952b38903c2d61e9fbe86870700dfa60607e3cfebfcac', 'a2ce73e9768f6b8a30384098ee966785569981d1baf88333012ccd3321f98b8e', 'ed2d731aa1925daa7987e82230949c1d', '1:{"by":"local","set":{"status":"trashed"}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 38, 1, 'recovered', '2026-12-24T17:29:01.249Z', 'rlmgvhvpzrhbntgkksc', 'a2ce73e9768f6b8a30384098ee966785569981d1baf88333012ccd3321f98b8e', '5ca6991a004e0aec3c80d0ead28630940f13e52c5de094dec34f83a309565e11', '2e0ae2f74198c46095990f768f82980d4a96d77973a7a18982cf1770ca2e5414', 'c3de418e2e42b41f862169ce5bbe82c2', '1:{"by":"local","set":{"status":"active"}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 39, 1, 'recorded', '2026-12-24T17:29:01.270Z', 'pxhvlnjggbnfdvpswmt', '2e0ae2f74198c46095990f768f82980d4a96d77973a7a18982cf1770ca2e5414', '6931ee0e98b10ab64e3e4981f083937af78d1acbef27d2ec58aa58227e440848', 'b41cbf01b3e57a95175b7b697c13d7a98595eb257e4add986038203a320a1e67', 'ccfa8feb4ee852d8cfc5cde1997df005', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.270Z","author":"local","id":"pxhvlnjggbnfdvpswmt","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.270Z","scope":"acme/web","status":"candidate","text":"To approve","trust":"derived","version":1},"rule":"held-for-review"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 40, 1, 'approved', '2026-12-24T17:29:01.294Z', 'pxhvlnjggbnfdvpswmt', 'b41cbf01b3e57a95175b7b697c13d7a98595eb257e4add986038203a320a1e67', '6fbb32e30eb20d6f0957fc36c49ecf4e29505dee4259d2c76f719340e8eb0b67', '06788f4a47e310523447e423c18d7112084658e6db6f6a6adc726977dcd981c5', '6ffb3d94d97a6246cb516ab6ac3a4bb8', '1:{"by":"local","set":{"status":"active","trust":"reviewed"}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 41, 1, 'recorded', '2026-12-24T17:29:01.309Z', 'hdlbzhstrwkgfxzcjqs', '06788f4a47e310523447e423c18d7112084658e6db6f6a6adc726977dcd981c5', '08077b70d3cab01919eac2c0a2cba68fadf38e5bb29f28d980873df9d41be937', '9754a834e590d958951fd5ac14ae5cb1eb3f0a13eae33d1f1337faf5deec52af', '5dae83f48b64eedd804471fabe956646', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.309Z","author":"local","id":"hdlbzhstrwkgfxzcjqs","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.309Z","scope":"acme/web","status":"candidate","text":"To reject","trust":"derived","version":1},"rule":"held-for-review"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 42, 1, 'rejected', '2026-12-24T17:29:01.336Z', 'hdlbzhstrwkgfxzcjqs', '9754a834e590d958951fd5ac14ae5cb1eb3f0a13eae33d1f1337faf5deec52af', '6e9744b1967482da1b79a6effef48ba2e603387ecd49344b6ff2e15dff17c869', 'b0ae59be2e0e2686cf9d619f75d3d1bdc94a79089a193ed841eec1f5e22db355', 'ebd7d3113e06002e9320cb39b1247a3f', '1:{"by":"local","set":{"status":"rejected"}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 43, 1, 'recorded', '2026-12-24T17:29:01.357Z', 'crzpvjmtpbqfzdxhmcb', 'b0ae59be2e0e2686cf9d619f75d3d1bdc94a79089a193ed841eec1f5e22db355', '88260d7ec8ffb0150f84c829a820cd31ca1220c8b16929852a13af24bb33c8e1', 'c5e160ce64fa8f547d44adb60f13dcd54cbefe1946cfe184fd177503b10dd5b2', 'c00d710d5f3aa9c3262293d625d1648e', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.357Z","author":"local","id":"crzpvjmtpbqfzdxhmcb","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.357Z","scope":"acme/web","status":"candidate","text":"Still waiting","trust":"derived","version":1},"rule":"held-for-review"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 47, 1, 'moved', '2026-12-24T17:29:01.467Z', 'mvwdktwjbpwkdffjmvg', 'e9d1f42102f545129daee83d7a4b7702601fc7e63749e92166a2897edb1fc75c', '71ae05c649b448077bbbabfa0e4301d7efde5876b83e1aebc15a20d157dc2bee', 'df21434148a21369891318bca2a6c26c2ac07960722d9ef3e0585fff80e9c020', '3504192608914882fbc2bba294be8798', '1:{"by":"local","set":{"scope":"acme/attic"}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 48, 1, 'recorded', '2026-12-24T17:29:01.525Z', 'hbfprtzngkltcnmvzql', 'df21434148a21369891318bca2a6c26c2ac07960722d9ef3e0585fff80e9c020', '8737eb6276af5a0bde91b478544674598e8e50ec74b306e8d47c8082d591a369', 'ba8e8217671ee3258aa98b117d9deba68fcdbe473710e69116ed1b4a0a7d81a3', '3cc3a9a1e9f93c85d5cdefbd0cc5a003', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.525Z","author":"local","id":"hbfprtzngkltcnmvzql","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T17:29:01.513Z","stage":"open","state":{"step":"pay"}},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.525Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 50, 1, 'recorded', '2026-12-24T17:29:01.585Z', 'rpksrhtbptjmlsxbvsc', '6214438e01d177883780083333d0ca189f0defc0e128372b677483b6e7755c69', '9dfa2f18d45f25ebfb55e9fa52e55c51c2516b74373459b195a4ef3e6c8a9a68', '2adc91f76d0bfd4288852c11a8818d21188e4b33e072661bbfe28cac0bad0f42', 'b49f1fb0085cbafcf6021fb9fed5c799', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.585Z","author":"local","id":"rpksrhtbptjmlsxbvsc","kind":"intention","metadata":{"dueAt":"2999-01-01T09:00:00.000Z","stage":"waiting","timeZone":"UTC"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.585Z","scope":"acme/web","status":"active","text":"Renew the certificate","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 51, 1, 'recorded', '2026-12-24T17:29:01.619Z', 'kfqzptzhzpkwrkjrcbx', '2adc91f76d0bfd4288852c11a8818d21188e4b33e072661bbfe28cac0bad0f42', 'bd103be776344e3c0eed33822f28e266b23a5d1d59c114ad431d2c64470a6924', 'ed775635961ba66e518d8b793468c538b197d4bad5050b034e02a99290b05528', '0b6928794bc0282cc0df7b0c2f024b10', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"kfqzptzhzpkwrkjrcbx","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 1 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 49, 1, 'recorded', '2026-12-24T17:29:01.555Z', 'npwnnqcljrzkfsptkzr', 'ba8e8217671ee3258aa98b117d9deba68fcdbe473710e69116ed1b4a0a7d81a3', '3279417c0937724fb938783df7306b36bb5930d7b695c80c60537b93cf51ab18', '6214438e01d177883780083333d0ca189f0defc0e128372b677483b6e7755c69', 'ad1565ba7b77f4fa0d92a8566535c0a3', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.555Z","author":"local","id":"npwnnqcljrzkfsptkzr","kind":"intention","metadata":{"stage":"waiting","topic":["release"]},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.555Z","scope":"acme/web","status":"active","text":"Warn the testers","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 52, 1, 'recorded', '2026-12-24T17:29:01.619Z', 'sgqndmgxjhxlmlwhbpj', 'ed775635961ba66e518d8b793468c538b197d4bad5050b034e02a99290b05528', 'e635de9dc1f98cdd7e622747fb1710286567806a72ad6c0d195d706d07de4404', '39cb4311eede78bdc26f6d55a0bdef4ef620e9cb660f130549ed82689aa9644f', '3be9279dfd7ffc7fcd2d7d70842d91b3', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"sgqndmgxjhxlmlwhbpj","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 2 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 53, 1, 'recorded', '2026-12-24T17:29:01.619Z', 'mlfcqzfhtxzvhdtcctn', '39cb4311eede78bdc26f6d55a0bdef4ef620e9cb660f130549ed82689aa9644f', '69860ed5e0af21e7cb35becf9ee31e1500616eb919211c77a235ad1515f27a17', 'b56db85e7af17bdc6053fef4d0876f00db349beb9bf8712581dfd72ec0651cc9', '180c18cc23e0c8c044c4c34f65bc067b', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"mlfcqzfhtxzvhdtcctn","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 3 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 54, 1, 'recorded', '2026-12-24T17:29:01.619Z', 'rjhnjfpcpzcpwwkgbww', 'b56db85e7af17bdc6053fef4d0876f00db349beb9bf8712581dfd72ec0651cc9', '1e095e6e3255dd5d2a0340182cb81e5818809e3fff41ff1bcbdc87e83809e94d', 'ae9fd3450fce25735867a25cb225164d750b67294fd939acd8266e665c722073', '4810385b3c306330a71f1c044ec441a0', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"rjhnjfpcpzcpwwkgbww","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 4 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 55, 1, 'fired', '2026-12-24T17:29:01.687Z', 'npwnnqcljrzkfsptkzr', 'ae9fd3450fce25735867a25cb225164d750b67294fd939acd8266e665c722073', '44e0dfbe270791e12f36ecbb2ed29f6d73293bed2fa050469d09b3c9617ce268', '1bcba32c2e26987b911c02ba05b3ae0b28d976e37d5f4e9d9229e2aeab972b54', '1215c718352d3b95802d34bded42456d', '1:{"by":"local","reason":"Its topic came up.","set":{"metadata":{"firedAt":"2026-12-24T17:29:01.683Z","stage":"open","topic":["release"]},"version":2}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 56, 1, 'recorded', '2026-12-24T17:29:01.711Z', 'vcnqtpxhqhqphjrmfvq', '1bcba32c2e26987b911c02ba05b3ae0b28d976e37d5f4e9d9229e2aeab972b54', '2f0e11f2cd40912fd40880fc586690b4288da5b4d77254a500aa0a090fd64779', '98ace66a8771879e1a407c543e7f03f49090d235a65bd892336916a794e1b2cc', '060fa8f0b3661b3bd3a11d7478c45fba', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:01.711Z","author":"local","data":"aGVsbG8K","id":"vcnqtpxhqhqphjrmfvq","key":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03","kind":"attachment","metadata":{"bytes":6,"mediaType":"application/octet-stream","sha256":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.711Z","scope":"acme/web","status":"active","text":"application/octet-stream","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 57, 1, 'updated', '2026-12-24T17:29:01.711Z', 'hbfprtzngkltcnmvzql', '98ace66a8771879e1a407c543e7f03f49090d235a65bd892336916a794e1b2cc', '52c38bc6bf036c6e477695d15b1efdce2a22b9d0b90285f21fcddab5eb5c5100', '918d0a725de7f1405427a4da5a0174b41d3d2447594cd3fe9fed0edee8e4988a', 'd37f876cd4bcf5754dc7bba0ea73b1eb', '1:{"by":"local","set":{"links":[{"label":"hello.txt","to":"vcnqtpxhqhqphjrmfvq","type":"attachment"}]}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 58, 1, 'updated', '2026-12-24T17:29:01.849Z', 'qwbpvqfpvnhhrsxjfgp', '918d0a725de7f1405427a4da5a0174b41d3d2447594cd3fe9fed0edee8e4988a', '09d01cdf7ccd221287e458cd4b9d7db6c034850765dc6b797d3d0cc7eb40271c', '10b8be3ecb803dfe2c4cf2fe175c2d343e18daa315a162c6bd20b06bd757b8b2', '28cec55ff661c6283e7e651b889b87fb', '1:{"by":"cairn","rule":"drawn-from-claim","set":{"links":[{"to":"blhlrgnxxxdjjwrzxpn","type":"subject"}]}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 59, 1, 'recorded', '2026-12-24T17:29:01.849Z', 'fwngrqjtjsjhmmcqqnj', '10b8be3ecb803dfe2c4cf2fe175c2d343e18daa315a162c6bd20b06bd757b8b2', 'd5511a3d2484d58054bcf5b3f11fc634b88329ef32ea42495d649c42005b812a', 'c454a69e276bc6168eeea5ccb1fc2d8ab0aa2a59b4bafa658e9824059d53d0e8', '9363e54c203407d306f08f345b405e6b', '1:{"by":"cairn","memory":{"at":"2026-12-24T17:29:01.849Z","author":"cairn","id":"fwngrqjtjsjhmmcqqnj","kind":"entity","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.849Z","scope":"acme/web","status":"active","text":"Lisbon","trust":"derived","version":1},"rule":"drawn-from-claim"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 60, 1, 'updated', '2026-12-24T17:29:01.849Z', 'qwbpvqfpvnhhrsxjfgp', 'c454a69e276bc6168eeea5ccb1fc2d8ab0aa2a59b4bafa658e9824059d53d0e8', '97d0907d1fb982c7fe1a22691c73ec0747afc4db3dbae6a5f4e5e9e5370ed9c8', '8c4bed6b08246aed354a5d7a44d7b513463b52f19af73eac804cb76e68b306f3', 'b93a400becb7ed270953911c21f7acd8', '1:{"by":"cairn","rule":"drawn-from-claim","set":{"links":[{"to":"blhlrgnxxxdjjwrzxpn","type":"subject"},{"to":"fwngrqjtjsjhmmcqqnj","type":"object"}]}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 61, 1, 'recorded', '2026-12-24T17:29:01.964Z', 'xmbkgmlxpnwwqtxrrkw', '8c4bed6b08246aed354a5d7a44d7b513463b52f19af73eac804cb76e68b306f3', 'a4824cdcafa6e877f373b500dacb19ea72efc547a9b974d4a9da7155f9bac0c7', '3b4faaecfcee290d05cc4855beffbea3d0b48158bee43c6bfd2078249a46faa5', '8b5589364beed9e5d29985f7471e1f47', '1:{"by":"cairn","memory":{"at":"2026-12-24T17:29:01.964Z","author":"cairn","id":"xmbkgmlxpnwwqtxrrkw","key":"monday","kind":"summary","metadata":{"recordedAt":"2026-12-24T17:29:01.619Z","through":"sgqndmgxjhxlmlwhbpj"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.964Z","scope":"acme/web","session":"monday","sources":["wgjzjjkwtgwfhqjgmcf","vgpznlvnzztmcpkbslr","kfqzptzhzpkwrkjrcbx","sgqndmgxjhxlmlwhbpj"],"status":"active","text":"Ana planned the release.","trust":"derived","version":1},"rule":"running-summary"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 62, 1, 'updated', '2026-12-24T17:29:02.687Z', 'hbfprtzngkltcnmvzql', '3b4faaecfcee290d05cc4855beffbea3d0b48158bee43c6bfd2078249a46faa5', 'f63621cbfacde4e732f8799347bf7fc9cb3959f358f325bf6c67e895a205d118', '15faa155bfd84f9dc136baf9eb046203555f2e1c8c08e12dcabb0ad1a677adc6', '1092ae0ebbb47a629492c6fcf0aeebcd', '1:{"by":"local","reason":"Ended.","set":{"metadata":{"activeAt":"2026-12-24T17:29:01.641Z","endedAt":"2026-12-24T17:29:02.674Z","stage":"ended","state":{"step":"pay"}},"version":2}}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 63, 1, 'recorded', '2026-12-24T17:29:02.687Z', 'dzfjbsqqnqknfglnbtc', '15faa155bfd84f9dc136baf9eb046203555f2e1c8c08e12dcabb0ad1a677adc6', 'ea92b34cbc1fadcf50504d26f50732e2c4ca951c674cba89c137de25aedf3a93', '5dcc1b6b66c8ea7f771e82453b5af64b8da28a3c07dd20bbee1f20c5b2cf863e', 'd82383d03a7a21754904cf94a9e5a9db', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.687Z","author":"local","id":"dzfjbsqqnqknfglnbtc","kind":"thread","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.687Z","scope":"acme/web","session":"monday","status":"active","text":"Ship it","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 64, 1, 'recorded', '2026-12-24T17:29:02.687Z', 'nktxplwspcctrnltrvm', '5dcc1b6b66c8ea7f771e82453b5af64b8da28a3c07dd20bbee1f20c5b2cf863e', 'cfe61c388eecba80062be047bc28fbc1be078401d2082c47c844282e00dd24a1', '98111f58b26f1f1258ac383ad9157d862a30edf43daff3059a7554eb4c6e2b68', 'f23f250d20a18b9a71b60d5b76a76559', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.687Z","author":"local","id":"nktxplwspcctrnltrvm","key":"monday","kind":"handoff","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.687Z","scope":"acme/web","session":"monday","sources":["dzfjbsqqnqknfglnbtc"],"status":"active","text":"Done: Planned the release\nOpen: Ship it","trust":"stated","version":1},"rule":"handoff"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 65, 1, 'recorded', '2026-12-24T17:29:02.734Z', 'tnlzhbcmwlgmwnjxqwz', '98111f58b26f1f1258ac383ad9157d862a30edf43daff3059a7554eb4c6e2b68', '7cd817f10560a5c34606efe628749e668307c374e68c48564d53ef856578e0c1', '04e1e2d5c48f951a051f0ed56fdde2f690eb8255dd32c118de87397e9204fad1', '2a5b62f1e8f37f3f25a02f6a57d9e920', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.734Z","author":"local","id":"tnlzhbcmwlgmwnjxqwz","kind":"thread","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.734Z","scope":"acme/web","status":"active","text":"One thread","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 66, 1, 'recorded', '2026-12-24T17:29:02.755Z', 'fhbzxrssxnltnlthrgs', '04e1e2d5c48f951a051f0ed56fdde2f690eb8255dd32c118de87397e9204fad1', 'ab0ab529ab762b54be1549cd87f461728946f91aba5654cced29248a8d985d57', '6c88b4fdf76046ca4cdb373c1ed2284fcb1374ab6871aa5675c3c7b0deb9ef87', 'c29f44b7a835d1ba7df9fb2f60e705da', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.755Z","author":"local","id":"fhbzxrssxnltnlthrgs","kind":"goal","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.755Z","scope":"acme/web","status":"active","text":"One goal","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 67, 1, 'recorded', '2026-12-24T17:29:02.776Z', 'psdkscczsgdfxzzxctn', '6c88b4fdf76046ca4cdb373c1ed2284fcb1374ab6871aa5675c3c7b0deb9ef87', 'f36e779279bafd3ff5a265a2dc496c1e3a78a631e70b5347535fa615a19326e7', '24a8632adacfab7eabe1819376a6ec632bf3722ffa104876a1717cf8f102cbcd', 'b0abe0024ad9ba3cf3e49a37f14db131', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.776Z","author":"local","id":"psdkscczsgdfxzzxctn","kind":"question","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.776Z","scope":"acme/web","status":"active","text":"One question","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 68, 1, 'recorded', '2026-12-24T17:29:02.795Z', 'mcjstbpclmnpnzhwcdg', '24a8632adacfab7eabe1819376a6ec632bf3722ffa104876a1717cf8f102cbcd', '80c1afe7f55b5f2b12254213ff4d867a48f50538e0f3bddab037c7ad7ea60097', '519e5b1bca0cb78850922c33b902b8368e707e606e803de0fdf79253b61aa700', '0bd328f87de949f528d21a4aafcfb073', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.795Z","author":"local","id":"mcjstbpclmnpnzhwcdg","kind":"hypothesis","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.795Z","scope":"acme/web","status":"active","text":"One hypothesis","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 69, 1, 'recorded', '2026-12-24T17:29:02.820Z', 'wxwbcwmmhtjgsvvbnxv', '519e5b1bca0cb78850922c33b902b8368e707e606e803de0fdf79253b61aa700', 'a507dd424dc7c1083a5c6396fbb3c330a11387bf1c263b6c400b705e339f8083', '7ecb9afa79dced3732376a4a6dc23d2b8f9205d9b7eeb4a3747f2012642c5bd0', '916abd9e0325140b6c23cbbd9a743455', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.820Z","author":"local","expiresAt":"2026-12-31T17:29:02.815Z","id":"wxwbcwmmhtjgsvvbnxv","kind":"log","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.820Z","scope":"acme/web","status":"active","text":"One log entry","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 70, 1, 'recorded', '2026-12-24T17:29:02.835Z', 'gcbhwwsbmtjhspfzgrz', '7ecb9afa79dced3732376a4a6dc23d2b8f9205d9b7eeb4a3747f2012642c5bd0', 'cc190266259ca014735131bdc5e1714c639cbc16b914f4c486bd3da2b701bb94', '3de942c75a030a1fc412845461cf246865915c65ba72459ba7e8fcb3183829e1', '96493fe5d31d628c836386ade94395b8', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.835Z","author":"local","id":"gcbhwwsbmtjhspfzgrz","kind":"journal","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.835Z","scope":"acme/web","status":"active","text":"One journal entry","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 71, 1, 'recorded', '2026-12-24T17:29:02.868Z', 'xjmxrlcjjjbfrsdxwbf', '3de942c75a030a1fc412845461cf246865915c65ba72459ba7e8fcb3183829e1', '83ec1ccd734a3e6ccd19c38ab85e77fd8fea5c8fd180c59de86613dc0404496c', '2eb343e53aa5b081b23a9e8b9a0d6e0c030df031da7cb7580309699b5623243c', '324534b38ee13fe85dc28b9debc4c264', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.868Z","author":"local","id":"xjmxrlcjjjbfrsdxwbf","key":"tester","kind":"agent","metadata":{"card":{"name":"tester","skills":[{"id":"tests","name":"Write tests"}]}},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.868Z","scope":"acme/web","status":"active","text":"tester\nWrite tests","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 72, 1, 'recorded', '2026-12-24T17:29:02.887Z', 'pggqrghcdsqhfmmbfsz', '2eb343e53aa5b081b23a9e8b9a0d6e0c030df031da7cb7580309699b5623243c', '04d777c20584121e50a57e3628f264244c24ccc8bc99d1bdf5f10fef2204c52b', '822d3875389d1646b608913d5c814e5121da2318c30be63f15ac6b606d6aac4c', '00cee54decc954c8c440a56efb49ebd4', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:02.887Z","author":"local","id":"pggqrghcdsqhfmmbfsz","kind":"task","metadata":{"agent":null,"attempts":0,"correlationId":"pggqrghcdsqhfmmbfsz","maxAttempts":3,"stage":"open","tokensGiven":0,"tokensUsed":0},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.887Z","scope":"acme/web","status":"active","text":"Cover the parser","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('nxtstzjbcpzchqnlvrl', 73, 1, 'recorded', '2026-12-24T17:29:11.985Z', 'pnnlnxrgdnjfmdbrrsg', '822d3875389d1646b608913d5c814e5121da2318c30be63f15ac6b606d6aac4c', '709f644677362805d8bf113a8a3038cdc463fb466238a0eb3a77a39e73616409', 'd6643dab84bb4a09fceeb381656a91ab8906a522da6bf99e98a6a648123e22f3', '21e1c55ebb3bfd5775ad3aa3ef608ba5', '1:{"by":"local","memory":{"at":"2026-12-24T17:29:11.783Z","author":"local","id":"pnnlnxrgdnjfmdbrrsg","kind":"fact","origin":"bkvcdvwjzvrmgwqvwzx","recordedAt":"2026-12-24T17:29:11.985Z","scope":"acme/shared","status":"active","text":"This came from a peer","trust":"stated","version":1},"rule":"stated-by-caller","sync":{"from":"bkvcdvwjzvrmgwqvwzx"}}');
INSERT INTO cairn.entries VALUES ('pshrcslrjnpdftdjcjn', 3, 1, 'erased', '2026-12-24T17:29:12.308Z', 'cwhtdsmthskndmfxwtz', 'f653635f20ea31b497839f40b1bf37e50fa6d4296a0e7f2ab13fb1b7868d5101', '7c00e2e76deee785fa4243af0e077513ba0234de29cc34d06d7a29ebcc5d0c99', '2a2276d41ea152bb6b24fb835c086473c57cebaea0506136fa8aee7c7ebbbe19', 'c3ea6cafbd25f3dfbebcd9e1c3d3528f', '1:{"by":"local","erasure":"bApuN4SZFPXMqYXfaJydY1"}');
INSERT INTO cairn.entries VALUES ('pshrcslrjnpdftdjcjn', 1, 1, 'configured', '2026-12-24T17:29:12.236Z', NULL, '0000000000000000000000000000000000000000000000000000000000000000', '22d7668f7f8b71aaa0aaa3cf1a719464af2232f763a1e90600cd5b58b7cdd263', '8125d9dffcc53c0830b14bd12e965a433549279838951eb70f1cc379e0d37b45', NULL, NULL);
INSERT INTO cairn.erasures VALUES ('nxtstzjbcpzchqnlvrl', 'j_u5fmPUDhZeQTNGJVsWhZ', 'qfbwpwntvhrnchjwldg');
INSERT INTO cairn.grants VALUES ('acme', 'acme/web', 'team:acme/ops', false, '{"role": "reviewer", "scope": "acme/web", "subject": "team:acme/ops", "grantedAt": "2026-12-24T17:29:12.362Z", "grantedBy": "local"}');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'nvfnkhpfmvzxvbdzdcp', 'rmggkhljgbfqccjgtjc', 'source');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'blhlrgnxxxdjjwrzxpn', 'mgvgnzjnjtkdcvdmgjl', 'related');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'qwbpvqfpvnhhrsxjfgp', 'blhlrgnxxxdjjwrzxpn', 'subject');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'qwbpvqfpvnhhrsxjfgp', 'fwngrqjtjsjhmmcqqnj', 'object');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'xmbkgmlxpnwwqtxrrkw', 'wgjzjjkwtgwfhqjgmcf', 'source');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'xmbkgmlxpnwwqtxrrkw', 'vgpznlvnzztmcpkbslr', 'source');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'xmbkgmlxpnwwqtxrrkw', 'kfqzptzhzpkwrkjrcbx', 'source');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'xmbkgmlxpnwwqtxrrkw', 'sgqndmgxjhxlmlwhbpj', 'source');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'hbfprtzngkltcnmvzql', 'vcnqtpxhqhqphjrmfvq', 'attachment');
INSERT INTO cairn.links VALUES ('nxtstzjbcpzchqnlvrl', 'nktxplwspcctrnltrvm', 'dzfjbsqqnqknfglnbtc', 'source');
INSERT INTO cairn.marks VALUES ('nxtstzjbcpzchqnlvrl', 'departure', '4', '{"scope": "bo16eUCEXv2_ExdsRfOW2a/MTV97I1DT9qCxt95faiIRi"}', '2026-12-31 17:28:59.731+00');
INSERT INTO cairn.marks VALUES ('nxtstzjbcpzchqnlvrl', 'feedback', 'GiMwLbHrM6bCmmcua_gAeW', '1', '2026-12-25 17:29:00.897+00');
INSERT INTO cairn.marks VALUES ('nxtstzjbcpzchqnlvrl', 'session', 'hbfprtzngkltcnmvzql', '"2026-12-24T17:29:01.641Z"', '2027-01-24 17:29:01.641+00');
INSERT INTO cairn.marks VALUES ('nxtstzjbcpzchqnlvrl', 'session-size', 'hbfprtzngkltcnmvzql', '9692', '2027-01-23 17:29:01.646+00');
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","outputTokens"]', '13', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","inputTokens"]', '1858', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","calls"]', '1', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","cost"]', '0', NULL);
INSERT INTO cairn.marks VALUES ('nxtstzjbcpzchqnlvrl', 'sync', '_R3r1FWSc1E5WgkoUCJKEz', '["2.4771fc374162a19c30b166778308b269dd5f22e7e79cbeded92fcf61c89c5b61.8ETG_mFg98glMhUkv1mOTE", "73.d6643dab84bb4a09fceeb381656a91ab8906a522da6bf99e98a6a648123e22f3.8ETG_mFg98glMhUkv1mOTE"]', NULL);
INSERT INTO cairn.marks VALUES ('pshrcslrjnpdftdjcjn', 'departure', '3', '{"scope": "aOrAYsrgJiNadxBFHFwaGK"}', '2026-12-31 17:29:12.31+00');
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","calls"]', '2', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","inputTokens"]', '5250', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","cost"]', '0', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","outputTokens"]', '10', NULL);
INSERT INTO cairn.marks VALUES ('nxtstzjbcpzchqnlvrl', 'reflected', 'QsADYG6QY09oeZELWLeZ_F', '54', NULL);
INSERT INTO cairn.members VALUES ('acme', 'acme/ops', 'user:bo', true);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'wgjzjjkwtgwfhqjgmcf', 1, 0, 1, 1, '2026-12-24 17:28:59.493+00', '2025-03-01 09:30:00+00', NULL, NULL, 6, false, 'turn', 'active', NULL, 'CDIIRIhDg7EMQi_1odY6rS', NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2025-03-01T09:30:00.000Z","author":"local","id":"wgjzjjkwtgwfhqjgmcf","key":"home","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:28:59.493Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"I live in São João da Madeira 🏠","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'vgpznlvnzztmcpkbslr', 1, 1, 2, 2, '2026-12-24 17:28:59.493+00', '2025-03-01 09:31:00+00', NULL, NULL, 23, false, 'turn', 'active', NULL, 'Kwnys0WX96A8B8MP5TdTNH', NULL, 'monday', '1:Bo', '{speaker:Bo,session:monday}', '1:{"at":"2025-03-01T09:31:00.000Z","author":"local","id":"vgpznlvnzztmcpkbslr","key":"rate","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:28:59.493Z","scope":"acme/web","session":"monday","speaker":"Bo","status":"active","text":"系统支持外币汇率换算功能","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'rmggkhljgbfqccjgtjc', 1, 3, 5, 5, '2026-12-24 17:29:00.094+00', '2026-12-24 17:29:00.047+00', NULL, NULL, 4, false, 'document', 'active', NULL, '0-d9WCUywUG58D56WPhcXd', 'rOZAwgJKOeb7rgn5mVIr9h', 'rmggkhljgbfqccjgtjc', NULL, '{session:rmggkhljgbfqccjgtjc,"metadata:[\"chunks\",1]","metadata:[\"source\",\"refunds.md\"]"}', '1:{"at":"2026-12-24T17:29:00.047Z","author":"local","id":"rmggkhljgbfqccjgtjc","key":"document:58bc1184a72cae9c1e59","kind":"document","metadata":{"chunks":1,"source":"refunds.md"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.094Z","scope":"acme/web","session":"rmggkhljgbfqccjgtjc","status":"active","text":"refunds.md","title":"Refunds","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'nvfnkhpfmvzxvbdzdcp', 1, 4, 6, 6, '2026-12-24 17:29:00.094+00', '2026-12-24 17:29:00.047+00', NULL, NULL, 5, false, 'chunk', 'active', NULL, 'BFdMmLeXCMbzQplSepqIAC', NULL, 'rmggkhljgbfqccjgtjc', NULL, '{session:rmggkhljgbfqccjgtjc,"metadata:[\"lines\",[]]","metadata:[\"lines\",1]","metadata:[\"lines\",3]","metadata:[\"section\",[]]","metadata:[\"section\",\"Refunds\"]","metadata:[\"source\",\"refunds.md\"]"}', '1:{"at":"2026-12-24T17:29:00.047Z","author":"local","id":"nvfnkhpfmvzxvbdzdcp","key":"f67571f54497817a5c5e","kind":"chunk","metadata":{"lines":[1,3],"section":["Refunds"],"source":"refunds.md"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.094Z","scope":"acme/web","session":"rmggkhljgbfqccjgtjc","sources":["rmggkhljgbfqccjgtjc"],"status":"active","text":"# Refunds\n\nThey take 14 days.","title":"Refunds","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'tmrwwkxxwghqbjlpqlb', 1, 5, 7, 7, '2026-12-24 17:29:00.171+00', '2026-12-24 17:29:00.171+00', NULL, NULL, 4, false, 'commit', 'active', NULL, 'TQa_MdQA6RdpWDnBv1sqBP', NULL, NULL, NULL, '{"metadata:[\"changed\",1]","metadata:[\"files\",[]]","metadata:[\"files\",\"total.ts\"]","metadata:[\"folders\",[]]"}', '1:{"at":"2026-12-24T17:29:00.171Z","author":"local","id":"tmrwwkxxwghqbjlpqlb","key":"4c6f36a","kind":"commit","metadata":{"changed":1,"files":["total.ts"],"folders":[]},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.171Z","scope":"acme/web","status":"active","text":"Round totals down","title":"4c6f36a","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'bslfwclbqzsxgnwmvgz', 1, 6, 9, 9, '2026-12-24 17:29:00.264+00', '2026-12-24 17:29:00.264+00', NULL, NULL, 3, false, 'fact', 'active', NULL, NULL, 'sdVlsY7myYwvPPW3y8x-Ru', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.264Z","author":"local","id":"bslfwclbqzsxgnwmvgz","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.264Z","scope":"acme/web","status":"active","text":"One fact","title":"The fact","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'msksdrqxvxwxpgsfztg', 1, 7, 10, 10, '2026-12-24 17:29:00.298+00', '2026-12-24 17:29:00.298+00', NULL, NULL, 3, false, 'decision', 'active', NULL, NULL, 'wDlXw0VBGCCp2FCNV33E1P', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.298Z","author":"local","id":"msksdrqxvxwxpgsfztg","kind":"decision","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.298Z","scope":"acme/web","status":"active","text":"One decision","title":"The decision","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'lkgkfwvsvqrhxwjbxhx', 1, 8, 11, 11, '2026-12-24 17:29:00.354+00', '2026-12-24 17:29:00.354+00', NULL, NULL, 3, false, 'preference', 'active', NULL, NULL, 'Zn9sGzpSV_3aS4q4OrxuPR', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.354Z","author":"local","id":"lkgkfwvsvqrhxwjbxhx","kind":"preference","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.354Z","scope":"acme/web","status":"active","text":"One preference","title":"The preference","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'ldsjjkcnnxxjpkzpkhk', 1, 9, 12, 12, '2026-12-24 17:29:00.401+00', '2026-12-24 17:29:00.401+00', NULL, NULL, 3, false, 'convention', 'active', NULL, NULL, '9KZUNf5RgxTz59qBHLanHz', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.401Z","author":"local","id":"ldsjjkcnnxxjpkzpkhk","kind":"convention","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.401Z","scope":"acme/web","status":"active","text":"One convention","title":"The convention","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'fbqhqspsvfwdtjmbjcp', 1, 10, 13, 13, '2026-12-24 17:29:00.429+00', '2026-12-24 17:29:00.429+00', NULL, NULL, 3, false, 'state', 'active', NULL, NULL, 'sbnTY-givvvZ0UWYbTXH2y', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.429Z","author":"local","id":"fbqhqspsvfwdtjmbjcp","kind":"state","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.429Z","scope":"acme/web","status":"active","text":"One state","title":"The state","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'vdsnvczhrfpxqfbbbvk', 1, 11, 14, 14, '2026-12-24 17:29:00.464+00', '2026-12-24 17:29:00.464+00', NULL, NULL, 3, false, 'skill', 'active', NULL, NULL, 'YYO9bwn8bZa_ppAac1qyOS', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.464Z","author":"local","id":"vdsnvczhrfpxqfbbbvk","kind":"skill","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.464Z","scope":"acme/web","status":"active","text":"One skill","title":"The skill","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'vgrnlttdnzdzdfpfjfl', 1, 12, 15, 15, '2026-12-24 17:29:00.484+00', '2026-12-24 17:29:00.484+00', NULL, NULL, 3, false, 'intent', 'active', NULL, NULL, 'EiDFdd_eQCLg8A3P2N1VzX', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.484Z","author":"local","id":"vgrnlttdnzdzdfpfjfl","kind":"intent","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.484Z","scope":"acme/web","status":"active","text":"One intent","title":"The intent","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'qhkfgpmjnnlpfzvpwdg', 1, 13, 16, 16, '2026-12-24 17:29:00.518+00', '2026-12-24 17:29:00.518+00', NULL, NULL, 3, false, 'observation', 'active', NULL, NULL, 'Qp0T54ONdRZ5n49gq53Nlh', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.518Z","author":"local","id":"qhkfgpmjnnlpfzvpwdg","kind":"observation","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.518Z","scope":"acme/web","status":"active","text":"One observation","title":"The observation","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'fmzhmxvjvdmmptqrhkg', 1, 14, 17, 17, '2026-12-24 17:29:00.545+00', '2026-12-24 17:29:00.545+00', NULL, NULL, 3, false, 'note', 'active', NULL, NULL, 'SCJwfw-MoNn40gpHLu7Tmv', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.545Z","author":"local","id":"fmzhmxvjvdmmptqrhkg","kind":"note","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.545Z","scope":"acme/web","status":"active","text":"One note","title":"The note","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'cljkzbdknghhzdnnzwb', 1, 16, 19, 19, '2026-12-24 17:29:00.603+00', '2026-12-24 17:29:00.603+00', NULL, NULL, 3, false, 'spec', 'active', NULL, NULL, 'ZozPNRO95JZ40VnlxNL_Uc', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.603Z","author":"local","id":"cljkzbdknghhzdnnzwb","kind":"spec","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.603Z","scope":"acme/web","status":"active","text":"One spec","title":"The spec","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'hsmnkzlzwvvpkxdbwsn', 1, 17, 20, 20, '2026-12-24 17:29:00.628+00', '2026-12-24 17:29:00.628+00', NULL, NULL, 3, false, 'service', 'active', NULL, NULL, 'w7zvcpYp-BQCmdb9gugK3c', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.628Z","author":"local","id":"hsmnkzlzwvvpkxdbwsn","kind":"service","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.628Z","scope":"acme/web","status":"active","text":"One service","title":"The service","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'fpzfgwrmqfngxqsglbt', 1, 18, 21, 21, '2026-12-24 17:29:00.661+00', '2026-12-24 17:29:00.661+00', NULL, NULL, 3, false, 'instruction', 'candidate', NULL, NULL, 'qNB6zSyize4dX2sq5WP69K', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.661Z","author":"local","id":"fpzfgwrmqfngxqsglbt","kind":"instruction","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.661Z","scope":"acme/web","status":"candidate","text":"One instruction","title":"The instruction","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'drmhtdmlqcddccbtcbp', 1, 19, 22, 22, '2026-12-24 17:29:00.72+00', '2026-12-24 17:29:00.72+00', NULL, NULL, 3, false, 'recipe', 'active', NULL, NULL, 'AQClR27oXrmg1g-ywKF6nX', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:00.720Z","author":"local","id":"drmhtdmlqcddccbtcbp","kind":"recipe","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.720Z","scope":"acme/web","status":"active","text":"One recipe","title":"The recipe","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'fkmkqpccmgnwvxqktrw', 1, 20, 23, 25, '2026-12-24 17:29:00.799+00', '2020-01-01 00:00:00+00', '2024-01-01 00:00:00+00', NULL, 6, false, 'fact', 'superseded', NULL, NULL, 'uP_0LjIlKhVWVwU0sFCo5d', NULL, NULL, '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2020-01-01T00:00:00.000Z","author":"local","id":"fkmkqpccmgnwvxqktrw","kind":"fact","metadata":{"call":{"minute":3}},"object":"Porto","origin":"nxtstzjbcpzchqnlvrl","predicate":"lives in","recordedAt":"2026-12-24T17:29:00.773Z","scope":"acme/web","status":"superseded","subject":"Ana","tags":["home"],"text":"Ana lives in Porto","trust":"stated","version":1,"supersededBy":"qwbpvqfpvnhhrsxjfgp","validTo":"2024-01-01T00:00:00.000Z"}', NULL, 1, NULL, '04neuVC8FBu9t9W106TdFK', '9Kb4ngvoQU7d4kJMxpy1Z0');
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'splgvssjcrcvnxjhdbl', 1, 24, 29, 29, '2026-12-24 17:29:01.068+00', '2026-12-24 17:29:01.068+00', NULL, NULL, 2, false, 'counter', 'active', NULL, 'B1doEsapK0ObIvFmBgCE3G', 'issqmgIhzttZ2HVyhIsrON', NULL, NULL, '{"metadata:[\"last\",2]"}', '1:{"at":"2026-12-24T17:29:01.068Z","author":"local","classification":"public","id":"splgvssjcrcvnxjhdbl","key":"adr","kind":"counter","metadata":{"last":2},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.068Z","scope":"acme/web","status":"active","text":"Decision records","trust":"stated","version":1}', NULL, 0, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'ndkjphwrxmpljhqtcgk', 1, 15, 18, 30, '2026-12-24 17:29:01.068+00', '2026-12-24 17:29:00.579+00', NULL, NULL, 3, false, 'adr', 'active', NULL, NULL, 'DrgKLHv4fahXaS0FiFYp1y', NULL, NULL, '{"metadata:[\"number\",1]"}', '1:{"at":"2026-12-24T17:29:00.579Z","author":"local","id":"ndkjphwrxmpljhqtcgk","kind":"adr","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.579Z","scope":"acme/web","status":"active","text":"One adr","title":"The adr","trust":"stated","version":2,"metadata":{"number":1}}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'jqbmvjmfqfkmtgdrdhc', 1, 23, 28, 31, '2026-12-24 17:29:01.068+00', '2026-12-24 17:29:01.022+00', NULL, NULL, 6, false, 'adr', 'active', NULL, NULL, '6ozJqdLOFm3x0mfKo3iX_U', NULL, NULL, '{"metadata:[\"affects\",\"billing/**\"]","metadata:[\"number\",2]","metadata:[\"status\",\"accepted\"]"}', '1:{"at":"2026-12-24T17:29:01.022Z","author":"local","id":"jqbmvjmfqfkmtgdrdhc","kind":"adr","metadata":{"affects":"billing/**","number":2,"status":"accepted"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.022Z","scope":"acme/web","status":"active","text":"Floats round badly.","title":"Keep money in cents","trust":"stated","version":2}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'mgvgnzjnjtkdcvdmgjl', 1, 25, 32, 32, '2026-12-24 17:29:01.147+00', '2026-12-24 17:29:01.147+00', NULL, NULL, 1, false, 'entity', 'active', NULL, NULL, '4G31fj1hoMJtkOII6zZej1', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.147Z","author":"local","id":"mgvgnzjnjtkdcvdmgjl","kind":"entity","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.147Z","scope":"acme/web","status":"active","text":"Billing","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'blhlrgnxxxdjjwrzxpn', 1, 22, 27, 33, '2026-12-24 17:29:01.147+00', '2026-12-24 17:29:00.961+00', NULL, NULL, 2, false, 'entity', 'active', NULL, NULL, 'tqr7hkosxqq44_tULx0jP5', NULL, NULL, '{}', '1:{"aliases":["Aninhas"],"at":"2026-12-24T17:29:00.961Z","author":"local","id":"blhlrgnxxxdjjwrzxpn","kind":"entity","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.961Z","scope":"acme/web","status":"active","text":"Ana","trust":"stated","version":1,"links":[{"label":"owns","to":"mgvgnzjnjtkdcvdmgjl","type":"related"}]}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'xqpchsqhmhmxnbshrnl', 1, 31, 44, 44, '2026-12-24 17:29:01.393+00', '2026-12-24 17:29:01.393+00', NULL, NULL, 2, false, 'fact', 'active', NULL, NULL, 'zDQcq_fScH6MV_A__pcww8', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.393Z","author":"local","classification":"confidential","id":"xqpchsqhmhmxnbshrnl","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","private":true,"privateTo":"local","recordedAt":"2026-12-24T17:29:01.393Z","scope":"acme/web","status":"active","text":"Kept close","trust":"stated","version":1}', 'local', 2, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'mdfgqzdhpgkfttwtxqx', 1, 26, 34, 35, '2026-12-24 17:29:01.191+00', '2026-12-24 17:29:01.17+00', NULL, NULL, 1, false, 'fact', 'trashed', NULL, NULL, '5c-3oBgXnM-OzDDIhlbtUz', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.170Z","author":"local","id":"mdfgqzdhpgkfttwtxqx","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.170Z","scope":"acme/web","status":"trashed","text":"In the trash","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'rlmgvhvpzrhbntgkksc', 1, 27, 36, 38, '2026-12-24 17:29:01.249+00', '2026-12-24 17:29:01.212+00', NULL, NULL, 1, false, 'fact', 'active', NULL, NULL, '5ErwmfQIf3zODChFij5WbW', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.212Z","author":"local","id":"rlmgvhvpzrhbntgkksc","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.212Z","scope":"acme/web","status":"active","text":"Out of the trash","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'pxhvlnjggbnfdvpswmt', 1, 28, 39, 40, '2026-12-24 17:29:01.294+00', '2026-12-24 17:29:01.27+00', NULL, NULL, 1, false, 'fact', 'active', NULL, NULL, 'E6jrw0flGJZVmfpUpSU4Wh', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.270Z","author":"local","id":"pxhvlnjggbnfdvpswmt","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.270Z","scope":"acme/web","status":"active","text":"To approve","trust":"reviewed","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'hdlbzhstrwkgfxzcjqs', 1, 29, 41, 42, '2026-12-24 17:29:01.336+00', '2026-12-24 17:29:01.309+00', NULL, NULL, 1, false, 'fact', 'rejected', NULL, NULL, 'PraGzaLkadK5hU9B2T3-kb', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.309Z","author":"local","id":"hdlbzhstrwkgfxzcjqs","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.309Z","scope":"acme/web","status":"rejected","text":"To reject","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'crzpvjmtpbqfzdxhmcb', 1, 30, 43, 43, '2026-12-24 17:29:01.357+00', '2026-12-24 17:29:01.357+00', NULL, NULL, 2, false, 'fact', 'candidate', NULL, NULL, 'zvjR-l6LOg2YnTRrZHi5_v', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.357Z","author":"local","id":"crzpvjmtpbqfzdxhmcb","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.357Z","scope":"acme/web","status":"candidate","text":"Still waiting","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'mvwdktwjbpwkdffjmvg', 47, 0, 45, 47, '2026-12-24 17:29:01.467+00', '2026-12-24 17:29:01.413+00', NULL, NULL, 3, false, 'state', 'archived', NULL, NULL, '4pFDhaFXbpVXWUNUe1QpM-', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.413Z","author":"local","id":"mvwdktwjbpwkdffjmvg","kind":"state","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.413Z","scope":"acme/attic","status":"archived","text":"Long since faded","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'rpksrhtbptjmlsxbvsc', 1, 34, 50, 50, '2026-12-24 17:29:01.585+00', '2026-12-24 17:29:01.585+00', NULL, NULL, 2, false, 'intention', 'active', NULL, NULL, 'tXcIL-Gsm1w44f38RD2mn8', NULL, NULL, '{"metadata:[\"dueAt\",\"2999-01-01T09:00:00.000Z\"]","metadata:[\"stage\",\"waiting\"]","metadata:[\"timeZone\",\"UTC\"]"}', '1:{"at":"2026-12-24T17:29:01.585Z","author":"local","id":"rpksrhtbptjmlsxbvsc","kind":"intention","metadata":{"dueAt":"2999-01-01T09:00:00.000Z","stage":"waiting","timeZone":"UTC"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.585Z","scope":"acme/web","status":"active","text":"Renew the certificate","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'kfqzptzhzpkwrkjrcbx', 1, 35, 51, 51, '2026-12-24 17:29:01.619+00', '2026-12-24 17:29:01.619+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"kfqzptzhzpkwrkjrcbx","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 1 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'sgqndmgxjhxlmlwhbpj', 1, 36, 52, 52, '2026-12-24 17:29:01.619+00', '2026-12-24 17:29:01.619+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"sgqndmgxjhxlmlwhbpj","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 2 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'mlfcqzfhtxzvhdtcctn', 1, 37, 53, 53, '2026-12-24 17:29:01.619+00', '2026-12-24 17:29:01.619+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"mlfcqzfhtxzvhdtcctn","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 3 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'rjhnjfpcpzcpwwkgbww', 1, 38, 54, 54, '2026-12-24 17:29:01.619+00', '2026-12-24 17:29:01.619+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T17:29:01.619Z","author":"local","id":"rjhnjfpcpzcpwwkgbww","kind":"turn","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.619Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 4 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'npwnnqcljrzkfsptkzr', 1, 33, 49, 55, '2026-12-24 17:29:01.687+00', '2026-12-24 17:29:01.555+00', NULL, NULL, 2, false, 'intention', 'active', NULL, NULL, '_bQGKBzA6e7yiXzVhjCGkt', NULL, NULL, '{"metadata:[\"firedAt\",\"2026-12-24T17:29:01.683Z\"]","metadata:[\"stage\",\"open\"]","metadata:[\"topic\",[]]","metadata:[\"topic\",\"release\"]"}', '1:{"at":"2026-12-24T17:29:01.555Z","author":"local","id":"npwnnqcljrzkfsptkzr","kind":"intention","metadata":{"firedAt":"2026-12-24T17:29:01.683Z","stage":"open","topic":["release"]},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.555Z","scope":"acme/web","status":"active","text":"Warn the testers","trust":"stated","version":2}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'vcnqtpxhqhqphjrmfvq', 1, 39, 56, 56, '2026-12-24 17:29:01.711+00', '2026-12-24 17:29:01.711+00', NULL, NULL, 5, false, 'attachment', 'active', NULL, 'Ct4a-VBioz_UsvNUF-dK19', 'kIVpcZX6aj1PwHN4RTlznD', NULL, NULL, '{"metadata:[\"bytes\",6]","metadata:[\"mediaType\",\"application/octet-stream\"]",xe11xPYTW34pjoCNYEsYr-}', '1:{"at":"2026-12-24T17:29:01.711Z","author":"local","data":"aGVsbG8K","id":"vcnqtpxhqhqphjrmfvq","key":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03","kind":"attachment","metadata":{"bytes":6,"mediaType":"application/octet-stream","sha256":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.711Z","scope":"acme/web","status":"active","text":"application/octet-stream","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'qwbpvqfpvnhhrsxjfgp', 1, 21, 24, 60, '2026-12-24 17:29:01.849+00', '2024-01-01 00:00:00+00', NULL, NULL, 6, true, 'fact', 'active', NULL, NULL, 'ZBGABo1iCS990MAj55zEVN', NULL, NULL, '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"qwbpvqfpvnhhrsxjfgp","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"nxtstzjbcpzchqnlvrl","predicate":"lives in","recordedAt":"2026-12-24T17:29:00.799Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":2,"importance":0.9,"pinned":true,"links":[{"to":"blhlrgnxxxdjjwrzxpn","type":"subject"},{"to":"fwngrqjtjsjhmmcqqnj","type":"object"}]}', NULL, 1, NULL, '04neuVC8FBu9t9W106TdFK', 'gfTk-OcDgrZOGIPNummUlO');
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'fwngrqjtjsjhmmcqqnj', 1, 40, 59, 59, '2026-12-24 17:29:01.849+00', '2026-12-24 17:29:01.849+00', NULL, NULL, 1, false, 'entity', 'active', NULL, NULL, 'r012i7-d0-GG3vA2dk6rdi', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:01.849Z","author":"cairn","id":"fwngrqjtjsjhmmcqqnj","kind":"entity","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.849Z","scope":"acme/web","status":"active","text":"Lisbon","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'xmbkgmlxpnwwqtxrrkw', 1, 41, 61, 61, '2026-12-24 17:29:01.964+00', '2026-12-24 17:29:01.964+00', NULL, NULL, 3, false, 'summary', 'active', NULL, 'APJVtL8MMEEWVY_r4ftnap', 'DdctakvlNhTObMhvCZz3aD', 'monday', NULL, '{session:monday,"metadata:[\"recordedAt\",\"2026-12-24T17:29:01.619Z\"]","metadata:[\"through\",\"sgqndmgxjhxlmlwhbpj\"]"}', '1:{"at":"2026-12-24T17:29:01.964Z","author":"cairn","id":"xmbkgmlxpnwwqtxrrkw","key":"monday","kind":"summary","metadata":{"recordedAt":"2026-12-24T17:29:01.619Z","through":"sgqndmgxjhxlmlwhbpj"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.964Z","scope":"acme/web","session":"monday","sources":["wgjzjjkwtgwfhqjgmcf","vgpznlvnzztmcpkbslr","kfqzptzhzpkwrkjrcbx","sgqndmgxjhxlmlwhbpj"],"status":"active","text":"Ana planned the release.","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'hbfprtzngkltcnmvzql', 1, 32, 48, 62, '2026-12-24 17:29:02.687+00', '2026-12-24 17:29:01.525+00', NULL, NULL, 1, false, 'session', 'active', NULL, 'HZXdq9_bdo_HPmUQDqyFPy', '6CNZYbG1thl8PGQtOOF5RT', 'monday', NULL, '{session:monday,"metadata:[\"activeAt\",\"2026-12-24T17:29:01.641Z\"]","metadata:[\"endedAt\",\"2026-12-24T17:29:02.674Z\"]","metadata:[\"stage\",\"ended\"]","metadata:[\"state\",{}]","metadata:[\"state\",\"step\",\"pay\"]"}', '1:{"at":"2026-12-24T17:29:01.525Z","author":"local","id":"hbfprtzngkltcnmvzql","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T17:29:01.641Z","endedAt":"2026-12-24T17:29:02.674Z","stage":"ended","state":{"step":"pay"}},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.525Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":2,"links":[{"label":"hello.txt","to":"vcnqtpxhqhqphjrmfvq","type":"attachment"}]}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'dzfjbsqqnqknfglnbtc', 1, 42, 63, 63, '2026-12-24 17:29:02.687+00', '2026-12-24 17:29:02.687+00', NULL, NULL, 1, false, 'thread', 'active', NULL, NULL, '8-kQQU1F1pQKxZ60oW0s_q', 'monday', NULL, '{session:monday,"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T17:29:02.687Z","author":"local","id":"dzfjbsqqnqknfglnbtc","kind":"thread","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.687Z","scope":"acme/web","session":"monday","status":"active","text":"Ship it","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'nktxplwspcctrnltrvm', 1, 43, 64, 64, '2026-12-24 17:29:02.687+00', '2026-12-24 17:29:02.687+00', NULL, NULL, 4, false, 'handoff', 'active', NULL, 'KBfau_VVCNy-Z5sbZR1XDT', 'X8GJ385v4QEwRW6BX_pJHM', 'monday', NULL, '{session:monday}', '1:{"at":"2026-12-24T17:29:02.687Z","author":"local","id":"nktxplwspcctrnltrvm","key":"monday","kind":"handoff","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.687Z","scope":"acme/web","session":"monday","sources":["dzfjbsqqnqknfglnbtc"],"status":"active","text":"Done: Planned the release\nOpen: Ship it","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'tnlzhbcmwlgmwnjxqwz', 1, 44, 65, 65, '2026-12-24 17:29:02.734+00', '2026-12-24 17:29:02.734+00', NULL, NULL, 2, false, 'thread', 'active', NULL, NULL, 'vqj0i6U6jM3XxDyVXothq-', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T17:29:02.734Z","author":"local","id":"tnlzhbcmwlgmwnjxqwz","kind":"thread","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.734Z","scope":"acme/web","status":"active","text":"One thread","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'fhbzxrssxnltnlthrgs', 1, 45, 66, 66, '2026-12-24 17:29:02.755+00', '2026-12-24 17:29:02.755+00', NULL, NULL, 2, false, 'goal', 'active', NULL, NULL, 'dR3nWqEPdrXpGI9c-aYXjB', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T17:29:02.755Z","author":"local","id":"fhbzxrssxnltnlthrgs","kind":"goal","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.755Z","scope":"acme/web","status":"active","text":"One goal","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'psdkscczsgdfxzzxctn', 1, 46, 67, 67, '2026-12-24 17:29:02.776+00', '2026-12-24 17:29:02.776+00', NULL, NULL, 2, false, 'question', 'active', NULL, NULL, 'cSd7V1VChtryefUP-P1hUe', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T17:29:02.776Z","author":"local","id":"psdkscczsgdfxzzxctn","kind":"question","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.776Z","scope":"acme/web","status":"active","text":"One question","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'mcjstbpclmnpnzhwcdg', 1, 47, 68, 68, '2026-12-24 17:29:02.795+00', '2026-12-24 17:29:02.795+00', NULL, NULL, 2, false, 'hypothesis', 'active', NULL, NULL, 'DUTR_R64wk9bDUS4e4nqMC', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T17:29:02.795Z","author":"local","id":"mcjstbpclmnpnzhwcdg","kind":"hypothesis","metadata":{"stage":"open"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.795Z","scope":"acme/web","status":"active","text":"One hypothesis","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'wxwbcwmmhtjgsvvbnxv', 1, 48, 69, 69, '2026-12-24 17:29:02.82+00', '2026-12-24 17:29:02.82+00', NULL, '2026-12-31 17:29:02.815+00', 3, false, 'log', 'active', NULL, NULL, '1r6SEn4YRYlsFTqFHZKIcs', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:02.820Z","author":"local","expiresAt":"2026-12-31T17:29:02.815Z","id":"wxwbcwmmhtjgsvvbnxv","kind":"log","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.820Z","scope":"acme/web","status":"active","text":"One log entry","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'gcbhwwsbmtjhspfzgrz', 1, 49, 70, 70, '2026-12-24 17:29:02.835+00', '2026-12-24 17:29:02.835+00', NULL, NULL, 3, false, 'journal', 'active', NULL, NULL, 'Xv-BZSXs56PirRDBV-Mw8j', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:02.835Z","author":"local","id":"gcbhwwsbmtjhspfzgrz","kind":"journal","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.835Z","scope":"acme/web","status":"active","text":"One journal entry","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'xjmxrlcjjjbfrsdxwbf', 1, 50, 71, 71, '2026-12-24 17:29:02.868+00', '2026-12-24 17:29:02.868+00', NULL, NULL, 3, false, 'agent', 'active', NULL, 'x2oeIR8On31r9rfDDtIJ8H', 'OnID3AKJ5xAKjCTXH0IyHn', NULL, NULL, '{"metadata:[\"card\",{}]","metadata:[\"card\",\"name\",\"tester\"]","metadata:[\"card\",\"skills\",[]]","metadata:[\"card\",\"skills\",{}]","metadata:[\"card\",\"skills\",\"id\",\"tests\"]","metadata:[\"card\",\"skills\",\"name\",\"Write tests\"]"}', '1:{"at":"2026-12-24T17:29:02.868Z","author":"local","id":"xjmxrlcjjjbfrsdxwbf","key":"tester","kind":"agent","metadata":{"card":{"name":"tester","skills":[{"id":"tests","name":"Write tests"}]}},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.868Z","scope":"acme/web","status":"active","text":"tester\nWrite tests","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'pggqrghcdsqhfmmbfsz', 1, 51, 72, 72, '2026-12-24 17:29:02.887+00', '2026-12-24 17:29:02.887+00', NULL, NULL, 2, false, 'task', 'active', NULL, NULL, 'ND6qBlDjg81ez-TKAMHt_1', NULL, NULL, '{"metadata:[\"agent\",null]","metadata:[\"attempts\",0]","metadata:[\"correlationId\",\"pggqrghcdsqhfmmbfsz\"]","metadata:[\"maxAttempts\",3]","metadata:[\"stage\",\"open\"]","metadata:[\"tokensGiven\",0]","metadata:[\"tokensUsed\",0]"}', '1:{"at":"2026-12-24T17:29:02.887Z","author":"local","id":"pggqrghcdsqhfmmbfsz","kind":"task","metadata":{"agent":null,"attempts":0,"correlationId":"pggqrghcdsqhfmmbfsz","maxAttempts":3,"stage":"open","tokensGiven":0,"tokensUsed":0},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:02.887Z","scope":"acme/web","status":"active","text":"Cover the parser","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('nxtstzjbcpzchqnlvrl', 'pnnlnxrgdnjfmdbrrsg', 73, 0, 73, 73, '2026-12-24 17:29:11.985+00', '2026-12-24 17:29:11.783+00', NULL, NULL, 2, false, 'fact', 'active', NULL, NULL, '77nc8dEe5gssLDMEYjydYj', NULL, NULL, '{}', '1:{"at":"2026-12-24T17:29:11.783Z","author":"local","id":"pnnlnxrgdnjfmdbrrsg","kind":"fact","origin":"bkvcdvwjzvrmgwqvwzx","recordedAt":"2026-12-24T17:29:11.985Z","scope":"acme/shared","status":"active","text":"This came from a peer","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.migrations VALUES ('0001-ledger-and-indexes', '2026-12-24T17:28:59.210Z');
INSERT INTO cairn.migrations VALUES ('0002-receipt-positions', '2026-12-24T17:28:59.213Z');
INSERT INTO cairn.migrations VALUES ('0003-links-and-marks', '2026-12-24T17:28:59.288Z');
INSERT INTO cairn.migrations VALUES ('0004-usage', '2026-12-24T17:28:59.300Z');
INSERT INTO cairn.migrations VALUES ('0005-access-and-audit', '2026-12-24T17:28:59.366Z');
INSERT INTO cairn.migrations VALUES ('0006-erasure', '2026-12-24T17:28:59.383Z');
INSERT INTO cairn.migrations VALUES ('0007-encryption', '2026-12-24T17:28:59.400Z');
INSERT INTO cairn.migrations VALUES ('0008-statements', '2026-12-24T17:28:59.410Z');
INSERT INTO cairn.migrations VALUES ('0009-admission', '2026-12-24T17:28:59.412Z');
INSERT INTO cairn.migrations VALUES ('0010-kinds', '2026-12-24T17:28:59.418Z');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'fkmkqpccmgnwvxqktrw', 23, '2026-12-24 17:29:00.773+00', '2026-12-24 17:29:00.799+00', '2020-01-01 00:00:00+00', NULL, NULL, false, 'fact', 'active', '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2020-01-01T00:00:00.000Z","author":"local","id":"fkmkqpccmgnwvxqktrw","kind":"fact","metadata":{"call":{"minute":3}},"object":"Porto","origin":"nxtstzjbcpzchqnlvrl","predicate":"lives in","recordedAt":"2026-12-24T17:29:00.773Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Porto","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'qwbpvqfpvnhhrsxjfgp', 24, '2026-12-24 17:29:00.799+00', '2026-12-24 17:29:00.843+00', '2024-01-01 00:00:00+00', NULL, NULL, false, 'fact', 'active', '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"qwbpvqfpvnhhrsxjfgp","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"nxtstzjbcpzchqnlvrl","predicate":"lives in","recordedAt":"2026-12-24T17:29:00.799Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'ndkjphwrxmpljhqtcgk', 18, '2026-12-24 17:29:00.579+00', '2026-12-24 17:29:01.068+00', '2026-12-24 17:29:00.579+00', NULL, NULL, false, 'adr', 'active', '{}', '1:{"at":"2026-12-24T17:29:00.579Z","author":"local","id":"ndkjphwrxmpljhqtcgk","kind":"adr","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.579Z","scope":"acme/web","status":"active","text":"One adr","title":"The adr","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'jqbmvjmfqfkmtgdrdhc', 28, '2026-12-24 17:29:01.022+00', '2026-12-24 17:29:01.068+00', '2026-12-24 17:29:01.022+00', NULL, NULL, false, 'adr', 'active', '{"metadata:[\"affects\",\"billing/**\"]","metadata:[\"status\",\"accepted\"]"}', '1:{"at":"2026-12-24T17:29:01.022Z","author":"local","id":"jqbmvjmfqfkmtgdrdhc","kind":"adr","metadata":{"affects":"billing/**","status":"accepted"},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.022Z","scope":"acme/web","status":"active","text":"Floats round badly.","title":"Keep money in cents","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'blhlrgnxxxdjjwrzxpn', 27, '2026-12-24 17:29:00.961+00', '2026-12-24 17:29:01.147+00', '2026-12-24 17:29:00.961+00', NULL, NULL, false, 'entity', 'active', '{}', '1:{"aliases":["Aninhas"],"at":"2026-12-24T17:29:00.961Z","author":"local","id":"blhlrgnxxxdjjwrzxpn","kind":"entity","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:00.961Z","scope":"acme/web","status":"active","text":"Ana","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'mdfgqzdhpgkfttwtxqx', 34, '2026-12-24 17:29:01.17+00', '2026-12-24 17:29:01.191+00', '2026-12-24 17:29:01.17+00', NULL, NULL, false, 'fact', 'active', '{}', '1:{"at":"2026-12-24T17:29:01.170Z","author":"local","id":"mdfgqzdhpgkfttwtxqx","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.170Z","scope":"acme/web","status":"active","text":"In the trash","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'rlmgvhvpzrhbntgkksc', 36, '2026-12-24 17:29:01.212+00', '2026-12-24 17:29:01.233+00', '2026-12-24 17:29:01.212+00', NULL, NULL, false, 'fact', 'active', '{}', '1:{"at":"2026-12-24T17:29:01.212Z","author":"local","id":"rlmgvhvpzrhbntgkksc","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.212Z","scope":"acme/web","status":"active","text":"Out of the trash","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'rlmgvhvpzrhbntgkksc', 37, '2026-12-24 17:29:01.233+00', '2026-12-24 17:29:01.249+00', '2026-12-24 17:29:01.212+00', NULL, NULL, false, 'fact', 'trashed', '{}', '1:{"at":"2026-12-24T17:29:01.212Z","author":"local","id":"rlmgvhvpzrhbntgkksc","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.212Z","scope":"acme/web","status":"trashed","text":"Out of the trash","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'pxhvlnjggbnfdvpswmt', 39, '2026-12-24 17:29:01.27+00', '2026-12-24 17:29:01.294+00', '2026-12-24 17:29:01.27+00', NULL, NULL, false, 'fact', 'candidate', '{}', '1:{"at":"2026-12-24T17:29:01.270Z","author":"local","id":"pxhvlnjggbnfdvpswmt","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.270Z","scope":"acme/web","status":"candidate","text":"To approve","trust":"derived","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'hdlbzhstrwkgfxzcjqs', 41, '2026-12-24 17:29:01.309+00', '2026-12-24 17:29:01.336+00', '2026-12-24 17:29:01.309+00', NULL, NULL, false, 'fact', 'candidate', '{}', '1:{"at":"2026-12-24T17:29:01.309Z","author":"local","id":"hdlbzhstrwkgfxzcjqs","kind":"fact","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.309Z","scope":"acme/web","status":"candidate","text":"To reject","trust":"derived","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'mvwdktwjbpwkdffjmvg', 45, '2026-12-24 17:29:01.413+00', '2026-12-24 17:29:01.451+00', '2026-12-24 17:29:01.413+00', NULL, NULL, false, 'state', 'active', '{}', '1:{"at":"2026-12-24T17:29:01.413Z","author":"local","id":"mvwdktwjbpwkdffjmvg","kind":"state","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.413Z","scope":"acme/old","status":"active","text":"Long since faded","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'mvwdktwjbpwkdffjmvg', 46, '2026-12-24 17:29:01.451+00', '2026-12-24 17:29:01.467+00', '2026-12-24 17:29:01.413+00', NULL, NULL, false, 'state', 'archived', '{}', '1:{"at":"2026-12-24T17:29:01.413Z","author":"local","id":"mvwdktwjbpwkdffjmvg","kind":"state","origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.413Z","scope":"acme/old","status":"archived","text":"Long since faded","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'npwnnqcljrzkfsptkzr', 49, '2026-12-24 17:29:01.555+00', '2026-12-24 17:29:01.687+00', '2026-12-24 17:29:01.555+00', NULL, NULL, false, 'intention', 'active', '{"metadata:[\"stage\",\"waiting\"]","metadata:[\"topic\",[]]","metadata:[\"topic\",\"release\"]"}', '1:{"at":"2026-12-24T17:29:01.555Z","author":"local","id":"npwnnqcljrzkfsptkzr","kind":"intention","metadata":{"stage":"waiting","topic":["release"]},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.555Z","scope":"acme/web","status":"active","text":"Warn the testers","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'hbfprtzngkltcnmvzql', 48, '2026-12-24 17:29:01.525+00', '2026-12-24 17:29:01.711+00', '2026-12-24 17:29:01.525+00', NULL, NULL, false, 'session', 'active', '{session:monday,"metadata:[\"activeAt\",\"2026-12-24T17:29:01.513Z\"]","metadata:[\"stage\",\"open\"]","metadata:[\"state\",{}]","metadata:[\"state\",\"step\",\"pay\"]"}', '1:{"at":"2026-12-24T17:29:01.525Z","author":"local","id":"hbfprtzngkltcnmvzql","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T17:29:01.513Z","stage":"open","state":{"step":"pay"}},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.525Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'qwbpvqfpvnhhrsxjfgp', 26, '2026-12-24 17:29:00.843+00', '2026-12-24 17:29:01.849+00', '2024-01-01 00:00:00+00', NULL, NULL, true, 'fact', 'active', '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"qwbpvqfpvnhhrsxjfgp","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"nxtstzjbcpzchqnlvrl","predicate":"lives in","recordedAt":"2026-12-24T17:29:00.799Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":2,"importance":0.9,"pinned":true}');
INSERT INTO cairn.past_states VALUES ('nxtstzjbcpzchqnlvrl', 'hbfprtzngkltcnmvzql', 57, '2026-12-24 17:29:01.711+00', '2026-12-24 17:29:02.687+00', '2026-12-24 17:29:01.525+00', NULL, NULL, false, 'session', 'active', '{session:monday,"metadata:[\"activeAt\",\"2026-12-24T17:29:01.513Z\"]","metadata:[\"stage\",\"open\"]","metadata:[\"state\",{}]","metadata:[\"state\",\"step\",\"pay\"]"}', '1:{"at":"2026-12-24T17:29:01.525Z","author":"local","id":"hbfprtzngkltcnmvzql","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T17:29:01.513Z","stage":"open","state":{"step":"pay"}},"origin":"nxtstzjbcpzchqnlvrl","recordedAt":"2026-12-24T17:29:01.525Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":1,"links":[{"label":"hello.txt","to":"vcnqtpxhqhqphjrmfvq","type":"attachment"}]}');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'sao', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'joao', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'da', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'madeira', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '🏠', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '系统', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '统支', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '支持', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '持外', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '外币', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '币汇', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '汇率', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '率换', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '换算', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '算功', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '功能', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '系', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '统', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '支', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '持', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '外', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '币', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '汇', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '率', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '换', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '算', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '功', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '能', '\x0041');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'refund', '\x00c20102');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'refunds.md', '\x00c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'md', '\x00c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'take', '\x0101');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '14', '\x0101');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'day', '\x0101');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '4c6f36a', '\x0141');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'total', '\x0141');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'down', '\x0141');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'fact', '\x0182');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'prefer', '\x0202');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'convent', '\x0242');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'live', '\x000105010541');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'state', '\x0282');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '?name', '\x000105010541');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'skill', '\x02c2');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'round', '\x014105c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'intent', '\x0302');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'decis', '\x01c20601');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'observ', '\x0342');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'note', '\x0382');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'trash', '\x068106c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'adr', '\x03c2');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'approv', '\x0701');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'spec', '\x0402');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'reject', '\x0741');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'servic', '\x0442');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'still', '\x0781');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'instruct', '\x0482');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'wait', '\x0781');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 47, 0, 'long', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 47, 0, 'sinc', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 47, 0, 'fade', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 47, 0, '?time', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'monday', '\x0801');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '?time', '\x01010801');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'renew', '\x0881');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '?number', '\x0101014108c1090109410981');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'one', '\x018101c102010241028102c103010341038103c104010441048104c10b010b410b810bc10c010c41');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'recip', '\x04c2');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'porto', '\x0502');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'home', '\x05010541');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'aninha', '\x0581');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'name ana', '\x0581');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'name aninhas', '\x0581');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'money', '\x05c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'cent', '\x05c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'float', '\x05c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'bad', '\x05c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'record', '\x0601');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'bill', '\x0641');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'name billing', '\x0641');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'keep', '\x05c107c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'close', '\x07c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'warn', '\x0841');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'lisbon', '\x05420a01');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'ana', '\x0502054205810a41');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'tester', '\x08410c81');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'certif', '\x0881');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'step', '\x08c1090109410981');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '1', '\x08c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'go', '\x08ff093f097f09bf');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '2', '\x0901');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '3', '\x0941');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, '4', '\x0981');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'application/octetstream', '\x09c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'applic', '\x09c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'octetstream', '\x09c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'octet', '\x09c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'stream', '\x09c1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'name lisbon', '\x0a01');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'ship', '\x0a810ac1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'plan', '\x0a410ac1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'releas', '\x08c10901094109810a410ac1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'open', '\x0ac1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'thread', '\x0b01');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'goal', '\x0b41');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'question', '\x0b81');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'hypothesi', '\x0bc1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'log', '\x0c01');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'journal', '\x0c41');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'entri', '\x0c010c41');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'write', '\x0c81');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'test', '\x0c81');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'cover', '\x0cc1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 1, 0, 'parser', '\x0cc1');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 73, 0, 'come', '\x0001');
INSERT INTO cairn.postings VALUES ('nxtstzjbcpzchqnlvrl', 73, 0, 'peer', '\x0001');
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'c8f9b1bf-8e67-499d-845f-37a360f7a56c', '-a6VxvmFlZhj_7LrlCYlm2bpoal0JHmuFSOqxUeDQfs', '{wgjzjjkwtgwfhqjgmcf,vgpznlvnzztmcpkbslr}', 2, '2026-12-24 17:28:59.558364+00', 2, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'erasure/nVR7Vpw9y5-PgTn_5dGDp3/0', NULL, '{qfbwpwntvhrnchjwldg}', 1, '2026-12-24 17:28:59.719179+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'erasure/nVR7Vpw9y5-PgTn_5dGDp3/done', NULL, '{}', 0, '2026-12-24 17:28:59.719179+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'UOiG-6naTFOrYWtdwvJm6hKzOCgNMir6bWyX9Kyxfvk', NULL, '{qfbwpwntvhrnchjwldg}', 1, '2026-12-24 17:28:59.646245+00', 3, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'b6150634-142b-45b4-935a-a01e76ae1ebd', 'WeXGzf1DjXy1BjcICmiK1915oaLsNWdD1pJH2O6pshE', '{}', 1, '2026-12-24 17:29:00.20422+00', 8, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '64142e55-7180-46df-812e-81955e460b97', 'ydskJdBlczdI1EuJBsIFSe9UdVW_CYC5SUxEl15vFrc', '{bslfwclbqzsxgnwmvgz}', 1, '2026-12-24 17:29:00.265796+00', 9, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'dfdb8e9a-cc67-4a57-b95c-792686ff81a2', 'iqx_I71NDY8z-BV1elAZDtQEhAZm3Xvfltern-DXRkM', '{msksdrqxvxwxpgsfztg}', 1, '2026-12-24 17:29:00.299701+00', 10, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'b208e61e-2b6a-4a39-836b-16b829a1a424', '8fJfN_bRdWeZzJdQBH85KKJUpoBC-xDjyU5n8Yhnyas', '{lkgkfwvsvqrhxwjbxhx}', 1, '2026-12-24 17:29:00.355277+00', 11, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '9c08810f-065d-472b-bcbf-1a1a8ac03db7', '1BfPBNXSR4CWdrG59BGLG2lfAjKNj4wG-7AAdy1ax18', '{ldsjjkcnnxxjpkzpkhk}', 1, '2026-12-24 17:29:00.403185+00', 12, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'c0fd850d-e65f-4dae-af86-537840a182e5', 'gaf0umhmjIx2mceSOBFpkFje1aJLT1Nrzr9-GtXaInc', '{fbqhqspsvfwdtjmbjcp}', 1, '2026-12-24 17:29:00.430198+00', 13, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '305258e9-16e4-48fc-b02d-9cc3cf90e43a', 'Jzkr9ls6kZYyrDUf9CSQNRd5Bo63_W9LEhhp_72e9p4', '{vdsnvczhrfpxqfbbbvk}', 1, '2026-12-24 17:29:00.466701+00', 14, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '48e6d62c-3a92-4c75-855e-22d8d33d4aaf', 'd67PNky4KFHYQ5qGOXyU75MWKxM1v436HJ2Quwp5Kck', '{vgrnlttdnzdzdfpfjfl}', 1, '2026-12-24 17:29:00.485176+00', 15, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'c4d18e48-a9c1-49e3-ad68-0e6e1051ac41', 'uuH85QaEaBSwWG2JdLhJl034e03hgyR7xyiSLqf83yI', '{qhkfgpmjnnlpfzvpwdg}', 1, '2026-12-24 17:29:00.518895+00', 16, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'f272796f-7f12-4235-821d-64e68faa7b47', 'dnSuNSgQ8V_MPOEGmD_6TmTnIg9EMPm9BzlfDFuLskU', '{fmzhmxvjvdmmptqrhkg}', 1, '2026-12-24 17:29:00.546733+00', 17, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '2dd2256c-6c75-4d8b-961d-38f36a7544b0', 'a0BhlprZTARA0yESa63-Neb94TBuIHTTKtedZWKvwXk', '{ndkjphwrxmpljhqtcgk}', 1, '2026-12-24 17:29:00.580021+00', 18, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '44200fe2-41c7-4e94-bdd7-b2f9307174b8', '8EZXebFHlnCB0IQ2-4XwOmNpFC31wcH8HIzC9kLLgHE', '{cljkzbdknghhzdnnzwb}', 1, '2026-12-24 17:29:00.604501+00', 19, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'a7e061b9-0135-4ef3-b6d2-1421dc07b4ae', 'Jz0OuyJG9DSf1-I7kEsLXD5n5q8opTfVSHkhqL7X0QE', '{hsmnkzlzwvvpkxdbwsn}', 1, '2026-12-24 17:29:00.628948+00', 20, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '8e1d47da-aa07-4cbd-a350-015f7e7639ae', 'vFTux5ZOwYrJ8gCcpamH-enzPvQYhNGFHgInoJKAh_E', '{fpzfgwrmqfngxqsglbt}', 1, '2026-12-24 17:29:00.662184+00', 21, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '68052f03-572c-4e25-b530-d6f3024c413e', 'JlwHsQYJ4k9lLgpgn5qD4bsO03h5pLRUKifLPjkXILg', '{drmhtdmlqcddccbtcbp}', 1, '2026-12-24 17:29:00.720994+00', 22, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '548912fb-a226-45f2-8f81-91417167617f', 'BRSagyKROdM5HWupHL-3AzbQPBbijIj4YnsEI3OXYBQ', '{fkmkqpccmgnwvxqktrw}', 1, '2026-12-24 17:29:00.777021+00', 23, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '7adce958-02f8-4cf0-b5d9-ad0c2e97fc44', 'JEsODWgTMW9_mSxvs0pKQTqbhuZ5NRfcDoGCnePMTKw', '{qwbpvqfpvnhhrsxjfgp}', 1, '2026-12-24 17:29:00.804922+00', 25, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '6ec4dc21-816b-4533-85bf-c14673971dbb', '4TZahqVvbyFOKKsjtgxoB03BV1rSZSY52-hsbD7neYw', '{qwbpvqfpvnhhrsxjfgp}', 1, '2026-12-24 17:29:00.845671+00', 26, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '721771db-0066-429a-b14d-b5452bdbf536', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{blhlrgnxxxdjjwrzxpn}', 1, '2026-12-24 17:29:00.962985+00', 27, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '8b5e77dd-6232-4701-8147-8ba8bbf40a1f', 'n8VtCqJcUhbfMGbuGTbypaWorOH-PRc44T3o9CLuffA', '{jqbmvjmfqfkmtgdrdhc}', 1, '2026-12-24 17:29:01.022966+00', 28, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'dcbeb47a-be50-4b24-955b-0590eb1b04d4', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{mgvgnzjnjtkdcvdmgjl,blhlrgnxxxdjjwrzxpn}', 2, '2026-12-24 17:29:01.150243+00', 33, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '5cb8c9bc-b90f-448f-9136-a25826c03b2e', '1gP_b0LgA_bmDSXnfe1tysjCYSprVU5zRsCescQ4TYA', '{mdfgqzdhpgkfttwtxqx}', 1, '2026-12-24 17:29:01.170967+00', 34, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '28571c80-143f-45fa-b1c9-be7195d60ad8', 'jspicsJs4D5BkanQAHwTEYVIit5S9e0r6CjWahtq8rc', '{mdfgqzdhpgkfttwtxqx}', 1, '2026-12-24 17:29:01.192672+00', 35, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '418f7df4-5eb2-488c-8191-f747cee0ca3c', 'dT0S3AQ_pgKAz3Qt0bLFMpHfBYVmeq03VeEFvAJJils', '{rlmgvhvpzrhbntgkksc}', 1, '2026-12-24 17:29:01.213137+00', 36, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'bf2290a6-c3a0-4f30-9b72-54556c8fa381', 'HSifVTgctDn4xSEL0Nm5v1OFHQgo3tG2taWLx72gi8U', '{rlmgvhvpzrhbntgkksc}', 1, '2026-12-24 17:29:01.233879+00', 37, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '13111678-6301-4270-99d8-b6f984926d4e', 'tPOXpvo-P9tBnGh6nOQbGC4RpUsXV9K-JFUTw5isH_I', '{rlmgvhvpzrhbntgkksc}', 1, '2026-12-24 17:29:01.249914+00', 38, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'dddcee0c-4278-4509-9b32-c80183eb4ba8', 'QYtLOzvEDoTreM46VNH5gVITPZU2NzX84SRu7vEE8G8', '{pxhvlnjggbnfdvpswmt}', 1, '2026-12-24 17:29:01.271426+00', 39, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'd204cb8c-4231-4a89-9f8c-19bf2887eef3', 'F2H6UeEpnK8XFeU3hJNOQpKwarPI_tc4ri725RmLlEU', '{pxhvlnjggbnfdvpswmt}', 1, '2026-12-24 17:29:01.295777+00', 40, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '5f174274-9412-487e-9514-09fada9150ef', 'lS40hfdM1wC9NQ7beubl-5LtXIHG8cYF9Cemh2MkN94', '{hdlbzhstrwkgfxzcjqs}', 1, '2026-12-24 17:29:01.310028+00', 41, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'f405f35c-7579-416e-bd8a-b933e7e0e610', '0cDb3ZNAe5ozeIX1Wdf7kPLX_LU3O6JLhBVY3aAqCLI', '{hdlbzhstrwkgfxzcjqs}', 1, '2026-12-24 17:29:01.33692+00', 42, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'bd7f3776-3114-4032-9249-1b7c0b28636a', 'H2DEPUeZ5dEKIv3QGAhAUNFxvBo_V2ngI9WaLHVkjpE', '{crzpvjmtpbqfzdxhmcb}', 1, '2026-12-24 17:29:01.358418+00', 43, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'dd6bbc20-4014-4077-8cc9-e3eaec57ee12', 'UE4oMMo2XOmvH26ds1dgBzUyolV6Hz1kO4esfDTuPi8', '{xqpchsqhmhmxnbshrnl}', 1, '2026-12-24 17:29:01.39387+00', 44, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '38873ddd-09af-4354-9256-1b4ec80eafe2', 'VPkZHjonz2yACxIMLH57mOrq-e--02PUhbL06rhPgeE', '{mvwdktwjbpwkdffjmvg}', 1, '2026-12-24 17:29:01.414248+00', 45, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', '51bde66d-fb3d-4404-b85f-436f914fe088', 'gOWh5UZWRT7Zr1uZ7Lxi_kRuEEiroRXKWjxO3Ko0m1U', '{}', 1, '2026-12-24 17:29:01.46793+00', 47, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'startSession 1a6c7d74-8525-448a-b3fa-097d6ba63613', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{hbfprtzngkltcnmvzql}', 1, '2026-12-24 17:29:01.526799+00', 48, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'remind a1b74d35-7dc6-4ff5-8da7-805fe2361056', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{npwnnqcljrzkfsptkzr}', 1, '2026-12-24 17:29:01.556073+00', 49, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'remind 23d3e631-6556-4728-a48b-4f1acb380198', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{rpksrhtbptjmlsxbvsc}', 1, '2026-12-24 17:29:01.58637+00', 50, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'updateSession fe607ded-1cf4-4b4c-9505-faa86c3b623f', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{hbfprtzngkltcnmvzql,kfqzptzhzpkwrkjrcbx,sgqndmgxjhxlmlwhbpj,mlfcqzfhtxzvhdtcctn,rjhnjfpcpzcpwwkgbww}', 4, '2026-12-24 17:29:01.620917+00', 54, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'attach 5103ccac-3370-4e7e-b236-47cd6fec2826', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{vcnqtpxhqhqphjrmfvq,hbfprtzngkltcnmvzql}', 2, '2026-12-24 17:29:01.71277+00', 57, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'endSession 8136c8c2-962b-4aae-81df-9b84f260d4cf', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{hbfprtzngkltcnmvzql,dzfjbsqqnqknfglnbtc,nktxplwspcctrnltrvm}', 3, '2026-12-24 17:29:02.689202+00', 64, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'openThread 35c50463-5fab-4731-b1d6-24a8fbe34774', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{tnlzhbcmwlgmwnjxqwz}', 1, '2026-12-24 17:29:02.73549+00', 65, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'openThread 6c8b192b-3535-42ae-a5c0-ef98ffcef0f5', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{fhbzxrssxnltnlthrgs}', 1, '2026-12-24 17:29:02.756132+00', 66, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'openThread a4f838b9-62d5-430a-9250-7f85d7e735d5', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{psdkscczsgdfxzzxctn}', 1, '2026-12-24 17:29:02.7771+00', 67, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'openThread dc781f58-fe8a-4076-8e49-fa8da50abf23', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{mcjstbpclmnpnzhwcdg}', 1, '2026-12-24 17:29:02.795939+00', 68, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'log af684e4e-d430-46bf-b92c-a75e52b4ccd7', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{wxwbcwmmhtjgsvvbnxv}', 1, '2026-12-24 17:29:02.820723+00', 69, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'log 0e5fb149-ac58-4eb8-a31a-3c869a33e5f3', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{gcbhwwsbmtjhspfzgrz}', 1, '2026-12-24 17:29:02.83577+00', 70, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'registerAgent 8af37acb-b1a7-4ef3-9065-d138c536fd3e', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{xjmxrlcjjjbfrsdxwbf}', 1, '2026-12-24 17:29:02.868724+00', 71, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('nxtstzjbcpzchqnlvrl', 'createTask 42d59891-a20a-449b-b461-847da93a942d', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{pggqrghcdsqhfmmbfsz}', 1, '2026-12-24 17:29:02.88834+00', 72, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('pshrcslrjnpdftdjcjn', 'erasure/bApuN4SZFPXMqYXfaJydY1/0', NULL, '{cwhtdsmthskndmfxwtz}', 1, '2026-12-24 17:29:12.302239+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('pshrcslrjnpdftdjcjn', 'erasure/bApuN4SZFPXMqYXfaJydY1/done', NULL, '{}', 1, '2026-12-24 17:29:12.302239+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('pshrcslrjnpdftdjcjn', 'clzEyhXkqNfc2zCCqVUX5kmSfIt-W19g7P63-Xz3abc', NULL, '{}', 1, '2026-12-24 17:29:12.237401+00', 1, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('pshrcslrjnpdftdjcjn', 'P4JJ91B7bavlXJ9ao1U0DCj1_BrCMJhSzf-XKNJSrzs', NULL, '{cwhtdsmthskndmfxwtz}', 1, '2026-12-24 17:29:12.252005+00', 2, NULL, NULL);
INSERT INTO cairn.scopes VALUES ('nxtstzjbcpzchqnlvrl', 1, 'acme/web', '1:{"kinds":{"recipe":{"merge":false}}}', 'english', 52, 51, 72, 'xqlfxxwldxnwxqwtgjz');
INSERT INTO cairn.scopes VALUES ('nxtstzjbcpzchqnlvrl', 73, 'acme/shared', NULL, 'english', 1, 1, 73, 'wgjgdzrfpdgvlgznnsh');
INSERT INTO cairn.scopes VALUES ('nxtstzjbcpzchqnlvrl', 47, 'acme/attic', NULL, 'english', 1, 1, 47, 'rwrlkqxbdqkqzsbshpp');
INSERT INTO cairn.shelves VALUES ('nxtstzjbcpzchqnlvrl', 47, 1, 1, 1);
INSERT INTO cairn.shelves VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 63, 51);
INSERT INTO cairn.shelves VALUES ('nxtstzjbcpzchqnlvrl', 73, 1, 1, 1);
INSERT INTO cairn.spaces OVERRIDING SYSTEM VALUE VALUES (1, 'hashing@8', 8, true);
INSERT INTO cairn.tenants VALUES ('nxtstzjbcpzchqnlvrl', 'acme', 73, 'd6643dab84bb4a09fceeb381656a91ab8906a522da6bf99e98a6a648123e22f3', NULL, NULL, NULL, NULL);
INSERT INTO cairn.tenants VALUES ('pshrcslrjnpdftdjcjn', '*4c686cd3ee195ab3059cba6c08e57186', 4, 'c3fa83fbbe7381cc6887cb8b3d9f44709e61de16c56fa389623fb73eaa81f313', NULL, NULL, NULL, NULL);
INSERT INTO cairn.usage VALUES ('nxtstzjbcpzchqnlvrl', 'qwbpvqfpvnhhrsxjfgp', 0, 1, 0, NULL, '2026-12-24 17:29:00.897+00');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 0, 0, 0, '[0.6010742,-0.50390625,-0.53271484,0.16577148,-0.06298828,0.19763184,-0.067871094,-0.16088867]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 1, 0, 1, '[0.02482605,-0.3684082,0.18469238,0.6040039,-0.39111328,-0.20361328,0.49902344,0.14648438]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 3, 0, 2, '[0.17443848,0.30371094,0.4658203,0.29248047,-0.008071899,-0.25561523,-0.41381836,0.58154297]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 4, 0, 3, '[-0.4465332,0.12670898,-0.06933594,0.44604492,0.30004883,0.46118164,0.48461914,-0.20739746]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 5, 0, 4, '[-0.3256836,-0.33032227,-0.38793945,0.41796875,-0.23339844,0.07104492,0.49194336,-0.39746094]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 6, 0, 5, '[0.105773926,0.0071372986,-0.64941406,-0.42407227,0.0021190643,-0.42407227,-0.22949219,0.3930664]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 7, 0, 6, '[0.13415527,0.24621582,-0.57470703,-0.011299133,0.4440918,-0.515625,-0.09844971,0.34375]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 8, 0, 7, '[-0.076171875,-0.22351074,-0.30859375,-0.30126953,0.55371094,-0.4765625,-0.47094727,-0.05166626]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 9, 0, 8, '[0.24987793,0.1661377,-0.75097656,0.0033988953,0.5317383,-0.18640137,-0.101989746,0.13476562]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 10, 0, 9, '[0.23901367,0.27148438,-0.21105957,0.05432129,0.19836426,-0.546875,-0.6777344,0.15490723]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 11, 0, 10, '[0.1005249,0.0016908646,-0.3413086,0.19335938,0.60302734,0.052978516,-0.2310791,0.64501953]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 12, 0, 11, '[0.49267578,-0.094177246,-0.3413086,0.2088623,-0.04611206,-0.15881348,-0.73535156,0.14196777]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 13, 0, 12, '[0.37329102,0.21508789,-0.5083008,-0.3449707,0.1685791,-0.19104004,-0.40649414,0.45483398]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 14, 0, 13, '[-0.13696289,0.5136719,-0.22424316,-0.68603516,0.4272461,-0.111206055,0.003255844,0.04196167]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 15, 0, 14, '[0.034942627,0.117492676,-0.6542969,0.15905762,-0.002735138,-0.3725586,-0.35595703,0.5161133]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 16, 0, 15, '[-0.12322998,0.27856445,-0.46972656,-0.21984863,0.3894043,-0.5419922,-0.2006836,0.39038086]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 17, 0, 16, '[0.2939453,0.0715332,-0.36523438,-0.1496582,0.30541992,-0.53759766,-0.5986328,-0.10900879]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 18, 0, 17, '[-0.21936035,0.4111328,-0.31152344,-0.39160156,0.39111328,-0.2388916,-0.5551758,0.12005615]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 19, 0, 18, '[-0.12658691,-0.109069824,-0.6591797,-0.0690918,0.30297852,-0.070007324,-0.5444336,0.3737793]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 20, 0, 19, '[0.39501953,0.18896484,0.4892578,0.3828125,0.51953125,-0.3708496,-0.0960083,0.07385254]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 21, 0, 20, '[0.56640625,-0.3095703,-0.1373291,0.3232422,0.50097656,-0.44750977,-0.07672119,-0.05340576]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 22, 0, 21, '[0.40234375,-0.3161621,-0.11230469,0.52197266,-0.016036987,0.4423828,0.13378906,-0.48901367]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 23, 0, 22, '[-0.11981201,0.36791992,-0.5756836,-0.4741211,-0.025421143,-0.18615723,0.24414062,0.44628906]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 24, 0, 23, '[0.16027832,0.3395996,-0.5917969,0.2076416,0.4638672,-0.14233398,0.4326172,0.20739746]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 25, 0, 24, '[-0.032196045,0.2536621,-0.6098633,-0.53759766,0.38330078,0.32470703,-0.0037231445,-0.14550781]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 26, 0, 25, '[0.5332031,-0.4482422,0.4699707,-0.100097656,-0.0015563965,-0.24963379,0.20898438,0.421875]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 27, 0, 26, '[0.4597168,-0.36401367,0.15942383,-0.63183594,-0.39990234,0.10461426,0.029769897,-0.24487305]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 28, 0, 27, '[-0.6323242,0.0016527176,0.16577148,-0.020431519,0.65771484,0.16638184,0.0074005127,0.33520508]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 29, 0, 28, '[-0.43847656,0.23901367,0.13696289,-0.4074707,0.25170898,0.625,-0.3330078,-0.025634766]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 30, 0, 29, '[-0.21264648,-0.2529297,-0.48828125,0.02658081,-0.25073242,0.66796875,0.24047852,0.2915039]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 31, 0, 30, '[0.48168945,-0.1352539,-0.064331055,0.2692871,-0.4819336,-0.16149902,-0.5605469,0.31689453]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 47, 1, 0, 0, 0, '[-0.31469727,0.24182129,0.5366211,0.16503906,-0.45239258,-0.1282959,0.2097168,0.51220703]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 32, 0, 31, '[0.27490234,0.33398438,-0.5488281,0.22277832,0.54345703,-0.17443848,-0.16516113,-0.33007812]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 33, 0, 32, '[-0.77197266,-0.2685547,0.12463379,0.36743164,-0.2364502,-0.04586792,-0.30029297,0.18164062]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 34, 0, 33, '[-0.22045898,-0.38378906,0.33520508,-0.29760742,-0.4206543,-0.43774414,-0.10180664,-0.47338867]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 35, 0, 34, '[-0.29296875,-0.078125,0.46679688,0.27246094,-0.31860352,0.5522461,-0.4501953,-0.08251953]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 35, 1, 35, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 35, 2, 36, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 35, 3, 37, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 36, 0, 38, '[-0.30297852,0.23376465,0.5576172,0.25708008,-0.2607422,0.55810547,-0.15344238,0.27026367]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 36, 1, 39, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 36, 2, 40, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 36, 3, 41, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 37, 0, 42, '[-0.22717285,-0.090148926,0.49658203,-0.25708008,-0.21020508,0.7290039,-0.21936035,-0.06121826]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 37, 1, 43, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 37, 2, 44, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 37, 3, 45, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 38, 0, 46, '[-0.13562012,0.21069336,0.6743164,-0.23510742,-0.5932617,0.22961426,0.005470276,-0.15026855]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 38, 1, 47, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 38, 2, 48, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 38, 3, 49, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 39, 0, 50, '[0.72509766,0.20874023,0.29418945,0.26513672,0.08843994,-0.21508789,0.44189453,0.15661621]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 40, 0, 51, '[0.114990234,-0.421875,-0.4333496,-0.5029297,0.13134766,-0.53466797,-0.13500977,-0.21643066]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 41, 0, 52, '[0.0068969727,-0.6376953,0.6176758,0.25561523,-0.13439941,0.32226562,2.3245811e-05,0.15625]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 42, 0, 53, '[-0.04864502,-0.07434082,-0.036468506,0.45288086,-0.11468506,-0.66796875,-0.34033203,0.45874023]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 43, 0, 54, '[-0.42407227,-0.16894531,0.25097656,0.44677734,0.27368164,-0.5180664,-0.13977051,0.4074707]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 44, 0, 55, '[0.2775879,0.1328125,-0.43798828,0.01109314,0.23278809,-0.50439453,-0.55908203,0.30297852]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 45, 0, 56, '[0.17443848,0.3671875,-0.091308594,-0.5131836,0.6171875,-0.06591797,-0.38598633,0.17041016]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 46, 0, 57, '[0.11517334,0.16479492,-0.2277832,-0.103149414,0.5957031,-0.5776367,-0.45581055,-0.028381348]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 47, 0, 58, '[0.24401855,0.31054688,0.0289917,0.055541992,0.2208252,-0.6899414,-0.30273438,0.47314453]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 48, 0, 59, '[0.2919922,-0.10974121,0.097229004,-0.38867188,0.6699219,0.30200195,0.27734375,-0.35327148]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 49, 0, 60, '[-0.016036987,-0.43115234,0.17590332,-0.27954102,0.81347656,0.11016846,-0.12585449,-0.1217041]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 50, 0, 61, '[0.0015954971,0.09448242,-0.1673584,0.16699219,-0.8413086,-0.37182617,0.12805176,-0.2697754]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 1, 1, 51, 0, 62, '[0.22766113,0.024627686,0.21264648,-0.060638428,-0.7631836,-0.06286621,-0.31323242,0.46264648]');
INSERT INTO cairn.vectors VALUES ('nxtstzjbcpzchqnlvrl', 73, 1, 0, 0, 0, '[-0.35083008,0.04534912,0.5756836,0.57910156,-0.13317871,-0.08300781,0.42114258,-0.076538086]');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('804bbc40-dcee-4a32-ae5c-41d61330262f', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["vgpznlvnzztmcpkbslr"], "whenQuiet": true}, "runAt": "2026-12-24T17:33:59.493Z"}', 'created', 4, 0, 5, true, '2026-12-24 17:33:59.493+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:28:59.558364+00', NULL, '2027-01-07 17:33:59.493+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('806d8852-7d0a-4c3b-91ed-949226cf60d5', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["nvfnkhpfmvzxvbdzdcp"], "whenQuiet": true}, "runAt": "2026-12-24T17:34:00.094Z"}', 'created', 4, 0, 5, true, '2026-12-24 17:34:00.094+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:00.097683+00', NULL, '2027-01-07 17:34:00.094+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('57dbd819-f3f5-4419-8c52-ff373e7ab6bf', 'requests', 0, '{"name": "governance.expire", "input": {"id": "fpzfgwrmqfngxqsglbt"}, "runAt": "2027-01-23T17:29:00.661Z"}', 'created', 4, 0, 5, true, '2027-01-23 17:29:00.661+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:00.662184+00', NULL, '2027-02-06 17:29:00.661+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('3f46e685-6fdd-4839-832a-6979a8723eee', 'requests', 0, '{"name": "governance.expire", "input": {"id": "pxhvlnjggbnfdvpswmt"}, "runAt": "2027-01-23T17:29:01.270Z"}', 'created', 4, 0, 5, true, '2027-01-23 17:29:01.27+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.271426+00', NULL, '2027-02-06 17:29:01.27+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('b195b797-ff98-4512-8081-3279fc07dc52', 'requests', 0, '{"name": "governance.expire", "input": {"id": "hdlbzhstrwkgfxzcjqs"}, "runAt": "2027-01-23T17:29:01.309Z"}', 'created', 4, 0, 5, true, '2027-01-23 17:29:01.309+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.310028+00', NULL, '2027-02-06 17:29:01.309+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('95cae707-48e0-4358-bb19-0229b705f42e', 'requests', 0, '{"name": "governance.expire", "input": {"id": "crzpvjmtpbqfzdxhmcb"}, "runAt": "2027-01-23T17:29:01.357Z"}', 'created', 4, 0, 5, true, '2027-01-23 17:29:01.357+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.358418+00', NULL, '2027-02-06 17:29:01.357+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('f52e27f8-2f27-496c-863c-2becd58d380b', 'requests', 0, '{"name": "coordination.watchSession", "input": {"id": "hbfprtzngkltcnmvzql"}, "runAt": "2026-12-25T17:29:01.513Z"}', 'created', 4, 0, 5, true, '2026-12-25 17:29:01.513+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.526799+00', NULL, '2027-01-08 17:29:01.513+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('61e885dd-aa76-4a3c-9a9c-ae6687e9d0bf', 'requests', 0, '{"name": "coordination.fire", "input": {"id": "rpksrhtbptjmlsxbvsc"}, "runAt": "2999-01-01T09:00:00.000Z"}', 'created', 4, 0, 5, true, '2999-01-01 09:00:00+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.58637+00', NULL, '2999-01-15 09:00:00+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('837aa376-cb92-4eb1-8f13-51301695bc08', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["rjhnjfpcpzcpwwkgbww"], "whenQuiet": true}, "runAt": "2026-12-24T17:34:01.619Z"}', 'created', 4, 0, 5, true, '2026-12-24 17:34:01.619+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.620917+00', NULL, '2027-01-07 17:34:01.619+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('3a95ab76-f2c4-4eb7-b2a0-82cc6145053f', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["mlfcqzfhtxzvhdtcctn"], "whenQuiet": true}, "runAt": "2026-12-24T17:34:01.619Z"}', 'created', 4, 0, 5, true, '2026-12-24 17:34:01.619+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.620917+00', NULL, '2027-01-07 17:34:01.619+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('488f6941-9c22-4faf-8013-e71eb72ed1e9', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["sgqndmgxjhxlmlwhbpj"], "whenQuiet": true}, "runAt": "2026-12-24T17:34:01.619Z"}', 'created', 4, 0, 5, true, '2026-12-24 17:34:01.619+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.620917+00', NULL, '2027-01-07 17:34:01.619+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('ee0f1e85-4db3-4683-b23a-baf479b7853b', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["kfqzptzhzpkwrkjrcbx"], "whenQuiet": true}, "runAt": "2026-12-24T17:34:01.619Z"}', 'created', 4, 0, 5, true, '2026-12-24 17:34:01.619+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 17:29:01.620917+00', NULL, '2027-01-07 17:34:01.619+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.queue VALUES ('requests', 'standard', 4, 5, true, NULL, NULL, NULL, 'jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10', '2026-12-24 17:28:58.950928+00', '2026-12-24 17:28:58.950928+00');
INSERT INTO cairn_jobs.queue VALUES ('embed-1', 'standard', 4, 5, true, NULL, NULL, NULL, 'j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3', '2026-12-24 17:28:59.503823+00', '2026-12-24 17:28:59.503823+00');
INSERT INTO cairn_jobs.version VALUES (24, NULL, NULL, NULL);
SELECT pg_catalog.setval('cairn.spaces_id_seq', 1, true);
ALTER TABLE ONLY cairn.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (tenant, id);
ALTER TABLE ONLY cairn.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (tenant, "position");
ALTER TABLE ONLY cairn.counts
    ADD CONSTRAINT counts_pkey PRIMARY KEY (counter);
ALTER TABLE ONLY cairn.encryption
    ADD CONSTRAINT encryption_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY cairn.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (tenant, seq);
ALTER TABLE ONLY cairn.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (tenant, key_print);
ALTER TABLE ONLY cairn.grants
    ADD CONSTRAINT grants_pkey PRIMARY KEY (tenant, scope, subject);
ALTER TABLE ONLY cairn.links
    ADD CONSTRAINT links_pkey PRIMARY KEY (tenant, source, target, type);
ALTER TABLE ONLY cairn.marks
    ADD CONSTRAINT marks_pkey PRIMARY KEY (tenant, name, key);
ALTER TABLE ONLY cairn.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (tenant, team, member);
ALTER TABLE ONLY cairn.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);
ALTER TABLE ONLY cairn.past_states
    ADD CONSTRAINT past_states_pkey PRIMARY KEY (tenant, id, seq);
ALTER TABLE ONLY cairn.postings
    ADD CONSTRAINT postings_pkey PRIMARY KEY (tenant, scope, term, block);
ALTER TABLE ONLY cairn.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (tenant, request_id);
ALTER TABLE ONLY cairn.scopes
    ADD CONSTRAINT scopes_pkey PRIMARY KEY (tenant, path);
ALTER TABLE ONLY cairn.scopes
    ADD CONSTRAINT scopes_tenant_id_key UNIQUE (tenant, id);
ALTER TABLE ONLY cairn.shelves
    ADD CONSTRAINT shelves_pkey PRIMARY KEY (tenant, scope, space);
ALTER TABLE ONLY cairn.sketches
    ADD CONSTRAINT sketches_pkey PRIMARY KEY (tenant, scope, space, block);
ALTER TABLE ONLY cairn.spaces
    ADD CONSTRAINT spaces_embedder_key UNIQUE (embedder);
ALTER TABLE ONLY cairn.spaces
    ADD CONSTRAINT spaces_pkey PRIMARY KEY (id);
ALTER TABLE ONLY cairn.tenants
    ADD CONSTRAINT tenants_name_key UNIQUE (name);
ALTER TABLE ONLY cairn.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY cairn.usage
    ADD CONSTRAINT usage_pkey PRIMARY KEY (tenant, memory);
ALTER TABLE ONLY cairn.vectors
    ADD CONSTRAINT vectors_pkey PRIMARY KEY (tenant, scope, space, slot, part);
ALTER TABLE ONLY cairn_jobs.archive
    ADD CONSTRAINT archive_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY cairn_jobs.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3
    ADD CONSTRAINT j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10
    ADD CONSTRAINT jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY cairn_jobs.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (name);
ALTER TABLE ONLY cairn_jobs.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (name);
ALTER TABLE ONLY cairn_jobs.subscription
    ADD CONSTRAINT subscription_pkey PRIMARY KEY (event, name);
ALTER TABLE ONLY cairn_jobs.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (version);
CREATE INDEX api_keys_by_id ON cairn.api_keys USING btree (id);
CREATE INDEX audit_log_by_position ON cairn.audit_log USING btree ("position");
CREATE INDEX claims_by_age ON cairn.memories USING btree (tenant, scope, born) WHERE ((content_print IS NOT NULL) AND (born > 0));
CREATE INDEX claims_by_kind ON cairn.memories USING btree (tenant, scope, kind, born) WHERE (content_print IS NOT NULL);
CREATE INDEX claims_by_statement ON cairn.memories USING btree (tenant, statement_print) WHERE (statement_print IS NOT NULL);
CREATE INDEX claims_by_topic ON cairn.memories USING btree (tenant, topic_print) WHERE (topic_print IS NOT NULL);
CREATE INDEX entries_by_memory ON cairn.entries USING btree (tenant, memory) WHERE (memory IS NOT NULL);
CREATE INDEX entries_by_type ON cairn.entries USING btree (tenant, type, seq) WHERE (type = ANY (ARRAY['configured'::text, 'cleared'::text, 'erased'::text]));
CREATE INDEX grants_by_subject ON cairn.grants USING btree (subject);
CREATE INDEX links_by_target ON cairn.links USING btree (tenant, target, source, type);
CREATE INDEX links_in_dispute ON cairn.links USING btree (tenant, source) WHERE (type = 'contradicts'::text);
CREATE INDEX members_by_member ON cairn.members USING btree (member);
CREATE INDEX memories_by_age ON cairn.memories USING btree (tenant, scope, born) WHERE (born > 0);
CREATE INDEX memories_by_content ON cairn.memories USING btree (tenant, content_print) WHERE (content_print IS NOT NULL);
CREATE INDEX memories_by_id ON cairn.memories USING btree (id, tenant);
CREATE INDEX memories_by_key ON cairn.memories USING btree (tenant, key_print) WHERE (key_print IS NOT NULL);
CREATE INDEX memories_by_lineage ON cairn.memories USING btree (tenant, lineage) WHERE (lineage IS NOT NULL);
CREATE UNIQUE INDEX memories_by_slot ON cairn.memories USING btree (tenant, scope, slot) WHERE (slot >= 0);
CREATE INDEX memories_changed ON cairn.memories USING btree (tenant, scope, seq) WHERE (seq > born);
CREATE UNIQUE INDEX memories_key ON cairn.memories USING btree (tenant COLLATE "POSIX", id);
ALTER TABLE ONLY cairn.memories REPLICA IDENTITY USING INDEX memories_key;
CREATE INDEX memories_perishable ON cairn.memories USING btree (tenant, scope, born) WHERE ((status = 'trashed'::text) OR (expires_at IS NOT NULL));
CREATE INDEX memories_pinned ON cairn.memories USING btree (tenant, scope, born) WHERE pinned;
CREATE INDEX receipts_of_imports ON cairn.receipts USING btree (tenant, import_print) WHERE (import_print IS NOT NULL);
CREATE INDEX usage_praised ON cairn.usage USING btree (tenant, memory) WHERE (helpful > 0);
CREATE INDEX vectors_by_ordinal ON cairn.vectors USING btree (tenant, scope, space, ordinal) WHERE (ordinal >= 0);
CREATE INDEX archive_i1 ON cairn_jobs.archive USING btree (archived_on);
CREATE UNIQUE INDEX j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3_i1 ON cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::cairn_jobs.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3_i2 ON cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::cairn_jobs.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3_i3 ON cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::cairn_jobs.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3_i4 ON cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::cairn_jobs.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3_i5 ON cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::cairn_jobs.job_state);
CREATE UNIQUE INDEX jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10_i1 ON cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::cairn_jobs.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10_i2 ON cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::cairn_jobs.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10_i3 ON cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::cairn_jobs.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10_i4 ON cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::cairn_jobs.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10_i5 ON cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::cairn_jobs.job_state);
ALTER INDEX cairn_jobs.job_pkey ATTACH PARTITION cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3_pkey;
ALTER INDEX cairn_jobs.job_pkey ATTACH PARTITION cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10_pkey;
ALTER TABLE ONLY cairn.shelves
    ADD CONSTRAINT shelves_space_fkey FOREIGN KEY (space) REFERENCES cairn.spaces(id) ON DELETE CASCADE;
ALTER TABLE ONLY cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES cairn_jobs.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES cairn_jobs.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY cairn_jobs.j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES cairn_jobs.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES cairn_jobs.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY cairn_jobs.queue
    ADD CONSTRAINT queue_dead_letter_fkey FOREIGN KEY (dead_letter) REFERENCES cairn_jobs.queue(name);
ALTER TABLE ONLY cairn_jobs.schedule
    ADD CONSTRAINT schedule_name_fkey FOREIGN KEY (name) REFERENCES cairn_jobs.queue(name) ON DELETE CASCADE;
ALTER TABLE ONLY cairn_jobs.subscription
    ADD CONSTRAINT subscription_name_fkey FOREIGN KEY (name) REFERENCES cairn_jobs.queue(name) ON DELETE CASCADE;
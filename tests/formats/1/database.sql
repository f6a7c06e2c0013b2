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
CREATE FUNCTION cairn.admit_key(named text, hashed text, more bigint) RETURNS json
    LANGUAGE plpgsql
    AS $$
  declare
    held jsonb;
    live boolean;
  begin
    select record, revoked_at is null and (expires_at is null or expires_at > now()) into held, live
    from cairn.api_keys where id = named and hash = hashed;
    return json_build_object(
      'key', held,
      'used', case when live then cairn.count_up('key:' || named, more, 60) end,
      'grants', case when not held ? 'role' then cairn.grants_of(array[held ->> 'principal']) end
    );
  end $$;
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
CREATE TABLE cairn.tallies (
    tenant text NOT NULL COLLATE pg_catalog."C",
    scope integer NOT NULL,
    kind text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    day integer NOT NULL,
    audience bytea NOT NULL,
    private_to text COLLATE pg_catalog."C",
    classification smallint NOT NULL,
    purposes text[] COLLATE pg_catalog."C",
    count integer NOT NULL
)
WITH (fillfactor='50');
ALTER TABLE ONLY cairn.tallies ALTER COLUMN audience SET STATISTICS 0;
ALTER TABLE ONLY cairn.tallies ALTER COLUMN private_to SET STATISTICS 0;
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
INSERT INTO cairn.api_keys VALUES ('**', 'vkmplwvfgznqfrgtznl', '**', 'b0bGjTz8y4_0IA4IlEpMfIwgObn4hpTS94S-J3stoww', NULL, NULL, '{"id": "vkmplwvfgznqfrgtznl", "agent": false, "createdAt": "2026-12-24T19:11:15.508Z", "createdBy": "local", "principal": "user:bo"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.212Z lbmjnmrg 00000000', 'acme/web', '{"at": "2026-12-24T19:11:10.212Z", "ids": ["gcdzpcxtxprlgcrwsml", "rhxqsrhbchndhdsknss"], "count": 2, "scope": "acme/web", "trace": "6b88f95e-f437-434b-a93f-854eb6a67669", "action": "write", "outcome": "allowed", "operation": "capture", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.242Z lbmjnmrg 00000001', 'acme/web', '{"at": "2026-12-24T19:11:10.242Z", "ids": ["jcdxjklsschhqvgqczp"], "count": 1, "scope": "acme/web", "trace": "40c2d203-f508-464f-861a-58b212be6891", "action": "write", "outcome": "allowed", "operation": "capture", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.304Z lbmjnmrg 00000002', 'acme/web', '{"at": "2026-12-24T19:11:10.304Z", "ids": ["jcdxjklsschhqvgqczp"], "count": 1, "scope": "acme/web", "trace": "bf7ff492-6e40-425f-88c3-b1ea766acc20", "action": "destroy", "outcome": "allowed", "operation": "erase", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.451Z lbmjnmrg 00000003', 'acme/web', '{"at": "2026-12-24T19:11:10.451Z", "ids": ["rnsfmvfjpqzlxgqnmxj"], "count": 1, "scope": "acme/web", "trace": "9b820659-71f9-4a8b-b419-d83ac15998bc", "action": "write", "outcome": "allowed", "operation": "addDocument", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.479Z lbmjnmrg 00000004', 'acme/web', '{"at": "2026-12-24T19:11:10.479Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "98aaf2fc-cc46-4442-b99c-71811613a622", "action": "write", "outcome": "allowed", "operation": "captureCommits", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.489Z lbmjnmrg 00000005', 'acme/web', '{"at": "2026-12-24T19:11:10.489Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "641b2320-eafc-4f21-9e7b-302a5267e633", "action": "write", "outcome": "allowed", "operation": "configure", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.521Z lbmjnmrg 00000006', 'acme/web', '{"at": "2026-12-24T19:11:10.521Z", "ids": ["rdttphnpkdvmqsdbfdb"], "count": 1, "scope": "acme/web", "trace": "5724a5c1-5e1e-4b97-95f0-5c3ddf1b7c47", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.533Z lbmjnmrg 00000007', 'acme/web', '{"at": "2026-12-24T19:11:10.533Z", "ids": ["hjlnqsvrzjjvfdtwwdq"], "count": 1, "scope": "acme/web", "trace": "ded0f2b1-378a-4925-a65b-bcc21f3ab16c", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.548Z lbmjnmrg 00000008', 'acme/web', '{"at": "2026-12-24T19:11:10.548Z", "ids": ["njnzprlsnwqdbvgqswr"], "count": 1, "scope": "acme/web", "trace": "42c233d1-87d1-4a96-a551-d1457af32f60", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.569Z lbmjnmrg 00000009', 'acme/web', '{"at": "2026-12-24T19:11:10.569Z", "ids": ["ctvrrhvjmpvsbpcvwqt"], "count": 1, "scope": "acme/web", "trace": "fc6149e0-5456-4d9e-a680-db112c275852", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.587Z lbmjnmrg 0000000a', 'acme/web', '{"at": "2026-12-24T19:11:10.587Z", "ids": ["ssckscqzncmsjjpkwks"], "count": 1, "scope": "acme/web", "trace": "22936aff-67a5-49db-be65-4fe3061c21cb", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.604Z lbmjnmrg 0000000b', 'acme/web', '{"at": "2026-12-24T19:11:10.604Z", "ids": ["fpnrlzdddhmzscqqkxb"], "count": 1, "scope": "acme/web", "trace": "b9208763-e4e0-4989-8b2e-3f6b18d3cdd5", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.621Z lbmjnmrg 0000000c', 'acme/web', '{"at": "2026-12-24T19:11:10.621Z", "ids": ["jgbmnjchcxwbshzjnlh"], "count": 1, "scope": "acme/web", "trace": "3e00bda8-db10-4d76-8b05-d3381979a292", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.635Z lbmjnmrg 0000000d', 'acme/web', '{"at": "2026-12-24T19:11:10.635Z", "ids": ["snnsfjjszcmdwrhjlhh"], "count": 1, "scope": "acme/web", "trace": "0f5333c9-67fb-4f18-8ed0-2e3c8f51c73b", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.649Z lbmjnmrg 0000000e', 'acme/web', '{"at": "2026-12-24T19:11:10.649Z", "ids": ["bjvxkbsxxdlppfjnjbl"], "count": 1, "scope": "acme/web", "trace": "8f0b1c2e-88c2-47ce-a345-e63abc6bf580", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.665Z lbmjnmrg 0000000f', 'acme/web', '{"at": "2026-12-24T19:11:10.665Z", "ids": ["dkmtfvqlqblmhzpfqgr"], "count": 1, "scope": "acme/web", "trace": "74c767df-5aef-4542-86e0-51cf4d8a2b94", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.679Z lbmjnmrg 0000000g', 'acme/web', '{"at": "2026-12-24T19:11:10.679Z", "ids": ["dlphclbgfnbqcrlczkb"], "count": 1, "scope": "acme/web", "trace": "8a8e1cdf-0bc7-4653-8e78-dba10f9e5593", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.693Z lbmjnmrg 0000000h', 'acme/web', '{"at": "2026-12-24T19:11:10.693Z", "ids": ["zvvsvgpxtlkzwmkwrxl"], "count": 1, "scope": "acme/web", "trace": "425ca660-45db-4019-b222-7e7f2401c965", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.705Z lbmjnmrg 0000000i', 'acme/web', '{"at": "2026-12-24T19:11:10.705Z", "ids": ["lhxjcfrdrnqhcbtfjvm"], "count": 1, "scope": "acme/web", "trace": "de695b21-573c-449a-9bf8-414f1f9549d9", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.723Z lbmjnmrg 0000000j', 'acme/web', '{"at": "2026-12-24T19:11:10.723Z", "ids": ["swhpxkwqnplxfdkrckp"], "count": 1, "scope": "acme/web", "trace": "d0f4040a-1171-4a05-b679-a2980ee17707", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.750Z lbmjnmrg 0000000k', 'acme/web', '{"at": "2026-12-24T19:11:10.750Z", "ids": ["wmrmlhdlhrgrczzxdtp"], "count": 1, "scope": "acme/web", "trace": "214818c9-721c-4b68-88fa-75e535e9fc1f", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.770Z lbmjnmrg 0000000l', 'acme/web', '{"at": "2026-12-24T19:11:10.770Z", "ids": ["rjngbffpqlthqzqfjzj"], "count": 1, "scope": "acme/web", "trace": "55c63bcc-6d4c-4cfc-870d-8e269f2d7176", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.782Z lbmjnmrg 0000000m', 'acme/web', '{"at": "2026-12-24T19:11:10.782Z", "ids": ["rjngbffpqlthqzqfjzj"], "count": 1, "scope": "acme/web", "trace": "d14ca36e-b538-4faa-9303-662b3dfe09ac", "action": "write", "outcome": "allowed", "operation": "update", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.788Z lbmjnmrg 0000000n', 'acme/web', '{"at": "2026-12-24T19:11:10.788Z", "ids": ["rjngbffpqlthqzqfjzj"], "count": 1, "scope": "acme/web", "trace": "1c4cba2c-ade9-4674-b8be-0e51cb2d1c18", "action": "write", "outcome": "allowed", "operation": "feedback", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.809Z lbmjnmrg 0000000o', 'acme/web', '{"at": "2026-12-24T19:11:10.809Z", "ids": ["qgqbsxhgmpthxrnhkvc"], "count": 1, "scope": "acme/web", "trace": "0b6040c9-9a96-48d9-ba59-44b60d991621", "action": "write", "outcome": "allowed", "operation": "addEntity", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.865Z lbmjnmrg 0000000p', 'acme/web', '{"at": "2026-12-24T19:11:10.865Z", "ids": ["drzpgkcshvntmvfzpdn"], "count": 1, "scope": "acme/web", "trace": "a87d49c6-ff09-424f-89ca-04b6f2f77bce", "action": "write", "outcome": "allowed", "operation": "decide", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.889Z lbmjnmrg 0000000q', 'acme/web', '{"at": "2026-12-24T19:11:10.889Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "e2cf0fac-938f-4fb2-b9d0-04bf535d1d87", "action": "write", "outcome": "allowed", "operation": "link", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.903Z lbmjnmrg 0000000r', 'acme/web', '{"at": "2026-12-24T19:11:10.903Z", "ids": ["rrwrqbsbkbphgswqbdc"], "count": 1, "scope": "acme/web", "trace": "6a5e90dc-f212-4d5a-ab30-3aadcbcf5b09", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.913Z lbmjnmrg 0000000s', 'acme/web', '{"at": "2026-12-24T19:11:10.913Z", "ids": ["rrwrqbsbkbphgswqbdc"], "count": 1, "scope": "acme/web", "trace": "7256d75d-2cf2-4486-9f8f-2b78a188ce06", "action": "write", "outcome": "allowed", "operation": "forget", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.926Z lbmjnmrg 0000000t', 'acme/web', '{"at": "2026-12-24T19:11:10.926Z", "ids": ["rzsxqfmlsstfgcxpnkv"], "count": 1, "scope": "acme/web", "trace": "757bec0a-e7da-4084-b1b4-826f40b6f23e", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.941Z lbmjnmrg 0000000u', 'acme/web', '{"at": "2026-12-24T19:11:10.941Z", "ids": ["rzsxqfmlsstfgcxpnkv"], "count": 1, "scope": "acme/web", "trace": "b25dd3f2-fe6d-495b-9f27-fa28796c5024", "action": "write", "outcome": "allowed", "operation": "forget", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.954Z lbmjnmrg 0000000v', 'acme/web', '{"at": "2026-12-24T19:11:10.954Z", "ids": ["rzsxqfmlsstfgcxpnkv"], "count": 1, "scope": "acme/web", "trace": "e129cf74-9a28-4305-8379-367abf31d358", "action": "write", "outcome": "allowed", "operation": "recover", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.968Z lbmjnmrg 0000000w', 'acme/web', '{"at": "2026-12-24T19:11:10.968Z", "ids": ["lhfkljsfnqfwkgvxlkj"], "count": 1, "scope": "acme/web", "trace": "c879dd80-772b-4539-8030-85b2c0e01a22", "action": "write", "outcome": "allowed", "operation": "propose", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:10.982Z lbmjnmrg 0000000x', 'acme/web', '{"at": "2026-12-24T19:11:10.982Z", "ids": ["lhfkljsfnqfwkgvxlkj"], "count": 1, "scope": "acme/web", "trace": "86bdd5f3-d73e-4f49-ad51-8e25dcf15aee", "action": "write", "outcome": "allowed", "operation": "review", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.002Z lbmjnmrg 0000000y', 'acme/web', '{"at": "2026-12-24T19:11:11.002Z", "ids": ["mnsxdptrqdfdbwzjfgc"], "count": 1, "scope": "acme/web", "trace": "1c716ab0-1631-49bd-878f-cac7f6dcf274", "action": "write", "outcome": "allowed", "operation": "propose", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.019Z lbmjnmrg 0000000z', 'acme/web', '{"at": "2026-12-24T19:11:11.019Z", "ids": ["mnsxdptrqdfdbwzjfgc"], "count": 1, "scope": "acme/web", "trace": "e511feba-315c-4067-beb4-773e4f557ab7", "action": "write", "outcome": "allowed", "operation": "review", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.036Z lbmjnmrg 00000010', 'acme/web', '{"at": "2026-12-24T19:11:11.036Z", "ids": ["csncvjvhjbshmnbnqmt"], "count": 1, "scope": "acme/web", "trace": "714af1eb-5bf8-4af7-b083-6bc04615cc70", "action": "write", "outcome": "allowed", "operation": "propose", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.049Z lbmjnmrg 00000011', 'acme/web', '{"at": "2026-12-24T19:11:11.049Z", "ids": ["ldxxgvchbkdlzbdsslm"], "count": 1, "scope": "acme/web", "trace": "ead72e80-8646-4bc6-aa7a-82f4079bd66a", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.061Z lbmjnmrg 00000012', 'acme/old', '{"at": "2026-12-24T19:11:11.061Z", "ids": ["xftcnkfmktljhswgmqr"], "count": 1, "scope": "acme/old", "trace": "057547d3-3c57-40c6-a494-cfcbe9a9f327", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.083Z lbmjnmrg 00000013', 'acme/old', '{"at": "2026-12-24T19:11:11.083Z", "ids": ["xftcnkfmktljhswgmqr"], "count": 1, "scope": "acme/old", "trace": "4208a734-f72d-4adb-80ca-a73c3498a2e6", "action": "write", "outcome": "allowed", "operation": "fade", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.105Z lbmjnmrg 00000014', 'acme/old', '{"at": "2026-12-24T19:11:11.105Z", "ids": [], "count": 0, "scope": "acme/old", "trace": "666379c1-af9e-4535-b553-f576525fedc5", "action": "write", "outcome": "allowed", "operation": "move", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.105Z lbmjnmrg 00000015', 'acme/attic', '{"at": "2026-12-24T19:11:11.105Z", "ids": [], "count": 0, "scope": "acme/attic", "trace": "666379c1-af9e-4535-b553-f576525fedc5", "action": "write", "outcome": "allowed", "operation": "move", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.137Z lbmjnmrg 00000016', 'acme/web', '{"at": "2026-12-24T19:11:11.137Z", "ids": ["cwztdgphnpkslbmrskq"], "count": 1, "scope": "acme/web", "trace": "1daffeb4-1663-4a95-a724-bdeb6e262e22", "action": "write", "outcome": "allowed", "operation": "startSession", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.149Z lbmjnmrg 00000017', 'acme/web', '{"at": "2026-12-24T19:11:11.149Z", "ids": ["tktngcnrvdnklnvnnnl"], "count": 1, "scope": "acme/web", "trace": "b1c40bd6-ce58-442c-911a-0f567e023f0d", "action": "write", "outcome": "allowed", "operation": "remind", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.161Z lbmjnmrg 00000018', 'acme/web', '{"at": "2026-12-24T19:11:11.161Z", "ids": ["cwgtnmphwhpxzpctlvb"], "count": 1, "scope": "acme/web", "trace": "8d96907d-6c93-4b98-99fb-0971f89a893c", "action": "write", "outcome": "allowed", "operation": "remind", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.207Z lbmjnmrg 00000019', 'acme/web', '{"at": "2026-12-24T19:11:11.207Z", "ids": ["cwztdgphnpkslbmrskq"], "count": 1, "scope": "acme/web", "trace": "df677360-ba9e-46e4-9799-5f4c5a1e4cbf", "action": "write", "outcome": "allowed", "operation": "updateSession", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.226Z lbmjnmrg 0000001a', 'acme/web', '{"at": "2026-12-24T19:11:11.226Z", "ids": ["cwztdgphnpkslbmrskq", "mhtrdngpvwtngsmqppb"], "count": 2, "scope": "acme/web", "trace": "27cbaeea-a08e-4bac-ae62-ece0593e083b", "action": "write", "outcome": "allowed", "operation": "attach", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.693Z lbmjnmrg 0000001b', 'acme/web', '{"at": "2026-12-24T19:11:11.693Z", "ids": ["cwztdgphnpkslbmrskq"], "count": 1, "scope": "acme/web", "trace": "08c0c86c-dbf1-4c12-a1df-d235182d9ee6", "action": "write", "outcome": "allowed", "operation": "endSession", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.707Z lbmjnmrg 0000001c', 'acme/web', '{"at": "2026-12-24T19:11:11.707Z", "ids": ["zznpbssjnhpdbfptchs"], "count": 1, "scope": "acme/web", "trace": "c85660a0-39e6-42d4-b62c-893aa3238f46", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.723Z lbmjnmrg 0000001d', 'acme/web', '{"at": "2026-12-24T19:11:11.723Z", "ids": ["vfrtdjbpbmhnpsnxxgg"], "count": 1, "scope": "acme/web", "trace": "ca1aee73-03a7-4934-8634-936216cb7fd5", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.734Z lbmjnmrg 0000001e', 'acme/web', '{"at": "2026-12-24T19:11:11.734Z", "ids": ["hkwjqxczjbbxwbgjfdv"], "count": 1, "scope": "acme/web", "trace": "ed747515-d166-4e7c-bb65-5378303841f5", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.748Z lbmjnmrg 0000001f', 'acme/web', '{"at": "2026-12-24T19:11:11.748Z", "ids": ["zzkdtdqcbzrjgzwwrhz"], "count": 1, "scope": "acme/web", "trace": "a8b79870-12a1-4394-a8e5-6f0819a8a8cd", "action": "write", "outcome": "allowed", "operation": "openThread", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.760Z lbmjnmrg 0000001g', 'acme/web', '{"at": "2026-12-24T19:11:11.760Z", "ids": ["qmgdzhskvffzptjtdks"], "count": 1, "scope": "acme/web", "trace": "177a0ca5-feff-47b0-9292-52cf458cea25", "action": "write", "outcome": "allowed", "operation": "log", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.771Z lbmjnmrg 0000001h', 'acme/web', '{"at": "2026-12-24T19:11:11.771Z", "ids": ["xtxwcgvjmtpzvvxqnwh"], "count": 1, "scope": "acme/web", "trace": "00a545cd-38de-48c5-b9d5-768e9c73466a", "action": "write", "outcome": "allowed", "operation": "log", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.787Z lbmjnmrg 0000001i', 'acme/web', '{"at": "2026-12-24T19:11:11.787Z", "ids": ["rbxmmxwltdhsfrztskd"], "count": 1, "scope": "acme/web", "trace": "d6fff34a-11fd-41cf-a770-844bfc3cc4a9", "action": "write", "outcome": "allowed", "operation": "registerAgent", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:11.806Z lbmjnmrg 0000001j', 'acme/web', '{"at": "2026-12-24T19:11:11.806Z", "ids": ["rldrqthrpnjldmrctnb"], "count": 1, "scope": "acme/web", "trace": "2cecc4dd-d39f-4229-917c-9a2a14ba87e1", "action": "write", "outcome": "allowed", "operation": "createTask", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.232Z lbmjnmrg 0000001k', 'acme/shared', '{"at": "2026-12-24T19:11:15.232Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "76557ebd-1ba0-4b5d-a187-bae3e5b8220b", "action": "write", "outcome": "allowed", "operation": "accept", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.235Z lbmjnmrg 0000001l', 'acme/shared', '{"at": "2026-12-24T19:11:15.235Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "fc9b34a1-94e7-401a-a58b-76f385fd912f", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.274Z lbmjnmrg 0000001m', 'acme/shared', '{"at": "2026-12-24T19:11:15.274Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "1222aaf2-dc2b-4ff7-8bcb-4e8a154a765a", "action": "write", "outcome": "allowed", "operation": "accept", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.282Z lbmjnmrg 0000001n', 'acme/shared', '{"at": "2026-12-24T19:11:15.282Z", "ids": ["wwdnplvwbjqzsjmkxqc", "jcdxjklsschhqvgqczp"], "count": 2, "scope": "acme/shared", "trace": "4485d5af-75f2-4198-8de1-16711c1bf5a9", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.374Z lbmjnmrg 0000001o', 'acme/shared', '{"at": "2026-12-24T19:11:15.374Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "f8afb981-f5ec-4269-8136-48b1d9f16ee5", "action": "write", "outcome": "allowed", "operation": "accept", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.383Z lbmjnmrg 0000001p', 'acme/shared', '{"at": "2026-12-24T19:11:15.383Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "a7fedf84-5ace-4add-a0f5-1e5ec193cdec", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.408Z lbmjnmrg 0000001q', 'acme/shared', '{"at": "2026-12-24T19:11:15.408Z", "ids": [], "count": 0, "scope": "acme/shared", "trace": "3ea33ffb-1810-428b-9b6f-7ac31ec2469e", "action": "read", "outcome": "allowed", "operation": "offer", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*erased', '2026-12-24T19:11:15.431Z lbmjnmrg 0000001r', '*erased', '{"at": "2026-12-24T19:11:15.431Z", "ids": [], "count": 0, "scope": "*erased", "trace": "8affcbdb-26e3-42e1-a111-4c3e92b4d6b1", "action": "write", "outcome": "allowed", "operation": "configure", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*erased', '2026-12-24T19:11:15.450Z lbmjnmrg 0000001s', '*erased', '{"at": "2026-12-24T19:11:15.450Z", "ids": ["vmsdzbqknwsvqldmpsd"], "count": 1, "scope": "*erased", "trace": "228cdcba-71d1-4ba8-836e-eae9a24541fb", "action": "write", "outcome": "allowed", "operation": "remember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*erased', '2026-12-24T19:11:15.496Z lbmjnmrg 0000001t', '*erased', '{"at": "2026-12-24T19:11:15.496Z", "ids": ["vmsdzbqknwsvqldmpsd"], "count": 1, "scope": "*erased", "trace": "0a09603c-58c1-40f3-a241-ae03e0ac68a8", "action": "destroy", "outcome": "allowed", "operation": "erase", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.501Z lbmjnmrg 0000001u', 'acme/web', '{"at": "2026-12-24T19:11:15.501Z", "ids": [], "count": 0, "scope": "acme/web", "trace": "58e79c0c-a37e-4d1b-82be-9d8da8c64f5a", "action": "write", "target": "team:acme/ops reviewer", "outcome": "allowed", "operation": "addGrant", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.506Z lbmjnmrg 0000001v', 'acme/ops', '{"at": "2026-12-24T19:11:15.506Z", "ids": [], "count": 0, "scope": "acme/ops", "trace": "673888e3-9015-45ec-beaf-19945bcd630c", "action": "write", "target": "team:acme/ops user:bo", "outcome": "allowed", "operation": "addMember", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('**', '2026-12-24T19:11:15.510Z lbmjnmrg 0000001w', '**', '{"at": "2026-12-24T19:11:15.510Z", "ids": [], "count": 0, "scope": "**", "trace": "bf3db712-d20f-43cf-bd69-73000b044cd0", "action": "write", "target": "key:vkmplwvfgznqfrgtznl user:bo", "outcome": "allowed", "operation": "createKey", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('**', '2026-12-24T19:11:15.634Z lbmjnmrg 0000001x', '**', '{"at": "2026-12-24T19:11:15.634Z", "ids": [], "count": 0, "scope": "**", "trace": "17431eb3-c077-4245-9a06-5d49603e7700", "action": "write", "outcome": "allowed", "operation": "checkpoint", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('*4c686cd3ee195ab3059cba6c08e57186', '2026-12-24T19:11:15.642Z lbmjnmrg 0000001y', '*4c686cd3ee195ab3059cba6c08e57186', '{"at": "2026-12-24T19:11:15.642Z", "ids": ["vmsdzbqknwsvqldmpsd"], "count": 1, "scope": "*4c686cd3ee195ab3059cba6c08e57186", "trace": "ca74869a-6b68-4d2f-b496-b6d27041f52e", "action": "read", "outcome": "allowed", "operation": "entries", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.645Z lbmjnmrg 0000001z', 'acme', '{"at": "2026-12-24T19:11:15.645Z", "ids": ["gcdzpcxtxprlgcrwsml", "rhxqsrhbchndhdsknss", "jcdxjklsschhqvgqczp", "rnsfmvfjpqzlxgqnmxj", "bpxwqpwvcdcmggxxtgs", "zczcrphrnhhdspxtdpg", "rdttphnpkdvmqsdbfdb", "hjlnqsvrzjjvfdtwwdq", "njnzprlsnwqdbvgqswr", "ctvrrhvjmpvsbpcvwqt", "ssckscqzncmsjjpkwks", "fpnrlzdddhmzscqqkxb", "jgbmnjchcxwbshzjnlh", "snnsfjjszcmdwrhjlhh", "bjvxkbsxxdlppfjnjbl", "dkmtfvqlqblmhzpfqgr", "dlphclbgfnbqcrlczkb", "zvvsvgpxtlkzwmkwrxl", "lhxjcfrdrnqhcbtfjvm", "swhpxkwqnplxfdkrckp", "wmrmlhdlhrgrczzxdtp", "rjngbffpqlthqzqfjzj", "qgqbsxhgmpthxrnhkvc", "drzpgkcshvntmvfzpdn", "wvgsfctdjtfcwthdngc", "bxbbtsjpkrlkkqtkmpw", "rrwrqbsbkbphgswqbdc", "rzsxqfmlsstfgcxpnkv", "lhfkljsfnqfwkgvxlkj", "mnsxdptrqdfdbwzjfgc", "csncvjvhjbshmnbnqmt", "ldxxgvchbkdlzbdsslm", "xftcnkfmktljhswgmqr", "cwztdgphnpkslbmrskq", "tktngcnrvdnklnvnnnl", "cwgtnmphwhpxzpctlvb", "cjllngvbmnnxsgqfbgf", "qjxzgjkqzkhtmgtsxnm", "xrvqwxwzvzdlrnpxzpl", "bnntxghtkxsxtkbgztx", "mhtrdngpvwtngsmqppb", "phxzlmflvcjhpcrqzwv", "dpgkfqgmxxcnmqcgdcm", "wtcrcctkgzbjnbjbsxc", "ddblrxghbcxcprzvmcf", "zznpbssjnhpdbfptchs", "vfrtdjbpbmhnpsnxxgg", "hkwjqxczjbbxwbgjfdv", "zzkdtdqcbzrjgzwwrhz", "qmgdzhskvffzptjtdks", "xtxwcgvjmtpzvvxqnwh", "rbxmmxwltdhsfrztskd", "rldrqthrpnjldmrctnb", "wwdnplvwbjqzsjmkxqc"], "count": 54, "scope": "acme", "trace": "d99fe273-58df-41ea-ba3c-b8078f4a45ea", "action": "read", "outcome": "allowed", "operation": "entries", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('**', '2026-12-24T19:11:15.688Z lbmjnmrg 00000020', '**', '{"at": "2026-12-24T19:11:15.688Z", "ids": [], "count": 0, "scope": "**", "trace": "47592042-e232-4df8-b328-24ebcbe7d9c6", "action": "read", "outcome": "allowed", "operation": "backup", "principal": "local"}');
INSERT INTO cairn.audit_log VALUES ('acme', '2026-12-24T19:11:15.694Z lbmjnmrg 00000021', 'acme', '{"at": "2026-12-24T19:11:15.694Z", "ids": ["wwdnplvwbjqzsjmkxqc", "rldrqthrpnjldmrctnb", "rbxmmxwltdhsfrztskd", "xtxwcgvjmtpzvvxqnwh", "qmgdzhskvffzptjtdks", "zzkdtdqcbzrjgzwwrhz", "hkwjqxczjbbxwbgjfdv", "vfrtdjbpbmhnpsnxxgg", "zznpbssjnhpdbfptchs", "ddblrxghbcxcprzvmcf", "wtcrcctkgzbjnbjbsxc", "dpgkfqgmxxcnmqcgdcm", "phxzlmflvcjhpcrqzwv", "mhtrdngpvwtngsmqppb", "bnntxghtkxsxtkbgztx", "xrvqwxwzvzdlrnpxzpl", "qjxzgjkqzkhtmgtsxnm", "cjllngvbmnnxsgqfbgf", "cwgtnmphwhpxzpctlvb", "tktngcnrvdnklnvnnnl", "cwztdgphnpkslbmrskq", "xftcnkfmktljhswgmqr", "ldxxgvchbkdlzbdsslm", "csncvjvhjbshmnbnqmt", "mnsxdptrqdfdbwzjfgc", "lhfkljsfnqfwkgvxlkj", "rzsxqfmlsstfgcxpnkv", "rrwrqbsbkbphgswqbdc", "bxbbtsjpkrlkkqtkmpw", "wvgsfctdjtfcwthdngc", "drzpgkcshvntmvfzpdn", "qgqbsxhgmpthxrnhkvc", "rjngbffpqlthqzqfjzj", "wmrmlhdlhrgrczzxdtp", "swhpxkwqnplxfdkrckp", "lhxjcfrdrnqhcbtfjvm", "zvvsvgpxtlkzwmkwrxl", "dlphclbgfnbqcrlczkb", "dkmtfvqlqblmhzpfqgr", "bjvxkbsxxdlppfjnjbl", "snnsfjjszcmdwrhjlhh", "jgbmnjchcxwbshzjnlh", "fpnrlzdddhmzscqqkxb", "ssckscqzncmsjjpkwks", "ctvrrhvjmpvsbpcvwqt", "njnzprlsnwqdbvgqswr", "hjlnqsvrzjjvfdtwwdq", "rdttphnpkdvmqsdbfdb", "zczcrphrnhhdspxtdpg", "bpxwqpwvcdcmggxxtgs", "rnsfmvfjpqzlxgqnmxj", "rhxqsrhbchndhdsknss", "gcdzpcxtxprlgcrwsml"], "count": 53, "scope": "acme", "trace": "bd4e6899-c298-4eac-ab3f-7ebf86971473", "action": "read", "outcome": "allowed", "operation": "list", "principal": "local"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 'recorded', '2026-12-24T19:11:10.146Z', 'gcdzpcxtxprlgcrwsml', '0000000000000000000000000000000000000000000000000000000000000000', '9d1c1ad254b2dc2148523a9fd4da33c83412d6b5781cb87ceb3e9a3778598962', '644c0ab9edb74d303d9b98c0fbdde17cc5afe10ed773742eab15948fbea7d227', '9091e960fdd75183119c330277759910', '1:{"by":"local","memory":{"at":"2025-03-01T09:30:00.000Z","author":"local","id":"gcdzpcxtxprlgcrwsml","key":"home","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.146Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"I live in São João da Madeira 🏠","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 2, 1, 'recorded', '2026-12-24T19:11:10.146Z', 'rhxqsrhbchndhdsknss', '644c0ab9edb74d303d9b98c0fbdde17cc5afe10ed773742eab15948fbea7d227', 'ef16863c12e025d011cc2f4ca2456f96e3f80a48d0dc2de879a9807ba7b20c75', '94e6809cc6cc632c7d987582fe9f685630b4fd097aa0b5444e20c74c354ce78b', '819f23218b4d3991f7ad2e99d048a45d', '1:{"by":"local","memory":{"at":"2025-03-01T09:31:00.000Z","author":"local","id":"rhxqsrhbchndhdsknss","key":"rate","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.146Z","scope":"acme/web","session":"monday","speaker":"Bo","status":"active","text":"系统支持外币汇率换算功能","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 4, 1, 'erased', '2026-12-24T19:11:10.276Z', 'jcdxjklsschhqvgqczp', '9b0ef0e53657fa42137589722595370d8b319d6549948ce8e1b9ad8aa7fbec09', '0e75f72bd05b439afcca5d4b5da07e34401b0b4d96d0113183cffb0005981328', 'af578af3c3dbc6894b7a731cea5a1d618e2eb2899ed4e4d6d6a10e8d4356ad95', '7549eca58c6a7c4d71fcbaef96a626e1', '1:{"by":"local","erasure":"wrLGYLH3kD_ePz3jM7ypGE","identity":"wlDetbAxdWEt7Wo0xD-ht5"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 3, 1, 'recorded', '2026-12-24T19:11:10.224Z', 'jcdxjklsschhqvgqczp', '94e6809cc6cc632c7d987582fe9f685630b4fd097aa0b5444e20c74c354ce78b', 'dea33473d88707649bb43b6846886a5bfd05858dab0b2a7bcd982480673252d3', '9b0ef0e53657fa42137589722595370d8b319d6549948ce8e1b9ad8aa7fbec09', NULL, NULL);
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 5, 1, 'recorded', '2026-12-24T19:11:10.433Z', 'rnsfmvfjpqzlxgqnmxj', 'af578af3c3dbc6894b7a731cea5a1d618e2eb2899ed4e4d6d6a10e8d4356ad95', '21e57d3c38a54c37a73d4578c3a1ef2924a268356995a8bee79c8673eaa3ef97', 'da37e79da066759ffc167ab2195c53e73895bf0515e10c551399d05e09e9b9e3', '954b13c11967f900f994f6de5a9ee8f1', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.420Z","author":"local","id":"rnsfmvfjpqzlxgqnmxj","key":"document:58bc1184a72cae9c1e59","kind":"document","metadata":{"chunks":1,"source":"refunds.md"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.433Z","scope":"acme/web","session":"rnsfmvfjpqzlxgqnmxj","status":"active","text":"refunds.md","title":"Refunds","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 6, 1, 'recorded', '2026-12-24T19:11:10.433Z', 'bpxwqpwvcdcmggxxtgs', 'da37e79da066759ffc167ab2195c53e73895bf0515e10c551399d05e09e9b9e3', 'de298f2a93c1a7fb1cd05e8b2ac6c0768ec820392027772e19e0f64092899b68', 'a4dea09e98066868f350f0fd18de9b63065416d8620f4a061255671a763ccb2e', '035b72c7c94b1ebb7677903614e7056d', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.420Z","author":"local","id":"bpxwqpwvcdcmggxxtgs","key":"f67571f54497817a5c5e","kind":"chunk","metadata":{"lines":[1,3],"section":["Refunds"],"source":"refunds.md"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.433Z","scope":"acme/web","session":"rnsfmvfjpqzlxgqnmxj","sources":["rnsfmvfjpqzlxgqnmxj"],"status":"active","text":"# Refunds\n\nThey take 14 days.","title":"Refunds","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 7, 1, 'recorded', '2026-12-24T19:11:10.469Z', 'zczcrphrnhhdspxtdpg', 'a4dea09e98066868f350f0fd18de9b63065416d8620f4a061255671a763ccb2e', '1e1d43fe81dbca935998b21ea2168feeff5b9f00d99c348220d1c97a5f3a272d', '690ec900e5ea3a8afc686f0ef99e754d3d5984a6de90657adb5755fb06bc6854', 'fa319c93708ad06c5478de6a5dd8309d', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.469Z","author":"local","id":"zczcrphrnhhdspxtdpg","key":"4c6f36a","kind":"commit","metadata":{"changed":1,"files":["total.ts"],"folders":[]},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.469Z","scope":"acme/web","status":"active","text":"Round totals down","title":"4c6f36a","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 8, 1, 'configured', '2026-12-24T19:11:10.483Z', NULL, '690ec900e5ea3a8afc686f0ef99e754d3d5984a6de90657adb5755fb06bc6854', '00de1eca4239a05975406f56d651d8eaffa28fb6ddeed286efcd0b5ffa1af0e6', 'd668d7001ab1cc055db1d9a0f325f77166e2ad857e12d4f2a79c127cedf422c1', '343407d8aa6635b9bb089d2bf0525e1c', '1:{"by":"local","scope":"acme/web","settings":{"kinds":{"recipe":{"merge":false}}}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 9, 1, 'recorded', '2026-12-24T19:11:10.510Z', 'rdttphnpkdvmqsdbfdb', 'd668d7001ab1cc055db1d9a0f325f77166e2ad857e12d4f2a79c127cedf422c1', '498ed9217ceebb9856d872b860c0916cfc4efd20e4f28a293e9fd5dc557554af', 'e6387e2a9558e0cb1114132e08b7b4c00bce0feae5ca30351f630c7006d8c993', 'fc6b8d97939f6d920836a41481a6a265', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.510Z","author":"local","id":"rdttphnpkdvmqsdbfdb","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.510Z","scope":"acme/web","status":"active","text":"One fact","title":"The fact","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 10, 1, 'recorded', '2026-12-24T19:11:10.524Z', 'hjlnqsvrzjjvfdtwwdq', 'e6387e2a9558e0cb1114132e08b7b4c00bce0feae5ca30351f630c7006d8c993', 'a05e2c9cd64a5ea433ceb074d07f21cb6347248e2f4a9f981377075e1cee7df8', '922541a06faf1b61f125d7575e001182ed5689b41281ade4279ec5c188c4f0dd', '227f9125008901e08706d41b90be402e', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.524Z","author":"local","id":"hjlnqsvrzjjvfdtwwdq","kind":"decision","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.524Z","scope":"acme/web","status":"active","text":"One decision","title":"The decision","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 11, 1, 'recorded', '2026-12-24T19:11:10.538Z', 'njnzprlsnwqdbvgqswr', '922541a06faf1b61f125d7575e001182ed5689b41281ade4279ec5c188c4f0dd', '1441e8d1039278c3ada4d6a2c2df479b746f23eafba9bf2cdf40ac4a351665a9', '9a4efb0970fe296a649f7355cf45ab2205a8d6973890d42c706be6d03c1fcd33', '4b61a96e8fdd5a8d0d68ed2aeb385df4', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.538Z","author":"local","id":"njnzprlsnwqdbvgqswr","kind":"preference","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.538Z","scope":"acme/web","status":"active","text":"One preference","title":"The preference","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 12, 1, 'recorded', '2026-12-24T19:11:10.554Z', 'ctvrrhvjmpvsbpcvwqt', '9a4efb0970fe296a649f7355cf45ab2205a8d6973890d42c706be6d03c1fcd33', '9058c9bac6f0b8430a14a8e46dcd7c8a38cb0f9591dc40a96e5a301f59adc9a5', 'dd181f446bf31076d0b7a9d34c4c61da56c7147751a1744840556943659be26c', '3f7d3841af3f96889243e30cadcc7d2b', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.554Z","author":"local","id":"ctvrrhvjmpvsbpcvwqt","kind":"convention","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.554Z","scope":"acme/web","status":"active","text":"One convention","title":"The convention","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 13, 1, 'recorded', '2026-12-24T19:11:10.574Z', 'ssckscqzncmsjjpkwks', 'dd181f446bf31076d0b7a9d34c4c61da56c7147751a1744840556943659be26c', 'e39aa867b44bec2eb159e2608da2bee3295db33d2c8e8420f83cbbe804494cdb', '5f2db9c7797142a029257f0593642fcb3131b143a82370dcbcecdbf3eeaa7a96', 'd304ce53ecd68a6055769924e8c139d7', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.574Z","author":"local","id":"ssckscqzncmsjjpkwks","kind":"state","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.574Z","scope":"acme/web","status":"active","text":"One state","title":"The state","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 14, 1, 'recorded', '2026-12-24T19:11:10.594Z', 'fpnrlzdddhmzscqqkxb', '5f2db9c7797142a029257f0593642fcb3131b143a82370dcbcecdbf3eeaa7a96', 'bf0f9476a8ee6ef75a58278a532fdfa395cb95f547fc854c79d3f19b9b7e2abf', 'dfbb1059358f24188af267576baf338e9a3cfc43a898bb371587574a992f7a8a', '26ef3c71605d9c8bd14aa728df9aa04d', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.594Z","author":"local","id":"fpnrlzdddhmzscqqkxb","kind":"skill","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.594Z","scope":"acme/web","status":"active","text":"One skill","title":"The skill","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 15, 1, 'recorded', '2026-12-24T19:11:10.609Z', 'jgbmnjchcxwbshzjnlh', 'dfbb1059358f24188af267576baf338e9a3cfc43a898bb371587574a992f7a8a', '0bd58dd683737638f753cf355d71e13858c55da4ecf36bc8945511ceed362511', 'a784be3869dc834505f85874ad28fe9766dc783bf8a4ff3747ea4bff5a5336e3', 'ea973265cf45da8a157dfc3c8b02fca9', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.609Z","author":"local","id":"jgbmnjchcxwbshzjnlh","kind":"intent","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.609Z","scope":"acme/web","status":"active","text":"One intent","title":"The intent","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 16, 1, 'recorded', '2026-12-24T19:11:10.625Z', 'snnsfjjszcmdwrhjlhh', 'a784be3869dc834505f85874ad28fe9766dc783bf8a4ff3747ea4bff5a5336e3', '8b2f7665c2ee6613e61b309d5a7393968818d7e89e73a219d6d40b6009315e10', '7b86ff3dc678b153f6a58771c3c9ce83f881530bb97b728d3f1a7914650f58d7', 'ca324394a82bea3fd3176ee595621840', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.625Z","author":"local","id":"snnsfjjszcmdwrhjlhh","kind":"observation","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.625Z","scope":"acme/web","status":"active","text":"One observation","title":"The observation","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 17, 1, 'recorded', '2026-12-24T19:11:10.639Z', 'bjvxkbsxxdlppfjnjbl', '7b86ff3dc678b153f6a58771c3c9ce83f881530bb97b728d3f1a7914650f58d7', 'c89649c96bc5c121b1dd9befecf06709137181258560fc5f9d0e169728857b71', '98e078b7991c8a7c8f33afc768ef1430b63dec9f1152fccdc03043c7cbf8d59b', 'f450d52e2bfe37d6026bc450161cd639', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.639Z","author":"local","id":"bjvxkbsxxdlppfjnjbl","kind":"note","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.639Z","scope":"acme/web","status":"active","text":"One note","title":"The note","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 18, 1, 'recorded', '2026-12-24T19:11:10.654Z', 'dkmtfvqlqblmhzpfqgr', '98e078b7991c8a7c8f33afc768ef1430b63dec9f1152fccdc03043c7cbf8d59b', '8a430c10d38384d5cf1e3701412b8f920f4aa15b1599125c31a9ccd41ab8f9a7', '492d5640de1b0b4d004c45496ee1065c536235d3d4db445c87524b65ffbd6eb7', '9e849f31ec18d42f4837255701c0b94f', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.654Z","author":"local","id":"dkmtfvqlqblmhzpfqgr","kind":"adr","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.654Z","scope":"acme/web","status":"active","text":"One adr","title":"The adr","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 19, 1, 'recorded', '2026-12-24T19:11:10.668Z', 'dlphclbgfnbqcrlczkb', '492d5640de1b0b4d004c45496ee1065c536235d3d4db445c87524b65ffbd6eb7', 'bbd4b5baff247679945d478d458011dd936ca0d42972c27ce62a38974918586e', '9a5e97509e40a3c5c9d3a40bfe8e35d867dcf15365bae6c50066256192722492', '41fb77a782e69aaaadc8a748d959c403', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.668Z","author":"local","id":"dlphclbgfnbqcrlczkb","kind":"spec","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.668Z","scope":"acme/web","status":"active","text":"One spec","title":"The spec","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 20, 1, 'recorded', '2026-12-24T19:11:10.683Z', 'zvvsvgpxtlkzwmkwrxl', '9a5e97509e40a3c5c9d3a40bfe8e35d867dcf15365bae6c50066256192722492', '1eeeb0ef6082bc7b21a390e45319c28950fb8f22923f7be60eec5fa2eda8f784', 'fe81a31768445466d2f11b6581a05d2f6dfb4e9810056028a6df38543ef77fb4', '253e64011f9ee6e5400ad5427c0bc002', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.683Z","author":"local","id":"zvvsvgpxtlkzwmkwrxl","kind":"service","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.683Z","scope":"acme/web","status":"active","text":"One service","title":"The service","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 21, 1, 'recorded', '2026-12-24T19:11:10.696Z', 'lhxjcfrdrnqhcbtfjvm', 'fe81a31768445466d2f11b6581a05d2f6dfb4e9810056028a6df38543ef77fb4', '5d833e8a6a439136c7b0067dba219976a7cf54da65ddc4660f9195109198e604', 'bcf0a2fe58996230d600fc9ced937d469934c0f4334d75ab8410c50700df483d', '808493d0d1a16677c8cee151fe73b8b1', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.696Z","author":"local","id":"lhxjcfrdrnqhcbtfjvm","kind":"instruction","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.696Z","scope":"acme/web","status":"candidate","text":"One instruction","title":"The instruction","trust":"stated","version":1},"reason":"Agents will follow it, once a person approves.","rule":"is-instruction"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 22, 1, 'recorded', '2026-12-24T19:11:10.712Z', 'swhpxkwqnplxfdkrckp', 'bcf0a2fe58996230d600fc9ced937d469934c0f4334d75ab8410c50700df483d', 'a262859c4d87e846640d790c3915c2a8d575e0df439d750f4ad73956867b9c79', 'c905e84b917d9afddbb5935343aa2eb6532fd87682cf294403799b67279aa499', 'c90b9edae2f9ac874d7ae409be672ff4', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.712Z","author":"local","id":"swhpxkwqnplxfdkrckp","kind":"recipe","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.712Z","scope":"acme/web","status":"active","text":"One recipe","title":"The recipe","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 23, 1, 'recorded', '2026-12-24T19:11:10.735Z', 'wmrmlhdlhrgrczzxdtp', 'c905e84b917d9afddbb5935343aa2eb6532fd87682cf294403799b67279aa499', 'a58e9cbe07f6418fc3ce17d939601fc4ef7de0ad41f8a78ed7c63b62c44bd861', '6171f5f2c103b733766d152ee67727fe9eae50388e6237d66e1d0d1d8dad4071', 'e7c129ae57e2c5b0deeab2b1947dbc32', '1:{"by":"local","memory":{"at":"2020-01-01T00:00:00.000Z","author":"local","id":"wmrmlhdlhrgrczzxdtp","kind":"fact","metadata":{"call":{"minute":3}},"object":"Porto","origin":"dbhlkzmphsxdxkdmvvm","predicate":"lives in","recordedAt":"2026-12-24T19:11:10.735Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Porto","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 60, 1, 'updated', '2026-12-24T19:11:11.271Z', 'rjngbffpqlthqzqfjzj', '1d1a8bc4efa695fcbcbe7d04f950387051742b6162e8be0cad3aa6c5a710dd38', '577721a43bfa8666fcb6e07cc9d2db89013ad60afa90fedb914c27585712a806', '93d3f8aaceb1586e69663ffa936ccbca6731d7555ebcae596727fde77c81e80b', '52ef0792632d6075c07300ed55598c82', '1:{"by":"cairn","rule":"drawn-from-claim","set":{"links":[{"to":"qgqbsxhgmpthxrnhkvc","type":"subject"},{"to":"phxzlmflvcjhpcrqzwv","type":"object"}]}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 24, 1, 'recorded', '2026-12-24T19:11:10.757Z', 'rjngbffpqlthqzqfjzj', '6171f5f2c103b733766d152ee67727fe9eae50388e6237d66e1d0d1d8dad4071', '13613717d653456cdbc15383ced82ec6ec0dffa8a79bc9fbbd8f29e34169d14c', '12b45b7990e5df57553725f35607679360d16358a3f0b89757bda7881f1833da', '647e9ad9329e3cd820fbcbb02704bc8c', '1:{"by":"local","memory":{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"rjngbffpqlthqzqfjzj","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"dbhlkzmphsxdxkdmvvm","predicate":"lives in","recordedAt":"2026-12-24T19:11:10.757Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 25, 1, 'superseded', '2026-12-24T19:11:10.757Z', 'wmrmlhdlhrgrczzxdtp', '12b45b7990e5df57553725f35607679360d16358a3f0b89757bda7881f1833da', '2a7c554fea7b46876a05384511161dfe9a908da5eba7fcb9ed48ffafc37acea9', 'ad6bdddbfa4a97ea159a321dcd3ff8d2597a753ddb0b18ab41078ecffb0a2be8', 'ae8392fd522999e1bb3179a824e51559', '1:{"by":"local","reason":"The predicate has one value at a time.","rule":"one-value","set":{"status":"superseded","supersededBy":"rjngbffpqlthqzqfjzj","validTo":"2024-01-01T00:00:00.000Z"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 26, 1, 'updated', '2026-12-24T19:11:10.776Z', 'rjngbffpqlthqzqfjzj', 'ad6bdddbfa4a97ea159a321dcd3ff8d2597a753ddb0b18ab41078ecffb0a2be8', '4b8dd341542aa233c6e048583e0dc61d55d818d0580f648df6ac9e25b3aabec6', 'c1ac351110b90d1ee34eeeec8d0987e6d2866e2e75617b2865eeaf60173aaaaa', 'c2fbab81dcfe311a70e5289332ce701a', '1:{"by":"local","set":{"importance":0.9,"pinned":true,"version":2}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 27, 1, 'recorded', '2026-12-24T19:11:10.798Z', 'qgqbsxhgmpthxrnhkvc', 'c1ac351110b90d1ee34eeeec8d0987e6d2866e2e75617b2865eeaf60173aaaaa', 'c13352d6b85ac7c1209d1588fdd01a672b877586be92478b05f16b5f2f27cb6a', '05a908f96245a3b8f76bc8f222ce516e2bef171611374463eb66a21f06a3ffa8', '556de455059f6972379c49406e7a539f', '1:{"by":"local","memory":{"aliases":["Aninhas"],"at":"2026-12-24T19:11:10.798Z","author":"local","id":"qgqbsxhgmpthxrnhkvc","kind":"entity","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.798Z","scope":"acme/web","status":"active","text":"Ana","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 29, 1, 'recorded', '2026-12-24T19:11:10.846Z', 'wvgsfctdjtfcwthdngc', '231e85d3d888b33c46f26829b5d90dcab648695d58c6346241594d7701d5ea2a', 'dc2b25f8ad4a39b5e0470bb27be4868273f5a26e839b8c6540069375bcc8b49f', 'ff21a2303fb6ad54c7ad4d8911aeaf66654415753f59f04db0fa69b7fc6e985e', '3feab2d08eb944a4f60293c8ac90e471', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.846Z","author":"local","classification":"public","id":"wvgsfctdjtfcwthdngc","key":"adr","kind":"counter","metadata":{"last":2},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.846Z","scope":"acme/web","status":"active","text":"Decision records","trust":"stated","version":1},"rule":"numbers-decisions"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 30, 1, 'updated', '2026-12-24T19:11:10.846Z', 'dkmtfvqlqblmhzpfqgr', 'ff21a2303fb6ad54c7ad4d8911aeaf66654415753f59f04db0fa69b7fc6e985e', '7928687ff3d7a78c6c0ce92f6708e3dd632aa563fa96377a19ce5efcced0c66c', 'eb5cdfc70e2a511e1ba11680b8d36aa8696a456e1461b5fe15c217291ee2810a', '81e5a45bd990d356aa8487e0331cea6c', '1:{"by":"local","rule":"numbers-decisions","set":{"metadata":{"number":1},"version":2}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 31, 1, 'updated', '2026-12-24T19:11:10.846Z', 'drzpgkcshvntmvfzpdn', 'eb5cdfc70e2a511e1ba11680b8d36aa8696a456e1461b5fe15c217291ee2810a', '1d655c176a4ada2ab6d1aad856490a208c6976d7584968aec55cc4ce135d9406', 'c69baf499d757d5a80ca09f292570d6e2d1a7196657ed878d75bb09e1193573f', '30641cd0bafb900a0a2d9be181f7a5d3', '1:{"by":"local","rule":"numbers-decisions","set":{"metadata":{"affects":"billing/**","number":2,"status":"accepted"},"version":2}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 32, 1, 'recorded', '2026-12-24T19:11:10.879Z', 'bxbbtsjpkrlkkqtkmpw', 'c69baf499d757d5a80ca09f292570d6e2d1a7196657ed878d75bb09e1193573f', 'cecc1d240d2fc3d644f1ba5b4d12cd9289befdce0a10905f93317144fd83471c', 'd73f7a7def932eb6949f8ece4eb42305654b193bbc903661aa982f76bb745ee3', 'a053685af90f5d545fbfd477c2824aeb', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.879Z","author":"local","id":"bxbbtsjpkrlkkqtkmpw","kind":"entity","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.879Z","scope":"acme/web","status":"active","text":"Billing","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 33, 1, 'updated', '2026-12-24T19:11:10.879Z', 'qgqbsxhgmpthxrnhkvc', 'd73f7a7def932eb6949f8ece4eb42305654b193bbc903661aa982f76bb745ee3', '2a7dec5b5876955dcea601ff3687e21b9f70b5588375699c8eeaebd5a3d881b5', '9a6e95b99b8e8427b179765ef8aad4bc45bd2cf52d1a8b4c8384b56a25a0f964', '46d0640fd531e1e20f6841b6a7b63103', '1:{"by":"local","set":{"links":[{"label":"owns","to":"bxbbtsjpkrlkkqtkmpw","type":"related"}]}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 34, 1, 'recorded', '2026-12-24T19:11:10.893Z', 'rrwrqbsbkbphgswqbdc', '9a6e95b99b8e8427b179765ef8aad4bc45bd2cf52d1a8b4c8384b56a25a0f964', '655ea42bc473e3a76f6af2a9c0f0a063da5121ee6ac02ab5dac922796b96750c', '770e3978d701d7979468b44522f5e139ef515989382ca02b05e276411ed2d9c9', '358bb34e150c5131984cd2f0ee5d03a6', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.893Z","author":"local","id":"rrwrqbsbkbphgswqbdc","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.893Z","scope":"acme/web","status":"active","text":"In the trash","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 35, 1, 'trashed', '2026-12-24T19:11:10.906Z', 'rrwrqbsbkbphgswqbdc', '770e3978d701d7979468b44522f5e139ef515989382ca02b05e276411ed2d9c9', '6e0729af43027de31a7ca56e9244e8bcc23ff2bf404a79e816dc70b0aa1238cf', '4e0103d63fe614b00f4e85ad383c71723ae3df8ae954b9cd6060a99b79fb1545', '177bac648ebe83cd017208b24fffbdf7', '1:{"by":"local","set":{"status":"trashed"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 36, 1, 'recorded', '2026-12-24T19:11:10.917Z', 'rzsxqfmlsstfgcxpnkv', '4e0103d63fe614b00f4e85ad383c71723ae3df8ae954b9cd6060a99b79fb1545', '0cf0fa94187dd204a111c1ca5adde6a34c2d02ff663a87f940a1683cb8c4bde8', '3d1dd5af6bf27a5324aeb85f3b8155d706ad694071d1253816dae853a50efd26', 'f774a1e25140d44935f124ad715518e6', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.917Z","author":"local","id":"rzsxqfmlsstfgcxpnkv","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.917Z","scope":"acme/web","status":"active","text":"Out of the trash","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 37, 1, 'trashed', '2026-12-24T19:11:10.934Z', 'rzsxqfmlsstfgcxpnkv', '3d1dd5af6bf27a5324aeb85f3b8155d706ad694071d1253816dae853a50efd26', '087ba21dad322f662a73ab716173231a2388419d08681ecf8efe1e007ec19758', '3d821b997790c26f0b8c9397c580e49a90cabd3f9a7590504a2587577a36d709', 'a32d0d1094a94bba63fdaee9d18c5f16', '1:{"by":"local","set":{"status":"trashed"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 38, 1, 'recovered', '2026-12-24T19:11:10.945Z', 'rzsxqfmlsstfgcxpnkv', '3d821b997790c26f0b8c9397c580e49a90cabd3f9a7590504a2587577a36d709', '0de366a09f328e95f6ef9fbf64fcee035680c7bca0fc74cdd98bb0b08a0465c9', '74d74e8c791329459f63bc82138e5ddad58a2737e0373e745950048d0abeed0e', 'cb7c350f61c93f56bfb7dcd735d4cad1', '1:{"by":"local","set":{"status":"active"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 28, 1, 'recorded', '2026-12-24T19:11:10.822Z', 'drzpgkcshvntmvfzpdn', '05a908f96245a3b8f76bc8f222ce516e2bef171611374463eb66a21f06a3ffa8', 'e024003493abcf28b982b162b9e4912dd5cbf7c1ee5af8fde074593218026d36', '231e85d3d888b33c46f26829b5d90dcab648695d58c6346241594d7701d5ea2a', '6df9bc471804eee7e35e6c2382256c47', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.822Z","author":"local","id":"drzpgkcshvntmvfzpdn","kind":"adr","metadata":{"affects":"billing/**","status":"accepted"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.822Z","scope":"acme/web","status":"active","text":"Floats round badly.","title":"Keep money in cents","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 49, 1, 'recorded', '2026-12-24T19:11:11.141Z', 'tktngcnrvdnklnvnnnl', '71df3f7911e1f18d96e4db554e977b87d31618b1bd8c3d2d7a8cbe22a23e3e1d', '40e86b812de79f0329fa76c9cdc893e972b8db89d7a0e125705a21bfe1ede432', '973e9a38195afc7fbf160941db70296087f57e3cff7080979f54b80b6bfa3100', 'd8234f893116c9f1c94e73cef0b55035', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.141Z","author":"local","id":"tktngcnrvdnklnvnnnl","kind":"intention","metadata":{"stage":"waiting","topic":["release"]},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.141Z","scope":"acme/web","status":"active","text":"Warn the testers","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 50, 1, 'recorded', '2026-12-24T19:11:11.153Z', 'cwgtnmphwhpxzpctlvb', '973e9a38195afc7fbf160941db70296087f57e3cff7080979f54b80b6bfa3100', '6b6c8ef8069b3515ac70e91b2fbcfe96128fca10179a76f84a2ad99c897dc037', '5414d7dabe1dc4e2ab4fb24d3cbe70e2fb170c4eb766dd6c90f4173ba084707f', '6d5df2a74798cf957524334f59644f30', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.153Z","author":"local","id":"cwgtnmphwhpxzpctlvb","kind":"intention","metadata":{"dueAt":"2999-01-01T09:00:00.000Z","stage":"waiting","timeZone":"UTC"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.153Z","scope":"acme/web","status":"active","text":"Renew the certificate","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 51, 1, 'recorded', '2026-12-24T19:11:11.170Z', 'cjllngvbmnnxsgqfbgf', '5414d7dabe1dc4e2ab4fb24d3cbe70e2fb170c4eb766dd6c90f4173ba084707f', '0f29daf0dd71f05d28b09e8f1bb56a3773e161862b0735f4fb589a2ca95440bf', '60a6ccb2fa186e05543522a6c33e33c8d4f1da97e8ed30f01c888f8ba8eb7a83', 'cc7be9e345abd2a731dde8f4453babb3', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"cjllngvbmnnxsgqfbgf","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 1 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 52, 1, 'recorded', '2026-12-24T19:11:11.170Z', 'qjxzgjkqzkhtmgtsxnm', '60a6ccb2fa186e05543522a6c33e33c8d4f1da97e8ed30f01c888f8ba8eb7a83', '7737d7588227bc20d05090d634f341edce8b0c763c36d4be1a6b9c8e719f6da8', '3ecf64a3f75c6e10f9841b3525382e09fd3b3a79c14c0277b82f684677dd3830', '615aee0a682039a3180b481a62d5a257', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"qjxzgjkqzkhtmgtsxnm","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 2 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 53, 1, 'recorded', '2026-12-24T19:11:11.170Z', 'xrvqwxwzvzdlrnpxzpl', '3ecf64a3f75c6e10f9841b3525382e09fd3b3a79c14c0277b82f684677dd3830', '7a813e48bfdc33bc36416e72e745a60850561ba218a2026d74d406b360586974', 'f495d9df847d6141e0006dfa213cec08b33c4309ac9da4f566927f2cded61401', '062fa0f9cd069660568b092182005499', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"xrvqwxwzvzdlrnpxzpl","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 3 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 54, 1, 'recorded', '2026-12-24T19:11:11.170Z', 'bnntxghtkxsxtkbgztx', 'f495d9df847d6141e0006dfa213cec08b33c4309ac9da4f566927f2cded61401', '0fe5b4d60c92496b926d8cee13ebdd6203ce02f4c1b9da3983704af30cf9218d', 'f7936416108742a86455079ad57b8d8ad20e0f687a89264326adbe46b3434d11', '8334ddc6020ab8a2c114715a63590c30', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"bnntxghtkxsxtkbgztx","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 4 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 55, 1, 'fired', '2026-12-24T19:11:11.200Z', 'tktngcnrvdnklnvnnnl', 'f7936416108742a86455079ad57b8d8ad20e0f687a89264326adbe46b3434d11', '106aa5def0229912faf2968f0f5a37b75146600e65e3c6407a1accfe7e50baf7', '0edb9611b4b7cee088d13f6a4862e6c9beb468d1e816684d499719c1e284248b', 'a180fa98da8396f66582869e27b837f1', '1:{"by":"local","reason":"Its topic came up.","set":{"metadata":{"firedAt":"2026-12-24T19:11:11.198Z","stage":"open","topic":["release"]},"version":2}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 56, 1, 'recorded', '2026-12-24T19:11:11.217Z', 'mhtrdngpvwtngsmqppb', '0edb9611b4b7cee088d13f6a4862e6c9beb468d1e816684d499719c1e284248b', '0f143d9f9cc9d112c27a2926d9d638fbb04f9b4dbc200b83b2ab15b56bae1fe7', '2b3f99331417b494b4dc90cb21a8d2e9548673e30e2aa22a6dbbad868163a435', 'f36d0facf820ca30283488f1f14bfb8d', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.217Z","author":"local","data":"aGVsbG8K","id":"mhtrdngpvwtngsmqppb","key":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03","kind":"attachment","metadata":{"bytes":6,"mediaType":"application/octet-stream","sha256":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.217Z","scope":"acme/web","status":"active","text":"application/octet-stream","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 57, 1, 'updated', '2026-12-24T19:11:11.217Z', 'cwztdgphnpkslbmrskq', '2b3f99331417b494b4dc90cb21a8d2e9548673e30e2aa22a6dbbad868163a435', 'ab98e6265403da61abc4286cb6a4118abe255806e17d3e8dbe6aba7a366c2315', '896c7ca1ca4d2caf306d42ffa1db9fc6b898785bb41f3941f2ba7c9fdc37249a', 'bfb87f15dd5e366b8b16b6d318841410', '1:{"by":"local","set":{"links":[{"label":"hello.txt","to":"mhtrdngpvwtngsmqppb","type":"attachment"}]}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 58, 1, 'updated', '2026-12-24T19:11:11.271Z', 'rjngbffpqlthqzqfjzj', '896c7ca1ca4d2caf306d42ffa1db9fc6b898785bb41f3941f2ba7c9fdc37249a', '799dd33187903cf98cf14cb89c63255be54c1e385a86020edc8232e254de5967', 'faea7bdff6aa896a32d32df6fbafee73fcca8d2d68901f1129daa51ae0364fdf', '9b106be8982bd48cae5521907511c800', '1:{"by":"cairn","rule":"drawn-from-claim","set":{"links":[{"to":"qgqbsxhgmpthxrnhkvc","type":"subject"}]}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 59, 1, 'recorded', '2026-12-24T19:11:11.271Z', 'phxzlmflvcjhpcrqzwv', 'faea7bdff6aa896a32d32df6fbafee73fcca8d2d68901f1129daa51ae0364fdf', 'a8a37f2f0c74ae93bd698d1d804a3c76a03adc907a7f481c01ca3dc83748c894', '1d1a8bc4efa695fcbcbe7d04f950387051742b6162e8be0cad3aa6c5a710dd38', 'da3cb69d3377661096df9eed0484179e', '1:{"by":"cairn","memory":{"at":"2026-12-24T19:11:11.271Z","author":"cairn","id":"phxzlmflvcjhpcrqzwv","kind":"entity","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.271Z","scope":"acme/web","status":"active","text":"Lisbon","trust":"derived","version":1},"rule":"drawn-from-claim"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 39, 1, 'recorded', '2026-12-24T19:11:10.961Z', 'lhfkljsfnqfwkgvxlkj', '74d74e8c791329459f63bc82138e5ddad58a2737e0373e745950048d0abeed0e', 'ed3bed30858771f736592ade664e684a7449ab1cbd451d4846e92ea9536e3149', 'cd25dd9211475137bf47ded97067e0903c32627530d86154074d97d509eeb4bb', 'afb6a9f8f4d871478c1fc049a0b22857', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.961Z","author":"local","id":"lhfkljsfnqfwkgvxlkj","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.961Z","scope":"acme/web","status":"candidate","text":"To approve","trust":"derived","version":1},"rule":"held-for-review"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 40, 1, 'approved', '2026-12-24T19:11:10.973Z', 'lhfkljsfnqfwkgvxlkj', 'cd25dd9211475137bf47ded97067e0903c32627530d86154074d97d509eeb4bb', 'b0d9f117d06dd0192cdcf79887ec3cf8fca2c057b57f6197a5ecb337caf2ccbb', '3d8ad287d8909fc9c968bf52bb3a3a6d8da7768baf546e2638c0136d2cbff827', 'dfe176e54507e0e567e125c1a02629d8', '1:{"by":"local","set":{"status":"active","trust":"reviewed"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 41, 1, 'recorded', '2026-12-24T19:11:10.986Z', 'mnsxdptrqdfdbwzjfgc', '3d8ad287d8909fc9c968bf52bb3a3a6d8da7768baf546e2638c0136d2cbff827', '913babf387bccffa181290c5cdbea28932b3bfcc155a559ff63d317d1e655ee8', '114f8a6723b3b036a31515fb6fcd2f0ff46c58323999426aa3d2a7877a5f0783', 'decd741eaa8f83973274d181d9b6bd97', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:10.986Z","author":"local","id":"mnsxdptrqdfdbwzjfgc","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.986Z","scope":"acme/web","status":"candidate","text":"To reject","trust":"derived","version":1},"rule":"held-for-review"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 42, 1, 'rejected', '2026-12-24T19:11:11.009Z', 'mnsxdptrqdfdbwzjfgc', '114f8a6723b3b036a31515fb6fcd2f0ff46c58323999426aa3d2a7877a5f0783', '43f5afbe4655098fb95f00a1221ca3aaa71ef6a79cd5300c7c05755aecebbc79', 'd222ce2644e36f07046735449b9863051a1c82fede78c94e883a030f517ca72d', 'a0c80d099bc15329b369dedd2b1eb42a', '1:{"by":"local","set":{"status":"rejected"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 43, 1, 'recorded', '2026-12-24T19:11:11.024Z', 'csncvjvhjbshmnbnqmt', 'd222ce2644e36f07046735449b9863051a1c82fede78c94e883a030f517ca72d', 'f2534134d34d0e078bf54698766b9886a3bd78941f61e89f8a1127544fb449a2', '77aeac0ef260bfd3eee6c49828931d56a4be0cc987ec10654c237502219c263e', 'd970052d7097f165bf945372f56309bf', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.024Z","author":"local","id":"csncvjvhjbshmnbnqmt","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.024Z","scope":"acme/web","status":"candidate","text":"Still waiting","trust":"derived","version":1},"rule":"held-for-review"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 44, 1, 'recorded', '2026-12-24T19:11:11.039Z', 'ldxxgvchbkdlzbdsslm', '77aeac0ef260bfd3eee6c49828931d56a4be0cc987ec10654c237502219c263e', '26312436c2867da1860cd8e0a7b604f8ef7690a1c6e03bc336e17ef4f6d31a0a', '6a79608c6ef53760d1e504c2a762fb91d467b71436a1da30316ef6dd456e102d', 'a683f7e723cdd4b877ec5ed2cf582054', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.039Z","author":"local","classification":"confidential","id":"ldxxgvchbkdlzbdsslm","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","private":true,"privateTo":"local","recordedAt":"2026-12-24T19:11:11.039Z","scope":"acme/web","status":"active","text":"Kept close","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 45, 1, 'recorded', '2026-12-24T19:11:11.052Z', 'xftcnkfmktljhswgmqr', '6a79608c6ef53760d1e504c2a762fb91d467b71436a1da30316ef6dd456e102d', '99dfe89a2b3232e3f6ae4cb12baa021d32f1afea5dba318911f8c540ade33556', '6c1a09400170f70e456bdb4dbcbdd3e50adf97b686b9903e0597829fb4f8f53f', 'db0c356818f9d8c4e9cd8e21fcf0eac5', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.052Z","author":"local","id":"xftcnkfmktljhswgmqr","kind":"state","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.052Z","scope":"acme/old","status":"active","text":"Long since faded","trust":"stated","version":1},"rule":"stated-by-caller"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 46, 1, 'archived', '2026-12-24T19:11:11.076Z', 'xftcnkfmktljhswgmqr', '6c1a09400170f70e456bdb4dbcbdd3e50adf97b686b9903e0597829fb4f8f53f', '515d914427ee6f4cc310855322bd46862fe2fecf624458e7e6d4e6e2f79d870b', 'fec2d6dda6722869d1b6f3f9fb8c0564bb92485ded75591faa208ec4680ada72', '21e1a0e7ac9c08daeca15d27a27501df', '1:{"by":"local","reason":"Its strength was 0","rule":"faded","set":{"status":"archived"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 47, 1, 'moved', '2026-12-24T19:11:11.087Z', 'xftcnkfmktljhswgmqr', 'fec2d6dda6722869d1b6f3f9fb8c0564bb92485ded75591faa208ec4680ada72', '107eb8ec01a95ab25cfeb1cc659afe0b9f3e547068b24d659f3a93387b2fbc2c', 'f97744552576cc1ab89624614d20c0fcd990f2b578b639745f88ec1ef176615e', '2b615840616463c733e1d2d989ded990', '1:{"by":"local","set":{"scope":"acme/attic"}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 48, 1, 'recorded', '2026-12-24T19:11:11.119Z', 'cwztdgphnpkslbmrskq', 'f97744552576cc1ab89624614d20c0fcd990f2b578b639745f88ec1ef176615e', 'aa1e4f752f6c82b19995f9a89a6c9e97c3044d0adb470c1c563cf5d775e3b0fa', '71df3f7911e1f18d96e4db554e977b87d31618b1bd8c3d2d7a8cbe22a23e3e1d', 'a44fc90f4b2c6552a7dd6dfe39c4618f', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.119Z","author":"local","id":"cwztdgphnpkslbmrskq","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T19:11:11.112Z","stage":"open","state":{"step":"pay"}},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.119Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 61, 1, 'recorded', '2026-12-24T19:11:11.329Z', 'dpgkfqgmxxcnmqcgdcm', '93d3f8aaceb1586e69663ffa936ccbca6731d7555ebcae596727fde77c81e80b', 'fc975fe6e2abe754e3f934717f3394029dd943026b15f00da677a4f38c885589', '725c10d205f93d75baea51ed633e0e31a58d360238e211467ccdcc2bd5c6dbd1', '67a0667248aa1a9af56b10f649c0651b', '1:{"by":"cairn","memory":{"at":"2026-12-24T19:11:11.329Z","author":"cairn","id":"dpgkfqgmxxcnmqcgdcm","key":"monday","kind":"summary","metadata":{"recordedAt":"2026-12-24T19:11:11.170Z","through":"qjxzgjkqzkhtmgtsxnm"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.329Z","scope":"acme/web","session":"monday","sources":["gcdzpcxtxprlgcrwsml","rhxqsrhbchndhdsknss","cjllngvbmnnxsgqfbgf","qjxzgjkqzkhtmgtsxnm"],"status":"active","text":"Ana planned the release.","trust":"derived","version":1},"rule":"running-summary"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 62, 1, 'updated', '2026-12-24T19:11:11.672Z', 'cwztdgphnpkslbmrskq', '725c10d205f93d75baea51ed633e0e31a58d360238e211467ccdcc2bd5c6dbd1', '8bde72ee6f15a4c717826f2050faba34428fe3f0a9cc6919a6fb2207b92f6949', 'aac6e954032671d661d1f4150105e14ef38d59766c124f1ef2a158dd741de3b4', '0a7ad033097fd1c20c6c447e065cc079', '1:{"by":"local","reason":"Ended.","set":{"metadata":{"activeAt":"2026-12-24T19:11:11.183Z","endedAt":"2026-12-24T19:11:11.665Z","stage":"ended","state":{"step":"pay"}},"version":2}}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 63, 1, 'recorded', '2026-12-24T19:11:11.672Z', 'wtcrcctkgzbjnbjbsxc', 'aac6e954032671d661d1f4150105e14ef38d59766c124f1ef2a158dd741de3b4', '2cf32a84674d8eddfa7495fb61678439b460a7763a0f2f4bb6fb72957c97a716', '29031ef9fcd3adef169e2e75b227844e840483b61e45dc88072b831973ad5cba', '76fb728f9f122abfa62445ee29b5e530', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.672Z","author":"local","id":"wtcrcctkgzbjnbjbsxc","kind":"thread","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.672Z","scope":"acme/web","session":"monday","status":"active","text":"Ship it","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 64, 1, 'recorded', '2026-12-24T19:11:11.672Z', 'ddblrxghbcxcprzvmcf', '29031ef9fcd3adef169e2e75b227844e840483b61e45dc88072b831973ad5cba', '1bc3ec44728229de478154b921a4cdeff9519e992e6f91c9aabf6b6ac3f96915', '6f4364a7359f5bece965241ac18d069a8597f13225349e3e26f434f8b8da1b26', 'd467496c6c56664305b583ede764b45a', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.672Z","author":"local","id":"ddblrxghbcxcprzvmcf","key":"monday","kind":"handoff","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.672Z","scope":"acme/web","session":"monday","sources":["wtcrcctkgzbjnbjbsxc"],"status":"active","text":"Done: Planned the release\nOpen: Ship it","trust":"stated","version":1},"rule":"handoff"}');
INSERT INTO cairn.entries VALUES ('rfmlqcxpkccbchnqfwq', 3, 1, 'erased', '2026-12-24T19:11:15.471Z', 'vmsdzbqknwsvqldmpsd', '0fd0377adb55c50438cf341ee14361d2a14fca2325438de7c17850ca283efc69', 'a944743d7c5ca88b4b2783db335e08ca29d1aa4f972101f87b74bb1b24cce5c4', '4af4c50c7b5ad4626ee2d95882bf293e953d4f103f232d5e6aedf0b37aa30459', '0c35fb63f97a70908d88bcbb30748942', '1:{"by":"local","erasure":"yONyjs1zPxMxDrYx6OsRh2"}');
INSERT INTO cairn.entries VALUES ('rfmlqcxpkccbchnqfwq', 4, 1, 'cleared', '2026-12-24T19:11:15.471Z', NULL, '4af4c50c7b5ad4626ee2d95882bf293e953d4f103f232d5e6aedf0b37aa30459', '4b48de2a0a21f3a1e7beccc8ac089180f37f82c86f26f088f3ea382f9cd33c15', '866645e71f22709c50f5dcae29094e5068fe805937e18cc73543e148b4923ffc', '804d5f2e57870571ddac5f42ad9c1139', '1:{"by":"local","entries":["2b65c6a8b530cbdba53d19118d66d45927837a64b6fcd440a1a4aa57d7697f91"],"erasure":"yONyjs1zPxMxDrYx6OsRh2"}');
INSERT INTO cairn.entries VALUES ('rfmlqcxpkccbchnqfwq', 1, 1, 'configured', '2026-12-24T19:11:15.421Z', NULL, '0000000000000000000000000000000000000000000000000000000000000000', '3e47c7d79048038564346b05b199317d44ffeabf79a93df07a2deba661214c96', '2b65c6a8b530cbdba53d19118d66d45927837a64b6fcd440a1a4aa57d7697f91', NULL, NULL);
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 65, 1, 'recorded', '2026-12-24T19:11:11.698Z', 'zznpbssjnhpdbfptchs', '6f4364a7359f5bece965241ac18d069a8597f13225349e3e26f434f8b8da1b26', '17835d3dfe8a81d34e9a8fb2861c9f1a229b4f799dfc09dd002bbc276f7d1ffe', 'cda65bef7c715a4c98b7b8875c5385dec859e8ac8455d170593e7bd2f72e3d40', 'f8ee0d8f6927eda3a0b022d7aa6a0b3f', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.698Z","author":"local","id":"zznpbssjnhpdbfptchs","kind":"thread","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.698Z","scope":"acme/web","status":"active","text":"One thread","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 66, 1, 'recorded', '2026-12-24T19:11:11.713Z', 'vfrtdjbpbmhnpsnxxgg', 'cda65bef7c715a4c98b7b8875c5385dec859e8ac8455d170593e7bd2f72e3d40', '2915bffaa7f49bd23909ee72bedbe3b53e9e60688b33dc9de095b2d6cb6c9280', '715f848d4f84d621165b06b920e57839832965e7c004f031ce43475145eba8c0', '230fe0a618bff666b27c6e0a673964c5', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.713Z","author":"local","id":"vfrtdjbpbmhnpsnxxgg","kind":"goal","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.713Z","scope":"acme/web","status":"active","text":"One goal","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 67, 1, 'recorded', '2026-12-24T19:11:11.726Z', 'hkwjqxczjbbxwbgjfdv', '715f848d4f84d621165b06b920e57839832965e7c004f031ce43475145eba8c0', '4cd7b18f036f01583e4cfcde23a4d0f25591c564d09add1b4f633d92d186fb6a', 'eb4004c7dff24acd0b098e756e56ecea118efab3b285c064ef4df8afd5a3fda3', 'c9a09e7a00cd04e41e88b2007b942df1', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.726Z","author":"local","id":"hkwjqxczjbbxwbgjfdv","kind":"question","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.726Z","scope":"acme/web","status":"active","text":"One question","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 68, 1, 'recorded', '2026-12-24T19:11:11.737Z', 'zzkdtdqcbzrjgzwwrhz', 'eb4004c7dff24acd0b098e756e56ecea118efab3b285c064ef4df8afd5a3fda3', '7e5badeb3fca80ea158f4f013ebe1b0048a6dbad857fcc3887722dfffb351709', '6318434bd668ea268c8bfde2de930abb82a0340c67183213caadf9415ce08f00', '6a98fedc356bc160bcd8be271d073b49', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.737Z","author":"local","id":"zzkdtdqcbzrjgzwwrhz","kind":"hypothesis","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.737Z","scope":"acme/web","status":"active","text":"One hypothesis","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 69, 1, 'recorded', '2026-12-24T19:11:11.752Z', 'qmgdzhskvffzptjtdks', '6318434bd668ea268c8bfde2de930abb82a0340c67183213caadf9415ce08f00', '88192d82973304e24129301666873ac7dd1f12d24c350d20c762e348df79e005', 'f069791e7f28bf552b2e9069a3181a10f7f9a9c3e168d4fb4f6ec0fe59f0dd6b', '9056cebc193ac24e489ccb1d2be8dffb', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.752Z","author":"local","expiresAt":"2026-12-31T19:11:11.750Z","id":"qmgdzhskvffzptjtdks","kind":"log","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.752Z","scope":"acme/web","status":"active","text":"One log entry","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 70, 1, 'recorded', '2026-12-24T19:11:11.762Z', 'xtxwcgvjmtpzvvxqnwh', 'f069791e7f28bf552b2e9069a3181a10f7f9a9c3e168d4fb4f6ec0fe59f0dd6b', '978cd5cadade359e0210f8091f0f1cf3bef0601e448936259020d36e815fb2ca', '743710ef03729f22db3345dbd52fdc9dc98e2561f7592d26bef348650a59c634', '2f8a546cd6a7700d351d3e4667b3fd0e', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.762Z","author":"local","id":"xtxwcgvjmtpzvvxqnwh","kind":"journal","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.762Z","scope":"acme/web","status":"active","text":"One journal entry","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 71, 1, 'recorded', '2026-12-24T19:11:11.778Z', 'rbxmmxwltdhsfrztskd', '743710ef03729f22db3345dbd52fdc9dc98e2561f7592d26bef348650a59c634', 'ba44b835df6b7973013be65cdefc0e81e8bf243f375b37297d375f08acce4b05', 'c4e5faf1a4994fdad68f3551e90f3732c54a733e12d345f696a763d6ca104f4c', '3df0e2e1f79f5ac1b26e07e40722ad4b', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.778Z","author":"local","id":"rbxmmxwltdhsfrztskd","key":"tester","kind":"agent","metadata":{"card":{"name":"tester","skills":[{"id":"tests","name":"Write tests"}]}},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.778Z","scope":"acme/web","status":"active","text":"tester\nWrite tests","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 72, 1, 'recorded', '2026-12-24T19:11:11.792Z', 'rldrqthrpnjldmrctnb', 'c4e5faf1a4994fdad68f3551e90f3732c54a733e12d345f696a763d6ca104f4c', '3bb9eabb51b02c2cf1644bf72cb54927e382d820a2b4eaf297fa73453d926574', 'c22cc059804e1b4a392f68855e35867ae6a27405b5c96f1e2855cd2703eb02ee', '242c027d47c0b56a4f5f8ae45daba6df', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:11.792Z","author":"local","id":"rldrqthrpnjldmrctnb","kind":"task","metadata":{"agent":null,"attempts":0,"correlationId":"rldrqthrpnjldmrctnb","maxAttempts":3,"stage":"open","tokensGiven":0,"tokensUsed":0},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.792Z","scope":"acme/web","status":"active","text":"Cover the parser","trust":"stated","version":1},"rule":"structural"}');
INSERT INTO cairn.entries VALUES ('dbhlkzmphsxdxkdmvvm', 73, 1, 'recorded', '2026-12-24T19:11:15.260Z', 'wwdnplvwbjqzsjmkxqc', 'c22cc059804e1b4a392f68855e35867ae6a27405b5c96f1e2855cd2703eb02ee', '83c9c3bf90c611879a6e6cd937bc81770acf41570abebedb226359220fb4b4cd', '714c9e285cca87315eeb17c15690d51c8cd903a0cdef7066ffbbaf599dfcb8a5', '38c2b25bf8b0dd5d332e71c86a4974d1', '1:{"by":"local","memory":{"at":"2026-12-24T19:11:15.206Z","author":"local","id":"wwdnplvwbjqzsjmkxqc","kind":"fact","origin":"srxcrwjqvtprfgkpbrr","recordedAt":"2026-12-24T19:11:15.260Z","scope":"acme/shared","status":"active","text":"This came from a peer","trust":"stated","version":1},"rule":"stated-by-caller","sync":{"from":"srxcrwjqvtprfgkpbrr"}}');
INSERT INTO cairn.entries VALUES ('rfmlqcxpkccbchnqfwq', 2, 1, 'recorded', '2026-12-24T19:11:15.435Z', 'vmsdzbqknwsvqldmpsd', '2b65c6a8b530cbdba53d19118d66d45927837a64b6fcd440a1a4aa57d7697f91', '602da08b18718230cd67e76359d2b1d5f0412c636f446747022d87cbd3fd9a10', '0fd0377adb55c50438cf341ee14361d2a14fca2325438de7c17850ca283efc69', NULL, NULL);
INSERT INTO cairn.erasures VALUES ('dbhlkzmphsxdxkdmvvm', 'wlDetbAxdWEt7Wo0xD-ht5', 'jcdxjklsschhqvgqczp');
INSERT INTO cairn.grants VALUES ('acme', 'acme/web', 'team:acme/ops', false, '{"role": "reviewer", "scope": "acme/web", "subject": "team:acme/ops", "grantedAt": "2026-12-24T19:11:15.500Z", "grantedBy": "local"}');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'bpxwqpwvcdcmggxxtgs', 'rnsfmvfjpqzlxgqnmxj', 'source');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'qgqbsxhgmpthxrnhkvc', 'bxbbtsjpkrlkkqtkmpw', 'related');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'rjngbffpqlthqzqfjzj', 'qgqbsxhgmpthxrnhkvc', 'subject');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'rjngbffpqlthqzqfjzj', 'phxzlmflvcjhpcrqzwv', 'object');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'dpgkfqgmxxcnmqcgdcm', 'gcdzpcxtxprlgcrwsml', 'source');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'dpgkfqgmxxcnmqcgdcm', 'rhxqsrhbchndhdsknss', 'source');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'dpgkfqgmxxcnmqcgdcm', 'cjllngvbmnnxsgqfbgf', 'source');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'dpgkfqgmxxcnmqcgdcm', 'qjxzgjkqzkhtmgtsxnm', 'source');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'cwztdgphnpkslbmrskq', 'mhtrdngpvwtngsmqppb', 'attachment');
INSERT INTO cairn.links VALUES ('dbhlkzmphsxdxkdmvvm', 'ddblrxghbcxcprzvmcf', 'wtcrcctkgzbjnbjbsxc', 'source');
INSERT INTO cairn.marks VALUES ('dbhlkzmphsxdxkdmvvm', 'departure', '4', '{"scope": "Os4b6RfUh7jR1zp9cAmLAd/yNnOzFPVvoKRTNOFq921uw"}', '2026-12-31 19:11:10.279+00');
INSERT INTO cairn.marks VALUES ('dbhlkzmphsxdxkdmvvm', 'feedback', '6BOvZnLPysvsX2mY7p6IFG', '1', '2026-12-25 19:11:10.785+00');
INSERT INTO cairn.marks VALUES ('dbhlkzmphsxdxkdmvvm', 'session', 'cwztdgphnpkslbmrskq', '"2026-12-24T19:11:11.183Z"', '2027-01-24 19:11:11.183+00');
INSERT INTO cairn.marks VALUES ('dbhlkzmphsxdxkdmvvm', 'session-size', 'cwztdgphnpkslbmrskq', '9692', '2027-01-23 19:11:11.185+00');
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","inputTokens"]', '1858', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","calls"]', '1', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","outputTokens"]', '13', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","summarise","scripted","cost"]', '0', NULL);
INSERT INTO cairn.marks VALUES ('dbhlkzmphsxdxkdmvvm', 'sync', 'JAIcL88WPF12IibB4uxEne', '["2.06b8b233235479d4ade633b03140a23550ea516f865a69850e8e7fe71069b1bb.8ETG_mFg98glMhUkv1mOTE", "73.714c9e285cca87315eeb17c15690d51c8cd903a0cdef7066ffbbaf599dfcb8a5.8ETG_mFg98glMhUkv1mOTE"]', NULL);
INSERT INTO cairn.marks VALUES ('rfmlqcxpkccbchnqfwq', 'departure', '3', '{"scope": "rgEWSG_ujUmvuKJ3sqtlXr"}', '2026-12-31 19:11:15.473+00');
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","calls"]', '2', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","cost"]', '0', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","inputTokens"]', '5250', NULL);
INSERT INTO cairn.marks VALUES ('', 'llm.used', '["2026-12-24","extract","scripted","outputTokens"]', '10', NULL);
INSERT INTO cairn.marks VALUES ('dbhlkzmphsxdxkdmvvm', 'reflected', 'PNFczZgbWPed3W9U5lp_Fr', '54', NULL);
INSERT INTO cairn.members VALUES ('acme', 'acme/ops', 'user:bo', true);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'gcdzpcxtxprlgcrwsml', 1, 0, 1, 1, '2026-12-24 19:11:10.146+00', '2025-03-01 09:30:00+00', NULL, NULL, 6, false, 'turn', 'active', NULL, 'wl3gObKs2NwQDJUhHrzwnd', NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2025-03-01T09:30:00.000Z","author":"local","id":"gcdzpcxtxprlgcrwsml","key":"home","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.146Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"I live in São João da Madeira 🏠","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rhxqsrhbchndhdsknss', 1, 1, 2, 2, '2026-12-24 19:11:10.146+00', '2025-03-01 09:31:00+00', NULL, NULL, 23, false, 'turn', 'active', NULL, 'O_aMbB6C1PmmSLgJWvLisp', NULL, 'monday', '1:Bo', '{speaker:Bo,session:monday}', '1:{"at":"2025-03-01T09:31:00.000Z","author":"local","id":"rhxqsrhbchndhdsknss","key":"rate","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.146Z","scope":"acme/web","session":"monday","speaker":"Bo","status":"active","text":"系统支持外币汇率换算功能","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rnsfmvfjpqzlxgqnmxj', 1, 3, 5, 5, '2026-12-24 19:11:10.433+00', '2026-12-24 19:11:10.42+00', NULL, NULL, 4, false, 'document', 'active', NULL, 'RkVt7Uz3vOXTP9zR86piK7', '_49Z0kAsV2aIWcVEj_3X1u', 'rnsfmvfjpqzlxgqnmxj', NULL, '{session:rnsfmvfjpqzlxgqnmxj,"metadata:[\"chunks\",1]","metadata:[\"source\",\"refunds.md\"]"}', '1:{"at":"2026-12-24T19:11:10.420Z","author":"local","id":"rnsfmvfjpqzlxgqnmxj","key":"document:58bc1184a72cae9c1e59","kind":"document","metadata":{"chunks":1,"source":"refunds.md"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.433Z","scope":"acme/web","session":"rnsfmvfjpqzlxgqnmxj","status":"active","text":"refunds.md","title":"Refunds","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'bpxwqpwvcdcmggxxtgs', 1, 4, 6, 6, '2026-12-24 19:11:10.433+00', '2026-12-24 19:11:10.42+00', NULL, NULL, 5, false, 'chunk', 'active', NULL, 'fPTxgpNN6ccHKjIB1rS2bu', NULL, 'rnsfmvfjpqzlxgqnmxj', NULL, '{session:rnsfmvfjpqzlxgqnmxj,"metadata:[\"lines\",[]]","metadata:[\"lines\",1]","metadata:[\"lines\",3]","metadata:[\"section\",[]]","metadata:[\"section\",\"Refunds\"]","metadata:[\"source\",\"refunds.md\"]"}', '1:{"at":"2026-12-24T19:11:10.420Z","author":"local","id":"bpxwqpwvcdcmggxxtgs","key":"f67571f54497817a5c5e","kind":"chunk","metadata":{"lines":[1,3],"section":["Refunds"],"source":"refunds.md"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.433Z","scope":"acme/web","session":"rnsfmvfjpqzlxgqnmxj","sources":["rnsfmvfjpqzlxgqnmxj"],"status":"active","text":"# Refunds\n\nThey take 14 days.","title":"Refunds","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'zczcrphrnhhdspxtdpg', 1, 5, 7, 7, '2026-12-24 19:11:10.469+00', '2026-12-24 19:11:10.469+00', NULL, NULL, 4, false, 'commit', 'active', NULL, 'wvGkBNeb93q2Evh4MjzQyR', NULL, NULL, NULL, '{"metadata:[\"changed\",1]","metadata:[\"files\",[]]","metadata:[\"files\",\"total.ts\"]","metadata:[\"folders\",[]]"}', '1:{"at":"2026-12-24T19:11:10.469Z","author":"local","id":"zczcrphrnhhdspxtdpg","key":"4c6f36a","kind":"commit","metadata":{"changed":1,"files":["total.ts"],"folders":[]},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.469Z","scope":"acme/web","status":"active","text":"Round totals down","title":"4c6f36a","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rdttphnpkdvmqsdbfdb', 1, 6, 9, 9, '2026-12-24 19:11:10.51+00', '2026-12-24 19:11:10.51+00', NULL, NULL, 3, false, 'fact', 'active', NULL, NULL, 'o3J8EAjX8S_VZ9pCJ9mLct', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.510Z","author":"local","id":"rdttphnpkdvmqsdbfdb","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.510Z","scope":"acme/web","status":"active","text":"One fact","title":"The fact","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'hjlnqsvrzjjvfdtwwdq', 1, 7, 10, 10, '2026-12-24 19:11:10.524+00', '2026-12-24 19:11:10.524+00', NULL, NULL, 3, false, 'decision', 'active', NULL, NULL, 'Mg4_UWGwR8Qk7F_K9r-23J', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.524Z","author":"local","id":"hjlnqsvrzjjvfdtwwdq","kind":"decision","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.524Z","scope":"acme/web","status":"active","text":"One decision","title":"The decision","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'njnzprlsnwqdbvgqswr', 1, 8, 11, 11, '2026-12-24 19:11:10.538+00', '2026-12-24 19:11:10.538+00', NULL, NULL, 3, false, 'preference', 'active', NULL, NULL, 'Ap-SHl_Yvb7XOL0GbviDjF', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.538Z","author":"local","id":"njnzprlsnwqdbvgqswr","kind":"preference","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.538Z","scope":"acme/web","status":"active","text":"One preference","title":"The preference","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'ctvrrhvjmpvsbpcvwqt', 1, 9, 12, 12, '2026-12-24 19:11:10.554+00', '2026-12-24 19:11:10.554+00', NULL, NULL, 3, false, 'convention', 'active', NULL, NULL, 'FBjB19tDdlpRhjCM-9lo_q', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.554Z","author":"local","id":"ctvrrhvjmpvsbpcvwqt","kind":"convention","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.554Z","scope":"acme/web","status":"active","text":"One convention","title":"The convention","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'ssckscqzncmsjjpkwks', 1, 10, 13, 13, '2026-12-24 19:11:10.574+00', '2026-12-24 19:11:10.574+00', NULL, NULL, 3, false, 'state', 'active', NULL, NULL, 'ghEM32qqhonMUcm7L9SOUy', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.574Z","author":"local","id":"ssckscqzncmsjjpkwks","kind":"state","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.574Z","scope":"acme/web","status":"active","text":"One state","title":"The state","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'fpnrlzdddhmzscqqkxb', 1, 11, 14, 14, '2026-12-24 19:11:10.594+00', '2026-12-24 19:11:10.594+00', NULL, NULL, 3, false, 'skill', 'active', NULL, NULL, 'iZ3hk7KOQ3gYcuVk9yBO1X', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.594Z","author":"local","id":"fpnrlzdddhmzscqqkxb","kind":"skill","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.594Z","scope":"acme/web","status":"active","text":"One skill","title":"The skill","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'jgbmnjchcxwbshzjnlh', 1, 12, 15, 15, '2026-12-24 19:11:10.609+00', '2026-12-24 19:11:10.609+00', NULL, NULL, 3, false, 'intent', 'active', NULL, NULL, 'I3VQhbqkLzP1nhATajB4cx', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.609Z","author":"local","id":"jgbmnjchcxwbshzjnlh","kind":"intent","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.609Z","scope":"acme/web","status":"active","text":"One intent","title":"The intent","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'snnsfjjszcmdwrhjlhh', 1, 13, 16, 16, '2026-12-24 19:11:10.625+00', '2026-12-24 19:11:10.625+00', NULL, NULL, 3, false, 'observation', 'active', NULL, NULL, 'fpqihfOm288CoQ_I9cJd0Y', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.625Z","author":"local","id":"snnsfjjszcmdwrhjlhh","kind":"observation","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.625Z","scope":"acme/web","status":"active","text":"One observation","title":"The observation","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'bjvxkbsxxdlppfjnjbl', 1, 14, 17, 17, '2026-12-24 19:11:10.639+00', '2026-12-24 19:11:10.639+00', NULL, NULL, 3, false, 'note', 'active', NULL, NULL, 'kwxzhclFzMuCTvjbY5Plwe', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.639Z","author":"local","id":"bjvxkbsxxdlppfjnjbl","kind":"note","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.639Z","scope":"acme/web","status":"active","text":"One note","title":"The note","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'dlphclbgfnbqcrlczkb', 1, 16, 19, 19, '2026-12-24 19:11:10.668+00', '2026-12-24 19:11:10.668+00', NULL, NULL, 3, false, 'spec', 'active', NULL, NULL, 'ZoPITrz6EWgZcd2rES5nI4', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.668Z","author":"local","id":"dlphclbgfnbqcrlczkb","kind":"spec","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.668Z","scope":"acme/web","status":"active","text":"One spec","title":"The spec","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'zvvsvgpxtlkzwmkwrxl', 1, 17, 20, 20, '2026-12-24 19:11:10.683+00', '2026-12-24 19:11:10.683+00', NULL, NULL, 3, false, 'service', 'active', NULL, NULL, 'rPMhNMNRf03XAZKalvKlgM', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.683Z","author":"local","id":"zvvsvgpxtlkzwmkwrxl","kind":"service","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.683Z","scope":"acme/web","status":"active","text":"One service","title":"The service","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'lhxjcfrdrnqhcbtfjvm', 1, 18, 21, 21, '2026-12-24 19:11:10.696+00', '2026-12-24 19:11:10.696+00', NULL, NULL, 3, false, 'instruction', 'candidate', NULL, NULL, 'x4xwKQrSb-Y-jShF5FKt0l', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.696Z","author":"local","id":"lhxjcfrdrnqhcbtfjvm","kind":"instruction","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.696Z","scope":"acme/web","status":"candidate","text":"One instruction","title":"The instruction","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'swhpxkwqnplxfdkrckp', 1, 19, 22, 22, '2026-12-24 19:11:10.712+00', '2026-12-24 19:11:10.712+00', NULL, NULL, 3, false, 'recipe', 'active', NULL, NULL, '-Da4e0u7wBKU9vqoTjVMfI', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.712Z","author":"local","id":"swhpxkwqnplxfdkrckp","kind":"recipe","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.712Z","scope":"acme/web","status":"active","text":"One recipe","title":"The recipe","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'wmrmlhdlhrgrczzxdtp', 1, 20, 23, 25, '2026-12-24 19:11:10.757+00', '2020-01-01 00:00:00+00', '2024-01-01 00:00:00+00', NULL, 6, false, 'fact', 'superseded', NULL, NULL, 'cgmW_mjqHUMnyWdmt2LiRT', NULL, NULL, '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2020-01-01T00:00:00.000Z","author":"local","id":"wmrmlhdlhrgrczzxdtp","kind":"fact","metadata":{"call":{"minute":3}},"object":"Porto","origin":"dbhlkzmphsxdxkdmvvm","predicate":"lives in","recordedAt":"2026-12-24T19:11:10.735Z","scope":"acme/web","status":"superseded","subject":"Ana","tags":["home"],"text":"Ana lives in Porto","trust":"stated","version":1,"supersededBy":"rjngbffpqlthqzqfjzj","validTo":"2024-01-01T00:00:00.000Z"}', NULL, 1, NULL, 'Mtdf72kMhKGrEeG98Wp_vb', 'od-3p3c22EBtJyRakKjmha');
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'wvgsfctdjtfcwthdngc', 1, 24, 29, 29, '2026-12-24 19:11:10.846+00', '2026-12-24 19:11:10.846+00', NULL, NULL, 2, false, 'counter', 'active', NULL, 'f4xKmpHa0gAV3M-LiQGGIO', 'J99IogCdJzOHd14djL3zLh', NULL, NULL, '{"metadata:[\"last\",2]"}', '1:{"at":"2026-12-24T19:11:10.846Z","author":"local","classification":"public","id":"wvgsfctdjtfcwthdngc","key":"adr","kind":"counter","metadata":{"last":2},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.846Z","scope":"acme/web","status":"active","text":"Decision records","trust":"stated","version":1}', NULL, 0, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'dkmtfvqlqblmhzpfqgr', 1, 15, 18, 30, '2026-12-24 19:11:10.846+00', '2026-12-24 19:11:10.654+00', NULL, NULL, 3, false, 'adr', 'active', NULL, NULL, 'KpY_LR74Dtg_PY4LOKy471', NULL, NULL, '{"metadata:[\"number\",1]"}', '1:{"at":"2026-12-24T19:11:10.654Z","author":"local","id":"dkmtfvqlqblmhzpfqgr","kind":"adr","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.654Z","scope":"acme/web","status":"active","text":"One adr","title":"The adr","trust":"stated","version":2,"metadata":{"number":1}}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'drzpgkcshvntmvfzpdn', 1, 23, 28, 31, '2026-12-24 19:11:10.846+00', '2026-12-24 19:11:10.822+00', NULL, NULL, 6, false, 'adr', 'active', NULL, NULL, '0Mttf3pNeGi3iLypv2_dFX', NULL, NULL, '{"metadata:[\"affects\",\"billing/**\"]","metadata:[\"number\",2]","metadata:[\"status\",\"accepted\"]"}', '1:{"at":"2026-12-24T19:11:10.822Z","author":"local","id":"drzpgkcshvntmvfzpdn","kind":"adr","metadata":{"affects":"billing/**","number":2,"status":"accepted"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.822Z","scope":"acme/web","status":"active","text":"Floats round badly.","title":"Keep money in cents","trust":"stated","version":2}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'bxbbtsjpkrlkkqtkmpw', 1, 25, 32, 32, '2026-12-24 19:11:10.879+00', '2026-12-24 19:11:10.879+00', NULL, NULL, 1, false, 'entity', 'active', NULL, NULL, '1Ym8PC3Ra4RgVXsj7L_0TB', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.879Z","author":"local","id":"bxbbtsjpkrlkkqtkmpw","kind":"entity","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.879Z","scope":"acme/web","status":"active","text":"Billing","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'qgqbsxhgmpthxrnhkvc', 1, 22, 27, 33, '2026-12-24 19:11:10.879+00', '2026-12-24 19:11:10.798+00', NULL, NULL, 2, false, 'entity', 'active', NULL, NULL, '8cX2SsDhGqFCGe15YWKNx2', NULL, NULL, '{}', '1:{"aliases":["Aninhas"],"at":"2026-12-24T19:11:10.798Z","author":"local","id":"qgqbsxhgmpthxrnhkvc","kind":"entity","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.798Z","scope":"acme/web","status":"active","text":"Ana","trust":"stated","version":1,"links":[{"label":"owns","to":"bxbbtsjpkrlkkqtkmpw","type":"related"}]}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rrwrqbsbkbphgswqbdc', 1, 26, 34, 35, '2026-12-24 19:11:10.906+00', '2026-12-24 19:11:10.893+00', NULL, NULL, 1, false, 'fact', 'trashed', NULL, NULL, '5scYg6VtJAIm7yUbhzDwPT', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.893Z","author":"local","id":"rrwrqbsbkbphgswqbdc","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.893Z","scope":"acme/web","status":"trashed","text":"In the trash","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rzsxqfmlsstfgcxpnkv', 1, 27, 36, 38, '2026-12-24 19:11:10.945+00', '2026-12-24 19:11:10.917+00', NULL, NULL, 1, false, 'fact', 'active', NULL, NULL, 'YVaJxILYfeBFYbt1ByEgmJ', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.917Z","author":"local","id":"rzsxqfmlsstfgcxpnkv","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.917Z","scope":"acme/web","status":"active","text":"Out of the trash","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'lhfkljsfnqfwkgvxlkj', 1, 28, 39, 40, '2026-12-24 19:11:10.973+00', '2026-12-24 19:11:10.961+00', NULL, NULL, 1, false, 'fact', 'active', NULL, NULL, 'D6qKiYofnSGkFO5owLFhS3', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.961Z","author":"local","id":"lhfkljsfnqfwkgvxlkj","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.961Z","scope":"acme/web","status":"active","text":"To approve","trust":"reviewed","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'mnsxdptrqdfdbwzjfgc', 1, 29, 41, 42, '2026-12-24 19:11:11.009+00', '2026-12-24 19:11:10.986+00', NULL, NULL, 1, false, 'fact', 'rejected', NULL, NULL, 'CZIJ-nb3OVuuyVeYrYJ6Ih', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:10.986Z","author":"local","id":"mnsxdptrqdfdbwzjfgc","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.986Z","scope":"acme/web","status":"rejected","text":"To reject","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'csncvjvhjbshmnbnqmt', 1, 30, 43, 43, '2026-12-24 19:11:11.024+00', '2026-12-24 19:11:11.024+00', NULL, NULL, 2, false, 'fact', 'candidate', NULL, NULL, 'U7F_iJ_aCzmvO3rG0ySvhN', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:11.024Z","author":"local","id":"csncvjvhjbshmnbnqmt","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.024Z","scope":"acme/web","status":"candidate","text":"Still waiting","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'cwgtnmphwhpxzpctlvb', 1, 34, 50, 50, '2026-12-24 19:11:11.153+00', '2026-12-24 19:11:11.153+00', NULL, NULL, 2, false, 'intention', 'active', NULL, NULL, 'UnBD1nIhQdZtEhVHYN0gok', NULL, NULL, '{"metadata:[\"dueAt\",\"2999-01-01T09:00:00.000Z\"]","metadata:[\"stage\",\"waiting\"]","metadata:[\"timeZone\",\"UTC\"]"}', '1:{"at":"2026-12-24T19:11:11.153Z","author":"local","id":"cwgtnmphwhpxzpctlvb","kind":"intention","metadata":{"dueAt":"2999-01-01T09:00:00.000Z","stage":"waiting","timeZone":"UTC"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.153Z","scope":"acme/web","status":"active","text":"Renew the certificate","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'cjllngvbmnnxsgqfbgf', 1, 35, 51, 51, '2026-12-24 19:11:11.17+00', '2026-12-24 19:11:11.17+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"cjllngvbmnnxsgqfbgf","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 1 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'qjxzgjkqzkhtmgtsxnm', 1, 36, 52, 52, '2026-12-24 19:11:11.17+00', '2026-12-24 19:11:11.17+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"qjxzgjkqzkhtmgtsxnm","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 2 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'xrvqwxwzvzdlrnpxzpl', 1, 37, 53, 53, '2026-12-24 19:11:11.17+00', '2026-12-24 19:11:11.17+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"xrvqwxwzvzdlrnpxzpl","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 3 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'bnntxghtkxsxtkbgztx', 1, 38, 54, 54, '2026-12-24 19:11:11.17+00', '2026-12-24 19:11:11.17+00', NULL, NULL, 203, false, 'turn', 'active', NULL, NULL, NULL, 'monday', '1:Ana', '{speaker:Ana,session:monday}', '1:{"at":"2026-12-24T19:11:11.170Z","author":"local","id":"bnntxghtkxsxtkbgztx","kind":"turn","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.170Z","scope":"acme/web","session":"monday","speaker":"Ana","status":"active","text":"Step 4 of the release. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. It goes on. ","trust":"recorded","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'tktngcnrvdnklnvnnnl', 1, 33, 49, 55, '2026-12-24 19:11:11.2+00', '2026-12-24 19:11:11.141+00', NULL, NULL, 2, false, 'intention', 'active', NULL, NULL, '9zFsmWqYYtZCcjiN1T0VrZ', NULL, NULL, '{"metadata:[\"firedAt\",\"2026-12-24T19:11:11.198Z\"]","metadata:[\"stage\",\"open\"]","metadata:[\"topic\",[]]","metadata:[\"topic\",\"release\"]"}', '1:{"at":"2026-12-24T19:11:11.141Z","author":"local","id":"tktngcnrvdnklnvnnnl","kind":"intention","metadata":{"firedAt":"2026-12-24T19:11:11.198Z","stage":"open","topic":["release"]},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.141Z","scope":"acme/web","status":"active","text":"Warn the testers","trust":"stated","version":2}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'mhtrdngpvwtngsmqppb', 1, 39, 56, 56, '2026-12-24 19:11:11.217+00', '2026-12-24 19:11:11.217+00', NULL, NULL, 5, false, 'attachment', 'active', NULL, 'Vq2KWQRl8YNVl4zPJmdjVB', 'DswwMJDeoE2gn8yeuOHtIv', NULL, NULL, '{"metadata:[\"bytes\",6]","metadata:[\"mediaType\",\"application/octet-stream\"]",xe11xPYTW34pjoCNYEsYr-}', '1:{"at":"2026-12-24T19:11:11.217Z","author":"local","data":"aGVsbG8K","id":"mhtrdngpvwtngsmqppb","key":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03","kind":"attachment","metadata":{"bytes":6,"mediaType":"application/octet-stream","sha256":"5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.217Z","scope":"acme/web","status":"active","text":"application/octet-stream","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rjngbffpqlthqzqfjzj', 1, 21, 24, 60, '2026-12-24 19:11:11.271+00', '2024-01-01 00:00:00+00', NULL, NULL, 6, true, 'fact', 'active', NULL, NULL, 'ZV8dheOX4B-tGTjxSeGFiw', NULL, NULL, '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"rjngbffpqlthqzqfjzj","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"dbhlkzmphsxdxkdmvvm","predicate":"lives in","recordedAt":"2026-12-24T19:11:10.757Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":2,"importance":0.9,"pinned":true,"links":[{"to":"qgqbsxhgmpthxrnhkvc","type":"subject"},{"to":"phxzlmflvcjhpcrqzwv","type":"object"}]}', NULL, 1, NULL, 'Mtdf72kMhKGrEeG98Wp_vb', 'FPNp3EfYVBkh3L-2cA9pJD');
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'phxzlmflvcjhpcrqzwv', 1, 40, 59, 59, '2026-12-24 19:11:11.271+00', '2026-12-24 19:11:11.271+00', NULL, NULL, 1, false, 'entity', 'active', NULL, NULL, '2Tm-3Jfxbzl5sdbHB7p4TD', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:11.271Z","author":"cairn","id":"phxzlmflvcjhpcrqzwv","kind":"entity","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.271Z","scope":"acme/web","status":"active","text":"Lisbon","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'ldxxgvchbkdlzbdsslm', 1, 31, 44, 44, '2026-12-24 19:11:11.039+00', '2026-12-24 19:11:11.039+00', NULL, NULL, 2, false, 'fact', 'active', NULL, NULL, 'SkThhgCRu44zo3kW57tV7P', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:11.039Z","author":"local","classification":"confidential","id":"ldxxgvchbkdlzbdsslm","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","private":true,"privateTo":"local","recordedAt":"2026-12-24T19:11:11.039Z","scope":"acme/web","status":"active","text":"Kept close","trust":"stated","version":1}', 'local', 2, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'xftcnkfmktljhswgmqr', 47, 0, 45, 47, '2026-12-24 19:11:11.087+00', '2026-12-24 19:11:11.052+00', NULL, NULL, 3, false, 'state', 'archived', NULL, NULL, 'cKiMTMAC-366DXRRwNOdmF', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:11.052Z","author":"local","id":"xftcnkfmktljhswgmqr","kind":"state","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.052Z","scope":"acme/attic","status":"archived","text":"Long since faded","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'dpgkfqgmxxcnmqcgdcm', 1, 41, 61, 61, '2026-12-24 19:11:11.329+00', '2026-12-24 19:11:11.329+00', NULL, NULL, 3, false, 'summary', 'active', NULL, 'qb4lyEaCCyoFcv1spIM8vI', 'SBC5DR0TYJpTPpkNhMz_Pm', 'monday', NULL, '{session:monday,"metadata:[\"recordedAt\",\"2026-12-24T19:11:11.170Z\"]","metadata:[\"through\",\"qjxzgjkqzkhtmgtsxnm\"]"}', '1:{"at":"2026-12-24T19:11:11.329Z","author":"cairn","id":"dpgkfqgmxxcnmqcgdcm","key":"monday","kind":"summary","metadata":{"recordedAt":"2026-12-24T19:11:11.170Z","through":"qjxzgjkqzkhtmgtsxnm"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.329Z","scope":"acme/web","session":"monday","sources":["gcdzpcxtxprlgcrwsml","rhxqsrhbchndhdsknss","cjllngvbmnnxsgqfbgf","qjxzgjkqzkhtmgtsxnm"],"status":"active","text":"Ana planned the release.","trust":"derived","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'cwztdgphnpkslbmrskq', 1, 32, 48, 62, '2026-12-24 19:11:11.672+00', '2026-12-24 19:11:11.119+00', NULL, NULL, 1, false, 'session', 'active', NULL, '6uCu7Ec0ijQO9AUCjQ3OWn', 'WUnPtS2MiJ0cSH8VMTFop1', 'monday', NULL, '{session:monday,"metadata:[\"activeAt\",\"2026-12-24T19:11:11.183Z\"]","metadata:[\"endedAt\",\"2026-12-24T19:11:11.665Z\"]","metadata:[\"stage\",\"ended\"]","metadata:[\"state\",{}]","metadata:[\"state\",\"step\",\"pay\"]"}', '1:{"at":"2026-12-24T19:11:11.119Z","author":"local","id":"cwztdgphnpkslbmrskq","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T19:11:11.183Z","endedAt":"2026-12-24T19:11:11.665Z","stage":"ended","state":{"step":"pay"}},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.119Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":2,"links":[{"label":"hello.txt","to":"mhtrdngpvwtngsmqppb","type":"attachment"}]}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'wtcrcctkgzbjnbjbsxc', 1, 42, 63, 63, '2026-12-24 19:11:11.672+00', '2026-12-24 19:11:11.672+00', NULL, NULL, 1, false, 'thread', 'active', NULL, NULL, '68XaJNA1EIvZ_Y70H7nD1M', 'monday', NULL, '{session:monday,"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T19:11:11.672Z","author":"local","id":"wtcrcctkgzbjnbjbsxc","kind":"thread","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.672Z","scope":"acme/web","session":"monday","status":"active","text":"Ship it","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'ddblrxghbcxcprzvmcf', 1, 43, 64, 64, '2026-12-24 19:11:11.672+00', '2026-12-24 19:11:11.672+00', NULL, NULL, 4, false, 'handoff', 'active', NULL, 'cc8pyg1wb3DfH8bkjU6_iW', 'SJRd1q4BKXzegl-g6WwYHt', 'monday', NULL, '{session:monday}', '1:{"at":"2026-12-24T19:11:11.672Z","author":"local","id":"ddblrxghbcxcprzvmcf","key":"monday","kind":"handoff","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.672Z","scope":"acme/web","session":"monday","sources":["wtcrcctkgzbjnbjbsxc"],"status":"active","text":"Done: Planned the release\nOpen: Ship it","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'zznpbssjnhpdbfptchs', 1, 44, 65, 65, '2026-12-24 19:11:11.698+00', '2026-12-24 19:11:11.698+00', NULL, NULL, 2, false, 'thread', 'active', NULL, NULL, 'oO8fYq1JzZiaI23vsCVYc5', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T19:11:11.698Z","author":"local","id":"zznpbssjnhpdbfptchs","kind":"thread","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.698Z","scope":"acme/web","status":"active","text":"One thread","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'vfrtdjbpbmhnpsnxxgg', 1, 45, 66, 66, '2026-12-24 19:11:11.713+00', '2026-12-24 19:11:11.713+00', NULL, NULL, 2, false, 'goal', 'active', NULL, NULL, 'gAQmyN2wBrnuBSUAuXP-SH', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T19:11:11.713Z","author":"local","id":"vfrtdjbpbmhnpsnxxgg","kind":"goal","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.713Z","scope":"acme/web","status":"active","text":"One goal","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'hkwjqxczjbbxwbgjfdv', 1, 46, 67, 67, '2026-12-24 19:11:11.726+00', '2026-12-24 19:11:11.726+00', NULL, NULL, 2, false, 'question', 'active', NULL, NULL, 'LEIWku_NBTSqPIJ5v5_cA9', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T19:11:11.726Z","author":"local","id":"hkwjqxczjbbxwbgjfdv","kind":"question","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.726Z","scope":"acme/web","status":"active","text":"One question","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'zzkdtdqcbzrjgzwwrhz', 1, 47, 68, 68, '2026-12-24 19:11:11.737+00', '2026-12-24 19:11:11.737+00', NULL, NULL, 2, false, 'hypothesis', 'active', NULL, NULL, '9QFZCrUHBCYck5ECSZFzjN', NULL, NULL, '{"metadata:[\"stage\",\"open\"]"}', '1:{"at":"2026-12-24T19:11:11.737Z","author":"local","id":"zzkdtdqcbzrjgzwwrhz","kind":"hypothesis","metadata":{"stage":"open"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.737Z","scope":"acme/web","status":"active","text":"One hypothesis","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'qmgdzhskvffzptjtdks', 1, 48, 69, 69, '2026-12-24 19:11:11.752+00', '2026-12-24 19:11:11.752+00', NULL, '2026-12-31 19:11:11.75+00', 3, false, 'log', 'active', NULL, NULL, 'V1iZgj2KSgHye8Uu_Nf3MA', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:11.752Z","author":"local","expiresAt":"2026-12-31T19:11:11.750Z","id":"qmgdzhskvffzptjtdks","kind":"log","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.752Z","scope":"acme/web","status":"active","text":"One log entry","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'xtxwcgvjmtpzvvxqnwh', 1, 49, 70, 70, '2026-12-24 19:11:11.762+00', '2026-12-24 19:11:11.762+00', NULL, NULL, 3, false, 'journal', 'active', NULL, NULL, 'EJct1AnZKvk_H0dU0BtJOZ', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:11.762Z","author":"local","id":"xtxwcgvjmtpzvvxqnwh","kind":"journal","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.762Z","scope":"acme/web","status":"active","text":"One journal entry","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rbxmmxwltdhsfrztskd', 1, 50, 71, 71, '2026-12-24 19:11:11.778+00', '2026-12-24 19:11:11.778+00', NULL, NULL, 3, false, 'agent', 'active', NULL, 'HFUyKFef0AyEA4s94zfyHB', 'uGw3WeWJLmukoYS9F3udju', NULL, NULL, '{"metadata:[\"card\",{}]","metadata:[\"card\",\"name\",\"tester\"]","metadata:[\"card\",\"skills\",[]]","metadata:[\"card\",\"skills\",{}]","metadata:[\"card\",\"skills\",\"id\",\"tests\"]","metadata:[\"card\",\"skills\",\"name\",\"Write tests\"]"}', '1:{"at":"2026-12-24T19:11:11.778Z","author":"local","id":"rbxmmxwltdhsfrztskd","key":"tester","kind":"agent","metadata":{"card":{"name":"tester","skills":[{"id":"tests","name":"Write tests"}]}},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.778Z","scope":"acme/web","status":"active","text":"tester\nWrite tests","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'rldrqthrpnjldmrctnb', 1, 51, 72, 72, '2026-12-24 19:11:11.792+00', '2026-12-24 19:11:11.792+00', NULL, NULL, 2, false, 'task', 'active', NULL, NULL, '9XMNEMGKvEi0EZn9zqV3q_', NULL, NULL, '{"metadata:[\"agent\",null]","metadata:[\"attempts\",0]","metadata:[\"correlationId\",\"rldrqthrpnjldmrctnb\"]","metadata:[\"maxAttempts\",3]","metadata:[\"stage\",\"open\"]","metadata:[\"tokensGiven\",0]","metadata:[\"tokensUsed\",0]"}', '1:{"at":"2026-12-24T19:11:11.792Z","author":"local","id":"rldrqthrpnjldmrctnb","kind":"task","metadata":{"agent":null,"attempts":0,"correlationId":"rldrqthrpnjldmrctnb","maxAttempts":3,"stage":"open","tokensGiven":0,"tokensUsed":0},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.792Z","scope":"acme/web","status":"active","text":"Cover the parser","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.memories VALUES ('dbhlkzmphsxdxkdmvvm', 'wwdnplvwbjqzsjmkxqc', 73, 0, 73, 73, '2026-12-24 19:11:15.26+00', '2026-12-24 19:11:15.206+00', NULL, NULL, 2, false, 'fact', 'active', NULL, NULL, 'DrZkGUsdMdku6hyfvuxLoI', NULL, NULL, '{}', '1:{"at":"2026-12-24T19:11:15.206Z","author":"local","id":"wwdnplvwbjqzsjmkxqc","kind":"fact","origin":"srxcrwjqvtprfgkpbrr","recordedAt":"2026-12-24T19:11:15.260Z","scope":"acme/shared","status":"active","text":"This came from a peer","trust":"stated","version":1}', NULL, 1, NULL, NULL, NULL);
INSERT INTO cairn.migrations VALUES ('0001-ledger-and-indexes', '2026-12-24T19:11:10.035Z');
INSERT INTO cairn.migrations VALUES ('0002-receipt-positions', '2026-12-24T19:11:10.036Z');
INSERT INTO cairn.migrations VALUES ('0003-links-and-marks', '2026-12-24T19:11:10.057Z');
INSERT INTO cairn.migrations VALUES ('0004-usage', '2026-12-24T19:11:10.061Z');
INSERT INTO cairn.migrations VALUES ('0005-access-and-audit', '2026-12-24T19:11:10.079Z');
INSERT INTO cairn.migrations VALUES ('0006-erasure', '2026-12-24T19:11:10.084Z');
INSERT INTO cairn.migrations VALUES ('0007-encryption', '2026-12-24T19:11:10.091Z');
INSERT INTO cairn.migrations VALUES ('0008-statements', '2026-12-24T19:11:10.096Z');
INSERT INTO cairn.migrations VALUES ('0009-admission', '2026-12-24T19:11:10.097Z');
INSERT INTO cairn.migrations VALUES ('0010-kinds', '2026-12-24T19:11:10.099Z');
INSERT INTO cairn.migrations VALUES ('0011-tallies', '2026-12-24T19:11:10.107Z');
INSERT INTO cairn.migrations VALUES ('0012-key-admission', '2026-12-24T19:11:10.108Z');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'wmrmlhdlhrgrczzxdtp', 23, '2026-12-24 19:11:10.735+00', '2026-12-24 19:11:10.757+00', '2020-01-01 00:00:00+00', NULL, NULL, false, 'fact', 'active', '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2020-01-01T00:00:00.000Z","author":"local","id":"wmrmlhdlhrgrczzxdtp","kind":"fact","metadata":{"call":{"minute":3}},"object":"Porto","origin":"dbhlkzmphsxdxkdmvvm","predicate":"lives in","recordedAt":"2026-12-24T19:11:10.735Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Porto","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'rjngbffpqlthqzqfjzj', 24, '2026-12-24 19:11:10.757+00', '2026-12-24 19:11:10.776+00', '2024-01-01 00:00:00+00', NULL, NULL, false, 'fact', 'active', '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"rjngbffpqlthqzqfjzj","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"dbhlkzmphsxdxkdmvvm","predicate":"lives in","recordedAt":"2026-12-24T19:11:10.757Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'dkmtfvqlqblmhzpfqgr', 18, '2026-12-24 19:11:10.654+00', '2026-12-24 19:11:10.846+00', '2026-12-24 19:11:10.654+00', NULL, NULL, false, 'adr', 'active', '{}', '1:{"at":"2026-12-24T19:11:10.654Z","author":"local","id":"dkmtfvqlqblmhzpfqgr","kind":"adr","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.654Z","scope":"acme/web","status":"active","text":"One adr","title":"The adr","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'drzpgkcshvntmvfzpdn', 28, '2026-12-24 19:11:10.822+00', '2026-12-24 19:11:10.846+00', '2026-12-24 19:11:10.822+00', NULL, NULL, false, 'adr', 'active', '{"metadata:[\"affects\",\"billing/**\"]","metadata:[\"status\",\"accepted\"]"}', '1:{"at":"2026-12-24T19:11:10.822Z","author":"local","id":"drzpgkcshvntmvfzpdn","kind":"adr","metadata":{"affects":"billing/**","status":"accepted"},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.822Z","scope":"acme/web","status":"active","text":"Floats round badly.","title":"Keep money in cents","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'qgqbsxhgmpthxrnhkvc', 27, '2026-12-24 19:11:10.798+00', '2026-12-24 19:11:10.879+00', '2026-12-24 19:11:10.798+00', NULL, NULL, false, 'entity', 'active', '{}', '1:{"aliases":["Aninhas"],"at":"2026-12-24T19:11:10.798Z","author":"local","id":"qgqbsxhgmpthxrnhkvc","kind":"entity","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.798Z","scope":"acme/web","status":"active","text":"Ana","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'rrwrqbsbkbphgswqbdc', 34, '2026-12-24 19:11:10.893+00', '2026-12-24 19:11:10.906+00', '2026-12-24 19:11:10.893+00', NULL, NULL, false, 'fact', 'active', '{}', '1:{"at":"2026-12-24T19:11:10.893Z","author":"local","id":"rrwrqbsbkbphgswqbdc","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.893Z","scope":"acme/web","status":"active","text":"In the trash","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'rzsxqfmlsstfgcxpnkv', 36, '2026-12-24 19:11:10.917+00', '2026-12-24 19:11:10.934+00', '2026-12-24 19:11:10.917+00', NULL, NULL, false, 'fact', 'active', '{}', '1:{"at":"2026-12-24T19:11:10.917Z","author":"local","id":"rzsxqfmlsstfgcxpnkv","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.917Z","scope":"acme/web","status":"active","text":"Out of the trash","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'rzsxqfmlsstfgcxpnkv', 37, '2026-12-24 19:11:10.934+00', '2026-12-24 19:11:10.945+00', '2026-12-24 19:11:10.917+00', NULL, NULL, false, 'fact', 'trashed', '{}', '1:{"at":"2026-12-24T19:11:10.917Z","author":"local","id":"rzsxqfmlsstfgcxpnkv","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.917Z","scope":"acme/web","status":"trashed","text":"Out of the trash","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'lhfkljsfnqfwkgvxlkj', 39, '2026-12-24 19:11:10.961+00', '2026-12-24 19:11:10.973+00', '2026-12-24 19:11:10.961+00', NULL, NULL, false, 'fact', 'candidate', '{}', '1:{"at":"2026-12-24T19:11:10.961Z","author":"local","id":"lhfkljsfnqfwkgvxlkj","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.961Z","scope":"acme/web","status":"candidate","text":"To approve","trust":"derived","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'mnsxdptrqdfdbwzjfgc', 41, '2026-12-24 19:11:10.986+00', '2026-12-24 19:11:11.009+00', '2026-12-24 19:11:10.986+00', NULL, NULL, false, 'fact', 'candidate', '{}', '1:{"at":"2026-12-24T19:11:10.986Z","author":"local","id":"mnsxdptrqdfdbwzjfgc","kind":"fact","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:10.986Z","scope":"acme/web","status":"candidate","text":"To reject","trust":"derived","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'xftcnkfmktljhswgmqr', 45, '2026-12-24 19:11:11.052+00', '2026-12-24 19:11:11.076+00', '2026-12-24 19:11:11.052+00', NULL, NULL, false, 'state', 'active', '{}', '1:{"at":"2026-12-24T19:11:11.052Z","author":"local","id":"xftcnkfmktljhswgmqr","kind":"state","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.052Z","scope":"acme/old","status":"active","text":"Long since faded","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'xftcnkfmktljhswgmqr', 46, '2026-12-24 19:11:11.076+00', '2026-12-24 19:11:11.087+00', '2026-12-24 19:11:11.052+00', NULL, NULL, false, 'state', 'archived', '{}', '1:{"at":"2026-12-24T19:11:11.052Z","author":"local","id":"xftcnkfmktljhswgmqr","kind":"state","origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.052Z","scope":"acme/old","status":"archived","text":"Long since faded","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'tktngcnrvdnklnvnnnl', 49, '2026-12-24 19:11:11.141+00', '2026-12-24 19:11:11.2+00', '2026-12-24 19:11:11.141+00', NULL, NULL, false, 'intention', 'active', '{"metadata:[\"stage\",\"waiting\"]","metadata:[\"topic\",[]]","metadata:[\"topic\",\"release\"]"}', '1:{"at":"2026-12-24T19:11:11.141Z","author":"local","id":"tktngcnrvdnklnvnnnl","kind":"intention","metadata":{"stage":"waiting","topic":["release"]},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.141Z","scope":"acme/web","status":"active","text":"Warn the testers","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'cwztdgphnpkslbmrskq', 48, '2026-12-24 19:11:11.119+00', '2026-12-24 19:11:11.217+00', '2026-12-24 19:11:11.119+00', NULL, NULL, false, 'session', 'active', '{session:monday,"metadata:[\"activeAt\",\"2026-12-24T19:11:11.112Z\"]","metadata:[\"stage\",\"open\"]","metadata:[\"state\",{}]","metadata:[\"state\",\"step\",\"pay\"]"}', '1:{"at":"2026-12-24T19:11:11.119Z","author":"local","id":"cwztdgphnpkslbmrskq","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T19:11:11.112Z","stage":"open","state":{"step":"pay"}},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.119Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":1}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'rjngbffpqlthqzqfjzj', 26, '2026-12-24 19:11:10.776+00', '2026-12-24 19:11:11.271+00', '2024-01-01 00:00:00+00', NULL, NULL, true, 'fact', 'active', '{tag:home,"metadata:[\"call\",{}]","metadata:[\"call\",\"minute\",3]"}', '1:{"at":"2024-01-01T00:00:00.000Z","author":"local","id":"rjngbffpqlthqzqfjzj","kind":"fact","metadata":{"call":{"minute":3}},"object":"Lisbon","origin":"dbhlkzmphsxdxkdmvvm","predicate":"lives in","recordedAt":"2026-12-24T19:11:10.757Z","scope":"acme/web","status":"active","subject":"Ana","tags":["home"],"text":"Ana lives in Lisbon","trust":"stated","version":2,"importance":0.9,"pinned":true}');
INSERT INTO cairn.past_states VALUES ('dbhlkzmphsxdxkdmvvm', 'cwztdgphnpkslbmrskq', 57, '2026-12-24 19:11:11.217+00', '2026-12-24 19:11:11.672+00', '2026-12-24 19:11:11.119+00', NULL, NULL, false, 'session', 'active', '{session:monday,"metadata:[\"activeAt\",\"2026-12-24T19:11:11.112Z\"]","metadata:[\"stage\",\"open\"]","metadata:[\"state\",{}]","metadata:[\"state\",\"step\",\"pay\"]"}', '1:{"at":"2026-12-24T19:11:11.119Z","author":"local","id":"cwztdgphnpkslbmrskq","key":"monday","kind":"session","metadata":{"activeAt":"2026-12-24T19:11:11.112Z","stage":"open","state":{"step":"pay"}},"origin":"dbhlkzmphsxdxkdmvvm","recordedAt":"2026-12-24T19:11:11.119Z","scope":"acme/web","session":"monday","status":"active","text":"monday","trust":"stated","version":1,"links":[{"label":"hello.txt","to":"mhtrdngpvwtngsmqppb","type":"attachment"}]}');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'sao', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'joao', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'da', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'madeira', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '🏠', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '系统', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '统支', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '支持', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '持外', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '外币', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '币汇', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '汇率', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '率换', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '换算', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '算功', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '功能', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '系', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '统', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '支', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '持', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '外', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '币', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '汇', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '率', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '换', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '算', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '功', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '能', '\x0041');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'refund', '\x00c20102');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'refunds.md', '\x00c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'md', '\x00c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'take', '\x0101');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '14', '\x0101');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'day', '\x0101');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '4c6f36a', '\x0141');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'total', '\x0141');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'down', '\x0141');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'fact', '\x0182');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'prefer', '\x0202');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'convent', '\x0242');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'live', '\x000105010541');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'state', '\x0282');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '?name', '\x000105010541');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'skill', '\x02c2');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'intent', '\x0302');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'money', '\x05c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'observ', '\x0342');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'cent', '\x05c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'note', '\x0382');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'float', '\x05c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'adr', '\x03c2');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'round', '\x014105c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'spec', '\x0402');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'bad', '\x05c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'servic', '\x0442');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'decis', '\x01c20601');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'instruct', '\x0482');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'keep', '\x05c107c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '?time', '\x01010801');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'warn', '\x0841');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'renew', '\x0881');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'certif', '\x0881');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'step', '\x08c1090109410981');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '1', '\x08c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '?number', '\x0101014108c1090109410981');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'one', '\x018101c102010241028102c103010341038103c104010441048104c10b010b410b810bc10c010c41');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'tester', '\x08410c81');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'recip', '\x04c2');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'porto', '\x0502');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'home', '\x05010541');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'aninha', '\x0581');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'name ana', '\x0581');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'name aninhas', '\x0581');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'record', '\x0601');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'bill', '\x0641');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'name billing', '\x0641');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'trash', '\x068106c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'approv', '\x0701');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'reject', '\x0741');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'still', '\x0781');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'wait', '\x0781');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'close', '\x07c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 47, 0, 'long', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 47, 0, 'sinc', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 47, 0, 'fade', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 47, 0, '?time', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'monday', '\x0801');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'lisbon', '\x05420a01');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'ana', '\x0502054205810a41');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'go', '\x08ff093f097f09bf');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '2', '\x0901');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '3', '\x0941');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, '4', '\x0981');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'application/octetstream', '\x09c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'applic', '\x09c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'octetstream', '\x09c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'octet', '\x09c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'stream', '\x09c1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'name lisbon', '\x0a01');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'ship', '\x0a810ac1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'plan', '\x0a410ac1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'releas', '\x08c10901094109810a410ac1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'open', '\x0ac1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'thread', '\x0b01');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'goal', '\x0b41');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'question', '\x0b81');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'hypothesi', '\x0bc1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'log', '\x0c01');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'journal', '\x0c41');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'entri', '\x0c010c41');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'write', '\x0c81');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'test', '\x0c81');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'cover', '\x0cc1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 1, 0, 'parser', '\x0cc1');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 73, 0, 'come', '\x0001');
INSERT INTO cairn.postings VALUES ('dbhlkzmphsxdxkdmvvm', 73, 0, 'peer', '\x0001');
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'dfec4dd2-65e6-41b9-aa57-d98482a732b4', '-a6VxvmFlZhj_7LrlCYlm2bpoal0JHmuFSOqxUeDQfs', '{gcdzpcxtxprlgcrwsml,rhxqsrhbchndhdsknss}', 2, '2026-12-24 19:11:10.173877+00', 2, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'erasure/wrLGYLH3kD_ePz3jM7ypGE/0', NULL, '{jcdxjklsschhqvgqczp}', 1, '2026-12-24 19:11:10.268399+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'erasure/wrLGYLH3kD_ePz3jM7ypGE/done', NULL, '{}', 0, '2026-12-24 19:11:10.268399+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'ThJT_lN4EOIuzPDolN7vVUX7QpR2iuMOPjupgY6NsLU', NULL, '{jcdxjklsschhqvgqczp}', 1, '2026-12-24 19:11:10.225236+00', 3, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'a95aef22-5116-4df8-b498-ca0b78f6a5c4', 'WeXGzf1DjXy1BjcICmiK1915oaLsNWdD1pJH2O6pshE', '{}', 1, '2026-12-24 19:11:10.484339+00', 8, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '79f3fe38-87a8-449a-aea0-1373eb9e479b', 'ydskJdBlczdI1EuJBsIFSe9UdVW_CYC5SUxEl15vFrc', '{rdttphnpkdvmqsdbfdb}', 1, '2026-12-24 19:11:10.511625+00', 9, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '2b3b9e4b-3372-41f7-a9ee-904f4b3a63a3', 'iqx_I71NDY8z-BV1elAZDtQEhAZm3Xvfltern-DXRkM', '{hjlnqsvrzjjvfdtwwdq}', 1, '2026-12-24 19:11:10.525198+00', 10, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'd464f116-517f-480c-a1fa-e36fed817b11', '8fJfN_bRdWeZzJdQBH85KKJUpoBC-xDjyU5n8Yhnyas', '{njnzprlsnwqdbvgqswr}', 1, '2026-12-24 19:11:10.539046+00', 11, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '38edfbd6-3d7d-4a67-ad16-c397e7b41edd', '1BfPBNXSR4CWdrG59BGLG2lfAjKNj4wG-7AAdy1ax18', '{ctvrrhvjmpvsbpcvwqt}', 1, '2026-12-24 19:11:10.554755+00', 12, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'a280ba84-53d6-4089-94c2-6e28d61c608f', 'gaf0umhmjIx2mceSOBFpkFje1aJLT1Nrzr9-GtXaInc', '{ssckscqzncmsjjpkwks}', 1, '2026-12-24 19:11:10.575519+00', 13, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '3613a467-9911-4c73-a37c-a102c723061b', 'Jzkr9ls6kZYyrDUf9CSQNRd5Bo63_W9LEhhp_72e9p4', '{fpnrlzdddhmzscqqkxb}', 1, '2026-12-24 19:11:10.594992+00', 14, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '225b1cbd-e89f-4513-9657-1b599f9c43a7', 'd67PNky4KFHYQ5qGOXyU75MWKxM1v436HJ2Quwp5Kck', '{jgbmnjchcxwbshzjnlh}', 1, '2026-12-24 19:11:10.610208+00', 15, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '00ff3ebc-f024-44ad-80a5-c92148f9214f', 'uuH85QaEaBSwWG2JdLhJl034e03hgyR7xyiSLqf83yI', '{snnsfjjszcmdwrhjlhh}', 1, '2026-12-24 19:11:10.626569+00', 16, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'f2796f98-38c2-4c3e-a1bc-c50384f050b0', 'dnSuNSgQ8V_MPOEGmD_6TmTnIg9EMPm9BzlfDFuLskU', '{bjvxkbsxxdlppfjnjbl}', 1, '2026-12-24 19:11:10.640199+00', 17, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '08d459bb-5c4d-4778-9256-efcb6a0a5f13', 'a0BhlprZTARA0yESa63-Neb94TBuIHTTKtedZWKvwXk', '{dkmtfvqlqblmhzpfqgr}', 1, '2026-12-24 19:11:10.655545+00', 18, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '64c9eccc-9d18-419d-97ff-052f0937fcb1', '8EZXebFHlnCB0IQ2-4XwOmNpFC31wcH8HIzC9kLLgHE', '{dlphclbgfnbqcrlczkb}', 1, '2026-12-24 19:11:10.669351+00', 19, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'ba7f2847-0083-46bd-ac93-f6591a52385e', 'Jz0OuyJG9DSf1-I7kEsLXD5n5q8opTfVSHkhqL7X0QE', '{zvvsvgpxtlkzwmkwrxl}', 1, '2026-12-24 19:11:10.684265+00', 20, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '0da8b91b-8ff6-45d8-9df9-ab58778abd24', 'vFTux5ZOwYrJ8gCcpamH-enzPvQYhNGFHgInoJKAh_E', '{lhxjcfrdrnqhcbtfjvm}', 1, '2026-12-24 19:11:10.697551+00', 21, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '13c14d7f-013e-47f7-a758-31fbee494201', 'JlwHsQYJ4k9lLgpgn5qD4bsO03h5pLRUKifLPjkXILg', '{swhpxkwqnplxfdkrckp}', 1, '2026-12-24 19:11:10.713039+00', 22, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'b75502f4-111c-4f96-b092-7649d0a76fa9', 'BRSagyKROdM5HWupHL-3AzbQPBbijIj4YnsEI3OXYBQ', '{wmrmlhdlhrgrczzxdtp}', 1, '2026-12-24 19:11:10.737035+00', 23, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'f0ad931d-bf08-432e-8af3-85d2f0ca7652', 'JEsODWgTMW9_mSxvs0pKQTqbhuZ5NRfcDoGCnePMTKw', '{rjngbffpqlthqzqfjzj}', 1, '2026-12-24 19:11:10.758904+00', 25, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '5a95cdff-0811-4967-9f9b-eac19d0d9766', 'GBUqQIcFXB8V3oSVkCp5sZEVlkLQ82Z3YtUUfWp76Io', '{rjngbffpqlthqzqfjzj}', 1, '2026-12-24 19:11:10.776789+00', 26, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '69c33362-f0fd-42a2-b501-e53299d9c9d5', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{qgqbsxhgmpthxrnhkvc}', 1, '2026-12-24 19:11:10.799569+00', 27, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'd40a5ec4-56a3-40f4-b868-27aa1aedf055', 'n8VtCqJcUhbfMGbuGTbypaWorOH-PRc44T3o9CLuffA', '{drzpgkcshvntmvfzpdn}', 1, '2026-12-24 19:11:10.82369+00', 28, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'dd6360df-2b55-4cf6-a081-4a9812457195', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{bxbbtsjpkrlkkqtkmpw,qgqbsxhgmpthxrnhkvc}', 2, '2026-12-24 19:11:10.880448+00', 33, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'b204bf02-7bb7-4331-ad0b-72b416a0ed49', '1gP_b0LgA_bmDSXnfe1tysjCYSprVU5zRsCescQ4TYA', '{rrwrqbsbkbphgswqbdc}', 1, '2026-12-24 19:11:10.89409+00', 34, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '8529a364-7543-4a36-b2db-045db2781b61', 'j4blD81B04tMCkxpV3GpQgXytv4cvRDojj-GG0wuguw', '{rrwrqbsbkbphgswqbdc}', 1, '2026-12-24 19:11:10.906879+00', 35, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '1517c850-16b8-4778-8dd9-8cf9b02e9055', 'dT0S3AQ_pgKAz3Qt0bLFMpHfBYVmeq03VeEFvAJJils', '{rzsxqfmlsstfgcxpnkv}', 1, '2026-12-24 19:11:10.917765+00', 36, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '0430fab7-b137-437f-8084-14d8239802b6', 'M_Vaok_4AS_8UEDWIGRTtsgDk2jitkbpLVZCPK0_iNc', '{rzsxqfmlsstfgcxpnkv}', 1, '2026-12-24 19:11:10.93531+00', 37, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'c9475ad0-d909-46b0-8ce2-f8667605d245', 'zjWKSpddjGqTlOKEu7Fln0zmz6zhpumSvIKUAy-hjrI', '{rzsxqfmlsstfgcxpnkv}', 1, '2026-12-24 19:11:10.946295+00', 38, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'c01d8b49-d3ba-4706-b381-4b485b5a5e32', 'QYtLOzvEDoTreM46VNH5gVITPZU2NzX84SRu7vEE8G8', '{lhfkljsfnqfwkgvxlkj}', 1, '2026-12-24 19:11:10.962131+00', 39, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '954b3711-e2c1-45a1-8df4-7c01e27b5014', 'Gy42mvAWL7tACg_7Jz8dxSRx3scDWYTKM2jPHmIeqpQ', '{lhfkljsfnqfwkgvxlkj}', 1, '2026-12-24 19:11:10.974308+00', 40, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'cd61a22f-36f9-4e58-8484-9cfb13ac30d4', 'lS40hfdM1wC9NQ7beubl-5LtXIHG8cYF9Cemh2MkN94', '{mnsxdptrqdfdbwzjfgc}', 1, '2026-12-24 19:11:10.98709+00', 41, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '6c5e2bf8-75bd-4854-90a9-4e291d9e8f6c', 'gyk6XsxU_F3CEGaSM1gaAnPkAvX82eJRerdN-Pr7VqI', '{mnsxdptrqdfdbwzjfgc}', 1, '2026-12-24 19:11:11.009806+00', 42, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '80b8ccc5-5ff2-408c-a06a-3eef4a56ca25', 'H2DEPUeZ5dEKIv3QGAhAUNFxvBo_V2ngI9WaLHVkjpE', '{csncvjvhjbshmnbnqmt}', 1, '2026-12-24 19:11:11.024782+00', 43, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '892e7876-1cae-414b-8a99-d0e7a57a37d2', 'UE4oMMo2XOmvH26ds1dgBzUyolV6Hz1kO4esfDTuPi8', '{ldxxgvchbkdlzbdsslm}', 1, '2026-12-24 19:11:11.040024+00', 44, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', '01dbbb90-c619-457b-bc0c-dbaa2c300250', 'VPkZHjonz2yACxIMLH57mOrq-e--02PUhbL06rhPgeE', '{xftcnkfmktljhswgmqr}', 1, '2026-12-24 19:11:11.053564+00', 45, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'a3071f28-e196-49fa-ad8c-8a7de434a9a0', 'gOWh5UZWRT7Zr1uZ7Lxi_kRuEEiroRXKWjxO3Ko0m1U', '{}', 1, '2026-12-24 19:11:11.088524+00', 47, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'startSession 0c09835a-6b29-4bc4-90cb-71c5e2c3ebf9', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{cwztdgphnpkslbmrskq}', 1, '2026-12-24 19:11:11.12031+00', 48, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'remind 796f1955-8a45-432a-92c1-022e11763ca3', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{tktngcnrvdnklnvnnnl}', 1, '2026-12-24 19:11:11.141675+00', 49, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'remind e5624691-b764-4c13-8631-d8df92098357', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{cwgtnmphwhpxzpctlvb}', 1, '2026-12-24 19:11:11.154036+00', 50, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'updateSession d26e1f09-32b8-4998-b497-18b0f3953f2d', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{cwztdgphnpkslbmrskq,cjllngvbmnnxsgqfbgf,qjxzgjkqzkhtmgtsxnm,xrvqwxwzvzdlrnpxzpl,bnntxghtkxsxtkbgztx}', 4, '2026-12-24 19:11:11.17088+00', 54, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'attach a2a6e57c-ce65-4734-87ca-45d782c8eb95', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{mhtrdngpvwtngsmqppb,cwztdgphnpkslbmrskq}', 2, '2026-12-24 19:11:11.217779+00', 57, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'endSession 99654c75-28a4-4430-b05c-4026a0081fb0', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{cwztdgphnpkslbmrskq,wtcrcctkgzbjnbjbsxc,ddblrxghbcxcprzvmcf}', 3, '2026-12-24 19:11:11.673434+00', 64, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'openThread 47c6e994-d587-48e8-85a6-b7f41481f910', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{zznpbssjnhpdbfptchs}', 1, '2026-12-24 19:11:11.698695+00', 65, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'openThread f1855163-a64f-415a-8b82-e52489d08e42', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{vfrtdjbpbmhnpsnxxgg}', 1, '2026-12-24 19:11:11.714444+00', 66, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'openThread 1c709bb9-cffd-490d-8506-793d2c4a66a6', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{hkwjqxczjbbxwbgjfdv}', 1, '2026-12-24 19:11:11.727305+00', 67, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'openThread c4e55ac9-90b6-40ce-8665-61a90711f2b8', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{zzkdtdqcbzrjgzwwrhz}', 1, '2026-12-24 19:11:11.738303+00', 68, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'log 9fad9fe0-2edd-458d-af4f-ec396cfd40d8', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{qmgdzhskvffzptjtdks}', 1, '2026-12-24 19:11:11.753381+00', 69, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'log 05fc4421-2529-43cf-957a-b42cdd3b8047', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{xtxwcgvjmtpzvvxqnwh}', 1, '2026-12-24 19:11:11.763469+00', 70, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'registerAgent 09febb58-68dc-42e2-8bb5-f194d76c31cb', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{rbxmmxwltdhsfrztskd}', 1, '2026-12-24 19:11:11.779118+00', 71, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('dbhlkzmphsxdxkdmvvm', 'createTask a09beebb-79fb-441b-92b4-e0acddc414e1', 'ZXcyP1PD8_3N8vusVDDGNewjNiZGrrttzaRU-wSF5Oo', '{rldrqthrpnjldmrctnb}', 1, '2026-12-24 19:11:11.792648+00', 72, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('rfmlqcxpkccbchnqfwq', 'erasure/yONyjs1zPxMxDrYx6OsRh2/0', NULL, '{vmsdzbqknwsvqldmpsd}', 1, '2026-12-24 19:11:15.464841+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('rfmlqcxpkccbchnqfwq', 'erasure/yONyjs1zPxMxDrYx6OsRh2/done', NULL, '{}', 1, '2026-12-24 19:11:15.464841+00', 4, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('rfmlqcxpkccbchnqfwq', 'l5zvOnbi4eGl_5mtbpk198lV8S-r1A7hZzg1OkHx-1E', NULL, '{}', 1, '2026-12-24 19:11:15.42212+00', 1, NULL, NULL);
INSERT INTO cairn.receipts VALUES ('rfmlqcxpkccbchnqfwq', '0H6MO_qbBa-HSKVeig0JkWjWY958bPU7WNjOv46B8rg', NULL, '{vmsdzbqknwsvqldmpsd}', 1, '2026-12-24 19:11:15.436545+00', 2, NULL, NULL);
INSERT INTO cairn.scopes VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'acme/web', '1:{"kinds":{"recipe":{"merge":false}}}', 'english', 52, 51, 72, 'jbprmststhtlnqgjphh');
INSERT INTO cairn.scopes VALUES ('dbhlkzmphsxdxkdmvvm', 73, 'acme/shared', NULL, 'english', 1, 1, 73, 'mfbdfxnlfnmmqwfnglq');
INSERT INTO cairn.scopes VALUES ('dbhlkzmphsxdxkdmvvm', 47, 'acme/attic', NULL, 'english', 1, 1, 47, 'gzbsljpgpbcgqqqklsz');
INSERT INTO cairn.shelves VALUES ('dbhlkzmphsxdxkdmvvm', 47, 1, 1, 1);
INSERT INTO cairn.shelves VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 63, 51);
INSERT INTO cairn.shelves VALUES ('dbhlkzmphsxdxkdmvvm', 73, 1, 1, 1);
INSERT INTO cairn.spaces OVERRIDING SYSTEM VALUE VALUES (1, 'hashing@8', 8, true);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'turn', 'active', 20148, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 2);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'fact', 'trashed', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'document', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'chunk', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'commit', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'decision', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'preference', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'convention', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'state', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'skill', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'intent', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'observation', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'note', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'spec', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'service', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'instruction', 'candidate', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'recipe', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'fact', 'active', 19723, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'fact', 'superseded', 18262, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'adr', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 2);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'counter', 'active', 20811, '\x27ae8fab09b71d037ad8a8fc3a2d81581e111c6b9679d6afc71f121ec231acbe', NULL, 0, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'fact', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 3);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'fact', 'rejected', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'fact', 'candidate', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'fact', 'active', 20811, '\xf8a9a9ecedb69eacfaf94a4e2845e1b0a381e2686c21342616c9ac5844b54cef', 'local', 2, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'entity', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 3);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 47, 'state', 'archived', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'session', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'intention', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 2);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'turn', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 4);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'attachment', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'summary', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'handoff', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'thread', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 2);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'goal', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'question', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'hypothesis', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'log', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'journal', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'agent', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 1, 'task', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tallies VALUES ('dbhlkzmphsxdxkdmvvm', 73, 'fact', 'active', 20811, '\xbc3ea1a98df3b5c48968600d902542b2c85a94d2cd88ceb4e282e69af90d5e75', NULL, 1, NULL, 1);
INSERT INTO cairn.tenants VALUES ('dbhlkzmphsxdxkdmvvm', 'acme', 73, '714c9e285cca87315eeb17c15690d51c8cd903a0cdef7066ffbbaf599dfcb8a5', NULL, NULL, NULL, NULL);
INSERT INTO cairn.tenants VALUES ('rfmlqcxpkccbchnqfwq', '*4c686cd3ee195ab3059cba6c08e57186', 4, '866645e71f22709c50f5dcae29094e5068fe805937e18cc73543e148b4923ffc', NULL, NULL, NULL, NULL);
INSERT INTO cairn.usage VALUES ('dbhlkzmphsxdxkdmvvm', 'rjngbffpqlthqzqfjzj', 0, 1, 0, NULL, '2026-12-24 19:11:10.786+00');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 0, 0, 0, '[0.6010742,-0.50390625,-0.53271484,0.16577148,-0.06298828,0.19763184,-0.067871094,-0.16088867]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 1, 0, 1, '[0.02482605,-0.3684082,0.18469238,0.6040039,-0.39111328,-0.20361328,0.49902344,0.14648438]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 3, 0, 2, '[0.17443848,0.30371094,0.4658203,0.29248047,-0.008071899,-0.25561523,-0.41381836,0.58154297]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 4, 0, 3, '[-0.4465332,0.12670898,-0.06933594,0.44604492,0.30004883,0.46118164,0.48461914,-0.20739746]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 5, 0, 4, '[-0.3256836,-0.33032227,-0.38793945,0.41796875,-0.23339844,0.07104492,0.49194336,-0.39746094]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 6, 0, 5, '[0.105773926,0.0071372986,-0.64941406,-0.42407227,0.0021190643,-0.42407227,-0.22949219,0.3930664]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 7, 0, 6, '[0.13415527,0.24621582,-0.57470703,-0.011299133,0.4440918,-0.515625,-0.09844971,0.34375]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 8, 0, 7, '[-0.076171875,-0.22351074,-0.30859375,-0.30126953,0.55371094,-0.4765625,-0.47094727,-0.05166626]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 9, 0, 8, '[0.24987793,0.1661377,-0.75097656,0.0033988953,0.5317383,-0.18640137,-0.101989746,0.13476562]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 10, 0, 9, '[0.23901367,0.27148438,-0.21105957,0.05432129,0.19836426,-0.546875,-0.6777344,0.15490723]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 11, 0, 10, '[0.1005249,0.0016908646,-0.3413086,0.19335938,0.60302734,0.052978516,-0.2310791,0.64501953]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 12, 0, 11, '[0.49267578,-0.094177246,-0.3413086,0.2088623,-0.04611206,-0.15881348,-0.73535156,0.14196777]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 13, 0, 12, '[0.37329102,0.21508789,-0.5083008,-0.3449707,0.1685791,-0.19104004,-0.40649414,0.45483398]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 14, 0, 13, '[-0.13696289,0.5136719,-0.22424316,-0.68603516,0.4272461,-0.111206055,0.003255844,0.04196167]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 15, 0, 14, '[0.034942627,0.117492676,-0.6542969,0.15905762,-0.002735138,-0.3725586,-0.35595703,0.5161133]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 16, 0, 15, '[-0.12322998,0.27856445,-0.46972656,-0.21984863,0.3894043,-0.5419922,-0.2006836,0.39038086]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 17, 0, 16, '[0.2939453,0.0715332,-0.36523438,-0.1496582,0.30541992,-0.53759766,-0.5986328,-0.10900879]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 18, 0, 17, '[-0.21936035,0.4111328,-0.31152344,-0.39160156,0.39111328,-0.2388916,-0.5551758,0.12005615]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 19, 0, 18, '[-0.12658691,-0.109069824,-0.6591797,-0.0690918,0.30297852,-0.070007324,-0.5444336,0.3737793]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 20, 0, 19, '[0.39501953,0.18896484,0.4892578,0.3828125,0.51953125,-0.3708496,-0.0960083,0.07385254]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 21, 0, 20, '[0.56640625,-0.3095703,-0.1373291,0.3232422,0.50097656,-0.44750977,-0.07672119,-0.05340576]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 22, 0, 21, '[0.40234375,-0.3161621,-0.11230469,0.52197266,-0.016036987,0.4423828,0.13378906,-0.48901367]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 23, 0, 22, '[-0.11981201,0.36791992,-0.5756836,-0.4741211,-0.025421143,-0.18615723,0.24414062,0.44628906]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 24, 0, 23, '[0.16027832,0.3395996,-0.5917969,0.2076416,0.4638672,-0.14233398,0.4326172,0.20739746]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 25, 0, 24, '[-0.032196045,0.2536621,-0.6098633,-0.53759766,0.38330078,0.32470703,-0.0037231445,-0.14550781]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 26, 0, 25, '[0.5332031,-0.4482422,0.4699707,-0.100097656,-0.0015563965,-0.24963379,0.20898438,0.421875]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 27, 0, 26, '[0.4597168,-0.36401367,0.15942383,-0.63183594,-0.39990234,0.10461426,0.029769897,-0.24487305]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 28, 0, 27, '[-0.6323242,0.0016527176,0.16577148,-0.020431519,0.65771484,0.16638184,0.0074005127,0.33520508]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 29, 0, 28, '[-0.43847656,0.23901367,0.13696289,-0.4074707,0.25170898,0.625,-0.3330078,-0.025634766]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 30, 0, 29, '[-0.21264648,-0.2529297,-0.48828125,0.02658081,-0.25073242,0.66796875,0.24047852,0.2915039]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 31, 0, 30, '[0.48168945,-0.1352539,-0.064331055,0.2692871,-0.4819336,-0.16149902,-0.5605469,0.31689453]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 47, 1, 0, 0, 0, '[-0.31469727,0.24182129,0.5366211,0.16503906,-0.45239258,-0.1282959,0.2097168,0.51220703]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 32, 0, 31, '[0.27490234,0.33398438,-0.5488281,0.22277832,0.54345703,-0.17443848,-0.16516113,-0.33007812]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 33, 0, 32, '[-0.77197266,-0.2685547,0.12463379,0.36743164,-0.2364502,-0.04586792,-0.30029297,0.18164062]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 34, 0, 33, '[-0.22045898,-0.38378906,0.33520508,-0.29760742,-0.4206543,-0.43774414,-0.10180664,-0.47338867]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 35, 0, 34, '[-0.29296875,-0.078125,0.46679688,0.27246094,-0.31860352,0.5522461,-0.4501953,-0.08251953]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 35, 1, 35, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 35, 2, 36, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 35, 3, 37, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 36, 0, 38, '[-0.30297852,0.23376465,0.5576172,0.25708008,-0.2607422,0.55810547,-0.15344238,0.27026367]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 36, 1, 39, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 36, 2, 40, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 36, 3, 41, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 37, 0, 42, '[-0.22717285,-0.090148926,0.49658203,-0.25708008,-0.21020508,0.7290039,-0.21936035,-0.06121826]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 37, 1, 43, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 37, 2, 44, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 37, 3, 45, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 38, 0, 46, '[-0.13562012,0.21069336,0.6743164,-0.23510742,-0.5932617,0.22961426,0.005470276,-0.15026855]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 38, 1, 47, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 38, 2, 48, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 38, 3, 49, '[-0.5253906,0.02432251,0.17260742,-0.024856567,-0.52197266,0.63720703,0.08276367,0.088256836]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 39, 0, 50, '[0.72509766,0.20874023,0.29418945,0.26513672,0.08843994,-0.21508789,0.44189453,0.15661621]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 40, 0, 51, '[0.114990234,-0.421875,-0.4333496,-0.5029297,0.13134766,-0.53466797,-0.13500977,-0.21643066]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 41, 0, 52, '[0.0068969727,-0.6376953,0.6176758,0.25561523,-0.13439941,0.32226562,2.3245811e-05,0.15625]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 42, 0, 53, '[-0.04864502,-0.07434082,-0.036468506,0.45288086,-0.11468506,-0.66796875,-0.34033203,0.45874023]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 43, 0, 54, '[-0.42407227,-0.16894531,0.25097656,0.44677734,0.27368164,-0.5180664,-0.13977051,0.4074707]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 44, 0, 55, '[0.2775879,0.1328125,-0.43798828,0.01109314,0.23278809,-0.50439453,-0.55908203,0.30297852]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 45, 0, 56, '[0.17443848,0.3671875,-0.091308594,-0.5131836,0.6171875,-0.06591797,-0.38598633,0.17041016]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 46, 0, 57, '[0.11517334,0.16479492,-0.2277832,-0.103149414,0.5957031,-0.5776367,-0.45581055,-0.028381348]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 47, 0, 58, '[0.24401855,0.31054688,0.0289917,0.055541992,0.2208252,-0.6899414,-0.30273438,0.47314453]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 48, 0, 59, '[0.2919922,-0.10974121,0.097229004,-0.38867188,0.6699219,0.30200195,0.27734375,-0.35327148]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 49, 0, 60, '[-0.016036987,-0.43115234,0.17590332,-0.27954102,0.81347656,0.11016846,-0.12585449,-0.1217041]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 50, 0, 61, '[0.0015954971,0.09448242,-0.1673584,0.16699219,-0.8413086,-0.37182617,0.12805176,-0.2697754]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 1, 1, 51, 0, 62, '[0.22766113,0.024627686,0.21264648,-0.060638428,-0.7631836,-0.06286621,-0.31323242,0.46264648]');
INSERT INTO cairn.vectors VALUES ('dbhlkzmphsxdxkdmvvm', 73, 1, 0, 0, 0, '[-0.35083008,0.04534912,0.5756836,0.57910156,-0.13317871,-0.08300781,0.42114258,-0.076538086]');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('1d5563d3-bb2f-473a-bc20-6825cda5108a', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["rhxqsrhbchndhdsknss"], "whenQuiet": true}, "runAt": "2026-12-24T19:16:10.146Z"}', 'created', 4, 0, 5, true, '2026-12-24 19:16:10.146+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:10.173877+00', NULL, '2027-01-07 19:16:10.146+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('1910a9ed-3cfc-4b16-b24d-dbc696691d9e', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["bpxwqpwvcdcmggxxtgs"], "whenQuiet": true}, "runAt": "2026-12-24T19:16:10.433Z"}', 'created', 4, 0, 5, true, '2026-12-24 19:16:10.433+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:10.43581+00', NULL, '2027-01-07 19:16:10.433+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('9977ffab-534c-4c02-8570-c457ccf856e3', 'requests', 0, '{"name": "governance.expire", "input": {"id": "lhxjcfrdrnqhcbtfjvm"}, "runAt": "2027-01-23T19:11:10.696Z"}', 'created', 4, 0, 5, true, '2027-01-23 19:11:10.696+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:10.697551+00', NULL, '2027-02-06 19:11:10.696+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('6616cfc4-f520-4b00-a43f-61f1233841b2', 'requests', 0, '{"name": "governance.expire", "input": {"id": "lhfkljsfnqfwkgvxlkj"}, "runAt": "2027-01-23T19:11:10.961Z"}', 'created', 4, 0, 5, true, '2027-01-23 19:11:10.961+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:10.962131+00', NULL, '2027-02-06 19:11:10.961+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('c3b86a08-13cd-4bb9-8e74-727e53c19aa0', 'requests', 0, '{"name": "governance.expire", "input": {"id": "mnsxdptrqdfdbwzjfgc"}, "runAt": "2027-01-23T19:11:10.986Z"}', 'created', 4, 0, 5, true, '2027-01-23 19:11:10.986+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:10.98709+00', NULL, '2027-02-06 19:11:10.986+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('93d9fe40-0aa7-49d8-a64c-d44c90a455c8', 'requests', 0, '{"name": "governance.expire", "input": {"id": "csncvjvhjbshmnbnqmt"}, "runAt": "2027-01-23T19:11:11.024Z"}', 'created', 4, 0, 5, true, '2027-01-23 19:11:11.024+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:11.024782+00', NULL, '2027-02-06 19:11:11.024+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('4c0d2b87-448c-4807-8641-5ea9c17a77b1', 'requests', 0, '{"name": "coordination.watchSession", "input": {"id": "cwztdgphnpkslbmrskq"}, "runAt": "2026-12-25T19:11:11.112Z"}', 'created', 4, 0, 5, true, '2026-12-25 19:11:11.112+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:11.12031+00', NULL, '2027-01-08 19:11:11.112+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('63591077-8f2a-4c47-9d42-313f975fa425', 'requests', 0, '{"name": "coordination.fire", "input": {"id": "cwgtnmphwhpxzpctlvb"}, "runAt": "2999-01-01T09:00:00.000Z"}', 'created', 4, 0, 5, true, '2999-01-01 09:00:00+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:11.154036+00', NULL, '2999-01-15 09:00:00+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('6cf3c59b-bc41-4c99-bb33-c2ff8ba8a5e0', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["bnntxghtkxsxtkbgztx"], "whenQuiet": true}, "runAt": "2026-12-24T19:16:11.170Z"}', 'created', 4, 0, 5, true, '2026-12-24 19:16:11.17+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:11.17088+00', NULL, '2027-01-07 19:16:11.17+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('24f92541-b553-46d0-a104-54250da157c2', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["xrvqwxwzvzdlrnpxzpl"], "whenQuiet": true}, "runAt": "2026-12-24T19:16:11.170Z"}', 'created', 4, 0, 5, true, '2026-12-24 19:16:11.17+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:11.17088+00', NULL, '2027-01-07 19:16:11.17+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('be5b21ee-d858-4956-a76a-e6697dc4e3b0', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["qjxzgjkqzkhtmgtsxnm"], "whenQuiet": true}, "runAt": "2026-12-24T19:16:11.170Z"}', 'created', 4, 0, 5, true, '2026-12-24 19:16:11.17+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:11.17088+00', NULL, '2027-01-07 19:16:11.17+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10 VALUES ('8ce22ce8-6204-44cf-ab10-4473c970b57d', 'requests', 0, '{"name": "reflect.draw", "input": {"ids": ["cjllngvbmnnxsgqfbgf"], "whenQuiet": true}, "runAt": "2026-12-24T19:16:11.170Z"}', 'created', 4, 0, 5, true, '2026-12-24 19:16:11.17+00', NULL, NULL, NULL, '00:15:00', '2026-12-24 19:11:11.17088+00', NULL, '2027-01-07 19:16:11.17+00', NULL, NULL, 'standard');
INSERT INTO cairn_jobs.queue VALUES ('requests', 'standard', 4, 5, true, NULL, NULL, NULL, 'jaea17cb46b7a206a832888fdfe9e8c8af59cc71264bda77266bdec10', '2026-12-24 19:11:09.961314+00', '2026-12-24 19:11:09.961314+00');
INSERT INTO cairn_jobs.queue VALUES ('embed-1', 'standard', 4, 5, true, NULL, NULL, NULL, 'j5eef4a3ef091b4a38ecd33e035d907d36eccbed3184f63e1a85e7ba3', '2026-12-24 19:11:10.150899+00', '2026-12-24 19:11:10.150899+00');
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
ALTER TABLE ONLY cairn.tallies
    ADD CONSTRAINT tallies_pkey PRIMARY KEY (tenant, scope, kind, status, day, audience);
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
CREATE INDEX memories_retired ON cairn.memories USING btree (tenant, scope, born) WHERE ((status <> ALL (ARRAY['active'::text, 'candidate'::text])) AND (born > 0));
CREATE INDEX memories_waiting ON cairn.memories USING btree (tenant, scope, born) WHERE ((status = 'candidate'::text) AND (born > 0));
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
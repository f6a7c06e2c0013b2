import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { hashingEmbedder } from '@cairn/llm/testing'
import { migrate, openMemory } from '@cairn/sdk'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { connectToServer } from '../packages/store/src/database/server.js'
import { afterFile } from './support/cleanup.js'
import { newUser } from './support/home.js'
import { databaseUrl, open, serverDatabase, tempDir, withSql } from './support/index.js'
import { behindPgBouncer, hasPgBouncer } from './support/pgbouncer.js'
import { answers, fill, newKey, turnsOf } from './support/secrets.js'

const embedder = hashingEmbedder()
const query = (url, text) => withSql(url, (sql) => sql(text))
const schemasIn = async (url) =>
  (await query(url, `select nspname from pg_namespace where nspname !~ '^pg_|^information' order by 1`)).map(
    ({ nspname }) => nspname,
  )

/** An event for what another process writes must reach a reader that is already waiting. */
async function expectHeard(reader, writer) {
  const { cursor } = await reader.events({})
  const waiting = reader.events({ cursor, wait: 30 })
  const { id } = await writer.remember({ scope: 'news', text: 'The kettle is on' })
  expect((await waiting).items).toMatchObject([{ tenant: 'news', entries: [{ memory: id }] }])
}

/** Writes, reads, embeds, moves, rebuilds, backs up and restores. */
async function exercise(memory) {
  await fill(memory, 'acme/a', 270)
  const before = await answers(memory, 'acme/a')
  expect(before.every(({ hits, degraded = [] }) => hits.length > 0 && degraded.length === 0)).toBe(true)
  await memory.move({ from: 'acme/a', to: 'acme/b' })
  await memory.rebuild()
  await memory.settle()
  const { path } = await memory.backup({ path: join(tempDir(), 'backup') })
  await memory.restore({ path })
  expect(await memory.settle()).toEqual({ queued: 0, failed: 0 })
  expect((await answers(memory, 'acme/b'))[0].hits[0].text).toBe(before[0].hits[0].text)
  expect(await memory.verify()).toMatchObject({ ok: true })
}

describe.skipIf(!databaseUrl)("in a user's own Postgres", () => {
  test.skipIf(!hasPgBouncer)(
    'behind PgBouncer in transaction mode, replicas migrate at once and share jobs and events',
    async () => {
      const url = await behindPgBouncer(await serverDatabase())
      const errors = []
      const options = { url, embedder, schema: 'notes', onError: (error) => errors.push(error) }
      const encryption = { key: newKey() }
      const [writer, worker] = await Promise.all([
        open({ ...options, encryption, worker: false }),
        open({ ...options, encryption }),
      ])

      const sessions = ['a', 'b', 'c', 'd', 'e', 'f']
      await Promise.all(sessions.map((session) => writer.capture({ scope: 'busy', session, turns: turnsOf(5) })))
      await vi.waitFor(async () => expect((await writer.stats()).embedders).toMatchObject([{ embedded: 30 }]), 20_000)
      await expectHeard(worker, writer)
      await worker.rekey({ key: 'tenant' })
      await exercise(worker)
      expect((await writer.list({ scope: 'busy', session: 'c' })).items).toHaveLength(5)
      expect(errors).toEqual([])
    },
  )

  test.skipIf(!hasPgBouncer)("JIT is off on a direct connection, and left alone on a pooler's", async () => {
    const url = await serverDatabase()
    await query(url, `alter database "${new URL(url).pathname.slice(1)}" set jit = on`)
    async function jitAt(where) {
      const { db, close } = connectToServer(where)
      const setting = db.selectNoFrom((eb) => eb.fn('current_setting', [eb.val('jit')]).as('jit'))
      return (await setting.executeTakeFirst().finally(close)).jit
    }

    expect(await jitAt(url)).toBe('off')
    expect(await jitAt(await behindPgBouncer(url))).toBe('on')
  })

  test('a role that owns one schema and may create nothing else can use a pgvector that is off its path', async () => {
    const role = `cairn_test_${randomUUID().replaceAll('-', '')}`
    await query(databaseUrl, `create role ${role} login password 'secret'`)
    afterFile(() => query(databaseUrl, `drop role ${role}`))
    const admin = await serverDatabase()
    await query(
      admin,
      `create schema "Extensions"; grant usage on schema "Extensions" to ${role};
      create schema private; create table private.accounts (id serial);
      create schema cairn authorization ${role}`,
    )
    const url = Object.assign(new URL(admin), { username: role, password: 'secret' }).href
    await expect(migrate({ url })).rejects.toMatchObject({ hint: expect.stringContaining('CREATE EXTENSION vector') })
    await query(admin, 'create extension vector schema "Extensions"')

    await exercise(await open({ url, embedder }))

    expect(await schemasIn(admin)).toEqual(['Extensions', 'cairn', 'private', 'public'])
    await expect(migrate({ url, schema: 'other' })).rejects.toMatchObject({ code: 'DATABASE_UNWRITABLE' })
  })

  test('two schemas of one database do not meet, and text that names a schema stays as it is', async () => {
    const url = await serverDatabase()
    const [left, right] = await Promise.all([
      open({ url, embedder, schema: 'east' }),
      open({ url: `${url}?schema=west`, embedder, encryption: { key: newKey() } }),
    ])
    const text = `select * from cairn.memories, "cairn"."tenants", cairn_jobs.job where x::pgvector.vector`
    const { id } = await left.remember({ scope: 'cairn.x', text, tags: ['cairn.memories'] })
    await right.remember({ scope: 'cairn.x', text: 'something else' })
    for (const memory of [left, right]) await memory.checkpoint()

    expect((await left.list({ scope: 'cairn.x', tags: ['cairn.memories'] })).items).toMatchObject([{ text }])
    await expect(right.get({ id })).rejects.toMatchObject({ code: 'NOT_FOUND' })
    expect(await left.encryption()).toMatchObject({ encrypted: false })
    expect(await schemasIn(url)).toEqual(['east', 'public', 'west'])
    const listed = await newUser({ CAIRN_SCHEMA: 'east', CAIRN_URL: url }).cairn(['get', id, '--json'])
    expect(JSON.parse(listed.stdout)).toMatchObject({ text })

    await left.close()
    await query(url, 'drop schema east cascade')
    expect(await right.settle()).toEqual({ queued: 0, failed: 0 })
    expect(await right.verify()).toMatchObject({ ok: true, entries: 1, signed: 1 })
  })

  test('a schema that is in use or has no plain name, and a pool that is none, are refused', async () => {
    const url = await serverDatabase()
    await query(url, 'create table accounts (id int)')
    const schemas = ['public', 'user', 'Notes', 'a-b', '', 'pg_x', 'cairn_jobs', 'x; drop table accounts']
    const refused = [
      ...schemas.map((schema) => ({ url, schema })),
      { url: 'memory://', schema: 'notes' },
      { pool: new pg.Client(url) },
      { url, pool: new pg.Pool({ connectionString: url }) },
    ]
    for (const options of refused) {
      await expect(openMemory({ ...options, embedder })).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
    }
    expect(await schemasIn(url)).toEqual(['public'])
  })

  test("a given pool of one connection works under the program's own parsers, and is left as it was", async () => {
    const { BOOL, INT4, INT8, JSON: json, JSONB, BYTEA, TIMESTAMPTZ, FLOAT8, TEXT } = pg.types.builtins
    expect(pg.types.getTypeParser(INT8)('7')).toBe('7')
    const pool = new pg.Pool({ connectionString: await serverDatabase(), max: 1, options: '-c timezone=Asia/Kolkata' })
    onTestFinished(() => pool.end())
    for (const oid of [BOOL, INT4, INT8, json, JSONB, BYTEA, TIMESTAMPTZ, FLOAT8, TEXT, 1009]) {
      const usual = pg.types.getTypeParser(oid)
      pg.types.setTypeParser(oid, (text) => `<${text}>`)
      onTestFinished(() => pg.types.setTypeParser(oid, usual))
    }
    async function state() {
      const client = await pool.connect()
      const { rows } = await client.query(`
        select pg_backend_pid(), 7::int8 as seven, (select count(*) from pg_prepared_statements) as prepared,
          (select count(*) from pg_listening_channels()) as channels,
          (select string_agg(name || setting, ',' order by name) from pg_settings where source <> 'default') as settings`)
      const listeners = client.eventNames().map((name) => [name, client.listenerCount(name)])
      client.release()
      return { ...rows[0], listeners, events: pool.eventNames() }
    }
    const before = await state()
    expect(before.seven).toBe('<7>')

    const memory = await openMemory({ pool, embedder, backups: { folder: tempDir() } })
    const other = await openMemory({ pool, embedder, worker: false })
    await expectHeard(memory, other).finally(other.close)
    await exercise(memory).finally(memory.close)

    expect(pool).toMatchObject({ idleCount: 1, waitingCount: 0 })
    expect(await state()).toEqual(before)
  })

  test("every key of a tenant's table leads with the tenant, and none refers to another tenant's", async () => {
    const url = await serverDatabase()
    await migrate({ url })
    const indexes = await query(
      url,
      `select 'cairn.' || relname as table, indexrelid::regclass::text as name, indisunique as is_key,
        indisprimary or indisreplident as is_identity, indkey[0] = attnum as led
      from pg_index join pg_attribute on attrelid = indrelid and attname = 'tenant'
      join pg_class on pg_class.oid = indrelid where relnamespace = 'cairn'::regnamespace`,
    )
    const tables = await query(
      url,
      `select table_schema || '.' || table_name as name from information_schema.columns
      where table_schema = 'cairn' and column_name = 'tenant' order by 1`,
    )
    const identified = indexes.filter(({ is_identity }) => is_identity).map(({ table }) => table)

    expect(tables.length).toBeGreaterThan(10)
    expect(identified.sort()).toEqual(tables.map(({ name }) => name).sort())
    expect(indexes.filter(({ is_key, led }) => is_key && !led)).toEqual([])
    // The rest are named in the plan in docs/scale.md, where a new one belongs too.
    expect(indexes.flatMap(({ name, led }) => (led ? [] : name.replace('cairn.', ''))).sort()).toEqual([
      'api_keys_by_id',
      'audit_log_by_position',
      'grants_by_subject',
      'members_by_member',
      'memories_by_id',
    ])
    const shared = await query(
      url,
      `select table_name::text as name from information_schema.columns
      where table_schema = 'cairn' group by 1 having not bool_or(column_name = 'tenant') order by 1`,
    )
    expect(shared.map(({ name }) => name)).toEqual(['counts', 'encryption', 'migrations', 'spaces', 'tenants'])
    const references = await query(
      url,
      `select conname from pg_constraint c where contype = 'f' and connamespace = 'cairn'::regnamespace
        and exists (select from pg_attribute where attrelid = confrelid and attname = 'tenant' and attnum <> confkey[1])`,
    )
    expect(references).toEqual([])
  })
})

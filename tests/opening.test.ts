import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { defineOperation } from '@cairn/core'
import { migrate, openMemory } from '@cairn/sdk'
import { describe, expect, test, vi } from 'vitest'
import { backends, databaseUrl, open, runProgram, serverDatabase, tempDir, withSql } from './support/index.js'

const failure = (code, words = '') => ({ code, message: expect.stringContaining(words), hint: expect.any(String) })

describe.each(backends)('$name', (backend) => {
  test('a database that lacks a migration is refused until it is migrated', async () => {
    const url = await backend.url()

    await expect(openMemory({ url, migrate: false })).rejects.toMatchObject(failure('MIGRATION_NEEDED'))
    expect((await migrate({ url })).applied).not.toEqual([])
    expect(await migrate({ url })).toEqual({ applied: [] })
    expect(await (await open({ url, migrate: false })).verify()).toMatchObject({ ok: true, entries: 0, problems: [] })
  })

  test('a database that is newer than the code is refused', async () => {
    const url = await backend.url()
    await migrate({ url })
    await withSql(url, (sql) => sql(`insert into cairn.migrations values ('9999-later', '2999-01-01')`))

    await expect(openMemory({ url })).rejects.toMatchObject(failure('VERSION_UNSUPPORTED', '9999-later'))
  })

  test('closing waits for the writes in flight, and later calls are refused', async () => {
    const url = await backend.url()
    const memory = await openMemory({ url, embedder: 'none' })

    const writing = memory.remember({ text: 'last words' })
    await memory.close()

    await expect(memory.list()).rejects.toMatchObject(failure('CLOSED'))
    expect((await (await open({ url, embedder: 'none' })).list()).items).toEqual([await writing])
  })

  test('instants, filters and hashes are the same in any time zone', async () => {
    const url = await backend.url()
    const source = `
      const memory = await openMemory({ url: args.url, embedder: 'none' })
      if (args.write) {
        for (const at of ['2024-03-10T02:30:00', '2024-03-09T23:30:00-02:00', '2024-03-09']) {
          await memory.remember({ text: 'seen ' + at, at })
        }
      }
      const { items } = await memory.list({ since: '2024-03-10' })
      const { hits } = await memory.recall({ query: 'seen on 10 March 2024', now: '2025-01-01' })
      const { text } = await memory.context({ query: 'seen', now: '2025-01-01' })
      say({ items, hits, text, heads: await memory.heads(), verify: await memory.verify() })
      await memory.close()`
    const run = async (TZ, write) => {
      const program = await runProgram(source, { url, write }, { TZ })
      await program.exited
      return program.next()
    }

    const written = await run('America/Los_Angeles', true)

    expect(await run('Pacific/Kiritimati')).toEqual(written)
    expect(written.items.map(({ at }) => at)).toEqual(['2024-03-10T01:30:00.000Z', '2024-03-10T02:30:00.000Z'])
    expect(written.verify).toMatchObject({ ok: true, entries: 3 })
  })
})

test('memory:// keeps nothing, and a plugin can add an operation to it', async () => {
  const { remember } = (await import('@cairn/core')).operations
  const shout = defineOperation({ ...remember, name: 'shout' })
  const plugin = (bus) => {
    bus.define(shout)
    bus.handle('shout', (input, call) => call.request('remember', { ...input, text: input.text.toUpperCase() }))
  }
  const onError = vi.fn()
  const memory = await open({ url: 'memory://', embedder: 'none', plugins: [plugin], onError })
  memory.on('stored', () => Promise.reject(new Error('a listener fails')))

  expect(await memory.request('shout', { text: 'hello' })).toMatchObject({ text: 'HELLO' })
  expect(onError).toHaveBeenCalledWith(new Error('a listener fails'))
  expect((await (await open({ url: 'memory://' })).list()).items).toEqual([])
})

test.each([
  [{ uri: 'memory://' }, 'uri'],
  [{ url: '' }, 'empty'],
  [{ url: 'postgress://localhost/db' }, 'postgress'],
  [{ url: 'postgres://u:p#ss@localhost:x/db' }, 'URL'],
  [{ url: 'memory://', embedder: 'locale' }, 'locale'],
  [{ url: 'memory://', embedder: { provider: 'other' } }, 'embedder'],
  [{ url: 'memory://', limits: { textBytes: -1 } }, 'textBytes'],
  ['memory://', 'object'],
])('the options %j are refused', async (options, words) => {
  await expect(openMemory(options)).rejects.toMatchObject(failure('INVALID_CONFIG', words))
})

test('a file is not taken for a folder', async () => {
  const url = join(tempDir(), 'notes.txt')
  writeFileSync(url, 'mine')

  await expect(openMemory({ url })).rejects.toMatchObject(failure('INVALID_CONFIG', url))
})

test('a folder of another Postgres version, or one that has lost its version, is left alone', async () => {
  const url = tempDir()
  await migrate({ url })
  const version = join(url, 'pgdata', 'PG_VERSION')

  writeFileSync(version, '99\n')
  await expect(openMemory({ url })).rejects.toMatchObject(failure('VERSION_UNSUPPORTED', 'Postgres 99'))
  rmSync(version)
  await expect(openMemory({ url })).rejects.toMatchObject(failure('DATABASE_DAMAGED', 'PG_VERSION'))
})

test('a server that is not there is named, without the password', async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')

  const error = await openMemory({ url: `postgres://ana:hunter2@127.0.0.1:${port}/db` }).catch((error) => error)

  expect(error).toMatchObject(failure('DATABASE_UNREACHABLE', `127.0.0.1:${port}`))
  expect(JSON.stringify(error)).not.toContain('hunter2')
})

describe.skipIf(!databaseUrl)('on a server', () => {
  test('a database that does not exist is named', async () => {
    const url = Object.assign(new URL(databaseUrl), { pathname: 'cairn_absent' }).href

    await expect(openMemory({ url })).rejects.toMatchObject(failure('DATABASE_UNREACHABLE', 'does not exist'))
  })

  test('without pgvector, it says what to install', async () => {
    const url = await serverDatabase()
    // This one database stops listing the extension, as on a server that lacks it.
    await withSql(url, (sql) =>
      sql(`create view public.pg_available_extensions as select * from pg_catalog.pg_available_extensions where name <> 'vector';
           alter database ${new URL(url).pathname.slice(1)} set search_path = public, pg_catalog`),
    )

    await expect(openMemory({ url })).rejects.toMatchObject(failure('PGVECTOR_MISSING', 'pgvector'))
  })

  test('an encoding that cannot hold all text is refused', async () => {
    const url = await serverDatabase(`encoding 'LATIN1' locale 'C' template template0`)

    await expect(openMemory({ url })).rejects.toMatchObject(failure('INVALID_CONFIG', 'LATIN1'))
  })

  test('several clients can migrate and write at once', async () => {
    const url = await serverDatabase()

    const clients = await Promise.all([1, 2, 3, 4].map(() => open({ url, embedder: 'none' })))
    await Promise.all(
      clients.map(async (memory, client) => {
        for (let n = 0; n < 10; n++) await memory.remember({ text: `${client}-${n}` })
        await memory.remember({ text: 'said by all' })
      }),
    )

    expect(await clients[0].verify()).toMatchObject({ ok: true, entries: 41, problems: [] })
  })
})

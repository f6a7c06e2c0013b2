import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { hashingEmbedder } from '@cairn/llm/testing'
import { migrate } from '@cairn/sdk'
import { describe, expect, onTestFinished, test } from 'vitest'
import { root } from '../scripts/fingerprint.js'
import { backends, databaseUrl, open, runProgram, serverDatabase, withSql } from './support/index.js'

const say = (memory, scope, text) => memory.capture({ scope, session: 's', turns: [{ speaker: 'Ana', text }] })
const textsOf = async (memory, scope) =>
  (await memory.list({ scope, limit: 1000, order: 'oldest' })).items.map(({ text }) => text)

describe.each(backends)('$name', (backend) => {
  test('a failure at any step of a commit leaves nothing of it', async () => {
    const url = await backend.url()
    const tables = ['tenants', 'entries', 'receipts', 'memories', 'postings', 'scopes'].map((name) => `cairn.${name}`)
    const steps = [...tables, 'cairn_jobs.job', 'commit']
    await migrate({ url })
    // Each step fails for the tenant that is named after it, and only at the first try.
    await withSql(url, async (sql) => {
      await sql(`create function fail() returns trigger language plpgsql as $$ begin
        if exists (select from cairn.tenants where name = tg_argv[0]) and nextval(tg_argv[1]) = 1
        then raise exception 'injected'; end if; return null; end $$`)
      for (const [index, step] of steps.entries()) {
        await sql(`create sequence tries${index}`)
        const when = step === 'commit' ? 'cairn.entries deferrable initially deferred' : step
        await sql(`create constraint trigger fail${index} after insert on ${when}
          for each row execute function fail('${step}', 'tries${index}')`)
      }
    })
    const memory = await open({ url, embedder: hashingEmbedder(), worker: false })

    for (const [done, scope] of steps.entries()) {
      const write = { scope, text: 'all or nothing', requestId: 'r' }
      await expect(memory.remember(write), scope).rejects.toThrow('injected')
      expect(await memory.stats()).toMatchObject({ tenants: done, memories: done, jobs: { queued: done } })
      await memory.remember(write)
    }

    expect(await memory.verify()).toMatchObject({ ok: true, entries: steps.length })
  })

  test('eight processes that write to one tenant make one chain with no gap', async () => {
    const url = await backend.url()
    const memory = await open({ url, embedder: 'none' })
    const source = `
      const memory = await openMemory({ url: args.url, embedder: 'none' })
      say('ready')
      await new Promise((go) => process.stdin.on('end', go).resume())
      for (let n = 0; n < 10; n++) {
        await memory.capture({ session: 's', turns: [{ speaker: 'Ana', text: args.name + ' ' + n }] })
      }
      await memory.close()`
    const programs = await Promise.all([...'abcdefgh'].map((name) => runProgram(source, { url, name })))

    await Promise.all(programs.map(({ next }) => next()))
    for (const { child } of programs) child.stdin.end()

    expect(await Promise.all(programs.map(({ exited }) => exited))).toEqual(Array(8).fill(0))
    expect(new Set(await textsOf(memory, 'default')).size).toBe(80)
    expect(await memory.verify()).toMatchObject({ ok: true, entries: 80 })
  })
})

/** A relay of our own in front of the server. `cut(n, side)` drops the connection at the nth chunk from that side. */
async function relayTo(url) {
  const target = new URL(url)
  let due = null
  const relay = createServer((client) => {
    const server = connect(Number(target.port || 5432), target.hostname)
    const drop = () => [client, server].map((socket) => socket.destroy())
    for (const [side, from, to] of [
      ['request', client, server],
      ['reply', server, client],
    ]) {
      from.on('error', drop).on('close', drop)
      from.on('data', (chunk) => (due?.side === side && --due.chunks === 0 ? drop() : to.write(chunk)))
    }
  })
  await once(relay.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void relay.close())
  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${relay.address().port}` }).href,
    cut(chunks, side) {
      due = { chunks, side }
      return () => due.chunks <= 0
    },
  }
}

describe.skipIf(!databaseUrl)('on a server', () => {
  test.each(['request', 'reply'])('whichever %s of a write is lost, the write is there once', async (side) => {
    const relay = await relayTo(await serverDatabase())
    const memory = await open({ url: relay.url, embedder: 'none' })
    await say(memory, 'cut', 'write 0')
    const written = ['write 0']

    // The last cut that lands is at the commit itself.
    for (let landed = () => true; landed(); ) {
      landed = relay.cut(written.length, side)
      written.push(`write ${written.length}`)
      expect(await say(memory, 'cut', written.at(-1))).toMatchObject({ added: 1 })
    }
    relay.cut(0, side)

    expect(written.length).toBeGreaterThan(10)
    expect(await textsOf(memory, 'cut')).toEqual(written)
    expect(await memory.verify()).toMatchObject({ ok: true, entries: written.length })
  })

  test.runIf(existsSync('/usr/lib/postgresql'))(
    'when Postgres crashes in mid-write, the pool recovers by itself',
    async () => {
      const finder = createServer().listen(0, '127.0.0.1')
      await once(finder, 'listening')
      const env = { ...process.env, CAIRN_PG_PORT: `${finder.address().port}`, CAIRN_PG_DIR: '' }
      await once(finder.close(), 'close')
      const postgres = async (action) =>
        (await promisify(execFile)(join(root, 'scripts/postgres.sh'), [action], { env })).stdout.trim()
      const url = await postgres('start')
      onTestFinished(() => postgres('stop'))
      const memory = await open({ url, embedder: 'none' })
      const acknowledged = []
      let restarting = null
      let restarted = false

      await Promise.all(
        ['a', 'b', 'c'].map(async (name) => {
          for (let n = 0, since = 0; since < 5; n++, since += Number(restarted)) {
            const write = { session: 's', turns: [{ speaker: 'Ana', text: `${name}${n}` }], requestId: `${name}${n}` }
            if (n === 10)
              restarting ??= postgres('crash')
                .then(() => postgres('start'))
                .then(() => {
                  restarted = true
                })
            await memory.capture(write).catch(async (error) => {
              expect(error.code).toBe('DATABASE_UNREACHABLE')
              await restarting
              await memory.capture(write)
            })
            acknowledged.push(`${name}${n}`)
          }
        }),
      )

      expect((await textsOf(memory, 'default')).sort()).toEqual(acknowledged.sort())
      expect(await memory.verify()).toMatchObject({ ok: true, entries: acknowledged.length })
    },
  )
})

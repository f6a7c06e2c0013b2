import { scriptedModel } from '@cairn/llm/testing'
import { openMemory } from '@cairn/sdk'
import { createParser } from 'eventsource-parser'
import fc from 'fast-check'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { databaseUrl, open, runProgram, tempDir, withSql } from './support/index.js'
import { behindPgBouncer, hasPgBouncer } from './support/pgbouncer.js'
import { anyDatabase, replica, serveForFile } from './support/server.js'

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 })
const entriesOf = (events) => events.flatMap(({ entries }) => entries)
const counted = (length) => Array.from({ length }, (_, n) => n + 1)

let url: string
let one: Awaited<ReturnType<typeof replica>>
let two: typeof one

beforeAll(async () => {
  url = await anyDatabase()
  one = await replica({ url, embedder: 'none' })
  // No notification reaches this one.
  two = await replica({ url: databaseUrl && hasPgBouncer ? await behindPgBouncer(url) : url, embedder: 'none' })
})

const keyFor = (scope, more = {}) => one.memory.createKey({ scope, role: 'writer', ...more })

/** Reads a stream as a browser would, into `messages`. */
async function listenTo(server, key, lastId = undefined, query = '') {
  const stop = new AbortController()
  onTestFinished(() => stop.abort())
  const headers = { authorization: `Bearer ${key}`, ...(lastId && { 'last-event-id': lastId }) }
  const response = await fetch(`${server.url}/v1/events${query}`, { headers, signal: stop.signal })
  const messages = []
  const parser = createParser({ onEvent: (message) => messages.push({ ...message, data: JSON.parse(message.data) }) })
  const read = async () => {
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) parser.feed(text)
  }
  const ended = read().catch(() => {})
  await until(() => expect(messages).not.toEqual([]))
  const entries = () => entriesOf(messages.filter(({ event }) => event === 'stored').map(({ data }) => data))
  return { messages, entries, ended, stop: () => stop.abort() ?? ended }
}

describe('the stream', () => {
  test('brings what either replica writes, once and in order, however often it is resumed on the other', async () => {
    const { key } = await keyFor('resume')
    const heard = []
    let stream = await listenTo(one, key)

    for (const round of counted(4)) {
      const writes = counted(20).map((n) =>
        [one, two][n % 2].memory.remember({ scope: 'resume', text: `${round} ${n}` }),
      )
      await writes[round * 3]
      await stream.stop()
      heard.push(...stream.entries())
      stream = await listenTo([one, two][round % 2], key, stream.messages.at(-1).id)
      await Promise.all(writes)
    }

    await until(() => expect([...heard, ...stream.entries()].map(({ seq }) => seq)).toEqual(counted(80)))
  })

  test('shows a key only what it may see, erasures too', async () => {
    const { key } = await keyFor('seen/web')
    const stream = await listenTo(two, key)
    const remember = (scope, more = {}) => one.memory.remember({ scope, text: JSON.stringify([scope, more]), ...more })
    const hidden = [
      await remember('seen/hr'),
      await remember('seen2'),
      await remember('seen/web', { private: true }),
      await remember('seen/web', { classification: 'restricted' }),
    ]
    const shown = [await remember('seen'), await remember('seen/web/ana')]
    await until(() => expect(stream.entries()).toHaveLength(2))

    for (const { id } of [...hidden, ...shown]) await one.memory.erase({ id })

    await until(() =>
      expect(stream.entries().map(({ type, memory, scope }) => [type, memory, scope])).toEqual([
        ...shown.map(({ id, scope }) => ['recorded', id, scope]),
        ...shown.map(({ id }) => ['erased', id, undefined]),
      ]),
    )
    const headers = { authorization: `Bearer ${key}` }
    expect((await fetch(`${two.url}/v1/events?scope=seen2`, { headers })).status).toBe(403)
  })

  test('ends when its key is revoked, and brings nothing from after that', async () => {
    const { key, id } = await keyFor('revoked')
    const stream = await listenTo(two, key)

    await one.memory.revokeKey({ id })
    await one.memory.remember({ scope: 'revoked', text: 'later' })
    await stream.ended

    expect(stream.messages.map(({ event }) => event)).toEqual(['cursor', 'error'])
    expect(stream.messages[1].data.error.code).toBe('UNAUTHENTICATED')
  })
})

describe('events', () => {
  test('pages through a long history from the beginning, and keeps to a scope', async () => {
    const turns = counted(1100).map((n) => ({ speaker: 'Ana', text: `turn ${n}` }))
    await one.memory.capture({ scope: 'long/a', session: 's', turns })
    await one.memory.configure({ scope: 'long/b', language: 'german' })
    async function all(scope) {
      const entries = []
      for (let page = { cursor: '0', more: true }; page.more; entries.push(...entriesOf(page.items))) {
        page = await two.memory.events({ scope, cursor: page.cursor })
      }
      return entries
    }

    expect((await all('long/**')).map(({ seq }) => seq).slice(0, 1101)).toEqual(counted(1101))
    expect(await all('long/b')).toMatchObject([{ type: 'configured', scope: 'long/b' }])
  })

  test('any text for a cursor is read, or refused with a code', async () => {
    const { cursor } = await one.memory.events({ scope: 'long' })
    const [chain] = cursor.split('.')
    const position = fc.tuple(fc.integer({ min: 0, max: 2000 }), fc.constantFrom('000000', 'abcdef'))
    const forged = fc.oneof(
      fc.string({ minLength: 2 }),
      position.map((parts) => [chain, ...parts].join('.')),
    )

    await fc.assert(
      fc.asyncProperty(forged, async (text) => {
        const answer = await one.memory.events({ scope: 'long/**', cursor: text }).catch(({ code }) => code)
        if (text === `${chain}.0.000000`) expect(answer.items[0].entries[0].seq).toBe(1)
        else expect(answer).toBe(text.startsWith(chain) ? 'CHAIN_CONFLICT' : 'INVALID_INPUT')
      }),
      { seed: 7, numRuns: 30 },
    )
  })

  test('a cursor from before a restore is refused, though the chain has grown past it again', async () => {
    const memory = await open({ url: await anyDatabase(), embedder: 'none' })
    const path = `${tempDir()}/backup`
    await memory.remember({ text: 'first' })
    await memory.backup({ path })
    await memory.remember({ text: 'undone' })
    const { cursor } = await memory.events()

    await memory.restore({ path })
    for (const text of ['other', 'and more']) await memory.remember({ text })

    await expect(memory.events({ cursor })).rejects.toMatchObject({ code: 'CHAIN_CONFLICT' })
  })
})

describe('on', () => {
  test('of a remote memory hears every tenant, and loses nothing when its replica goes', async () => {
    const three = await replica({ url, embedder: 'none' })
    let target = three
    const balancer = await serveForFile((request, response) => target.handler.listener(request, response))
    const onError = vi.fn()
    const memory = await open({ url: balancer.url, apiKey: (await keyFor('**')).key, onError })
    const heard = []
    memory.on('stored', (event) => heard.push(event))
    const written = [await memory.remember({ scope: 'far1', text: 'mine' })]

    await three.handler.close()
    for (const scope of ['far2', 'far1', 'far3']) written.push(await one.memory.remember({ scope, text: 'theirs' }))
    target = two

    const ids = () => entriesOf(heard).flatMap(({ memory, scope }) => (scope?.startsWith('far') ? memory : []))
    await until(() => expect(ids().sort()).toEqual(written.map(({ id }) => id).sort()))
    expect(onError).not.toHaveBeenCalled()
  })

  describe.runIf(databaseUrl)('on a Postgres server', () => {
    test('hears other processes, and its own writes once, before they return', async () => {
      const memory = await open({ url, embedder: 'none' })
      const heard = []
      memory.on('stored', (event) => event.tenant === 'near' && heard.push(...event.entries))

      await memory.remember({ scope: 'near', text: 'mine', requestId: 'own' })
      expect(heard).toMatchObject([{ seq: 1, requestId: 'own' }])
      await one.memory.remember({ scope: 'near', text: 'theirs' })

      await until(() => expect(heard).toMatchObject([{ seq: 1 }, { seq: 2, type: 'recorded', scope: 'near' }]))
    })

    test("another process's erasure empties the cache of an LLM's replies", async () => {
      const memory = await open({ url, embedder: 'none', worker: false, llm: scriptedModel(['One', 'Two']) })
      const ask = async () => (await memory.prompt({ text: 'Again' })).text
      const { id } = await memory.remember({ scope: 'cached', text: 'doomed' })
      expect([await ask(), await ask()]).toEqual(['One', 'One'])

      await runProgram('await (await openMemory(args.options)).erase({ id: args.id })', {
        id,
        options: { url, embedder: 'none' },
      })

      await until(async () => expect(await ask()).toBe('Two'))
    })

    test('takes a connection for notifications only where somebody listens', async () => {
      const own = await anyDatabase()
      const query =
        "select from pg_stat_activity where datname = current_database() and application_name = 'cairn_events'"
      const listeners = async () => (await withSql(own, (sql) => sql(query))).length
      const memory = await openMemory({ url: own, embedder: 'none' })
      await memory.remember({ text: 'nobody listens' })
      expect(await listeners()).toBe(0)

      memory.on('stored', () => {})
      await until(async () => expect(await listeners()).toBe(1))

      await memory.close()
      await until(async () => expect(await listeners()).toBe(0))
    })
  })
})

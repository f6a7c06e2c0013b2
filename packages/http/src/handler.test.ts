import { once } from 'node:events'
import { createServer } from 'node:http'
import { CairnError, defineOperation, operations } from '@cairn/core'
import { Validator } from '@seriousme/openapi-schema-validator'
import express from 'express'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { handlerOnBus, outcome, principal, rateLimit } from './handler.fixture.js'

const all = Object.values(operations)
const withoutFiles = ({ example, files = [] }) => ({ ...example, ...Object.fromEntries(files.map((name) => [name])) })

describe('routes', () => {
  test('every operation is served as the principal, and none without a credential', async () => {
    const { bus, post, call } = handlerOnBus()
    const served = []
    bus.use(async ({ name }, _, { context }) => served.push([name, context.principal]) && { name })

    for (const operation of all) {
      const { name } = operation
      expect(await outcome(post(name, operation.example, { authorization: '' }))).toBe('401 UNAUTHENTICATED')
      expect(await (await post(name, withoutFiles(operation))).json()).toEqual({ name })
    }

    expect(await outcome(call('/v1/events', { headers: { authorization: '' } }))).toBe('401 UNAUTHENTICATED')
    expect(await outcome(post('events/stream', {}, { authorization: '' }))).toBe('401 UNAUTHENTICATED')
    expect(served).toEqual(all.map(({ name }) => [name, principal]))
  })

  test.each(['store.entries', 'governance.admit', 'constructor', '__proto__', ''])(
    '/v1/%s is no route',
    async (name) => {
      expect(await outcome(handlerOnBus().post(name))).toBe('404 NO_HANDLER')
    },
  )

  test("no operation takes a remote caller's path", async () => {
    const { post } = handlerOnBus()
    const fields = all.flatMap(({ name, files = [] }) => files.map((field) => [name, field]))

    expect(fields.length).toBeGreaterThan(3)
    for (const [name, field] of fields) expect(await outcome(post(name, { [field]: 'x' }))).toBe('403 FORBIDDEN')
  })

  test('a wrong method is told the right one', async () => {
    const response = await handlerOnBus().call('/v1/recall')

    expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST'])
  })

  test("a plugin's operation is served and described", async () => {
    const shape = { input: z.strictObject({ n: z.number() }), output: z.number(), example: { n: 1 } }
    const double = defineOperation({ name: 'double', summary: 'Twice', role: 'reader', effect: 'read', ...shape })
    const { bus, post, call } = handlerOnBus({ operations: [double] })
    bus.define(double)
    bus.handle('double', ({ n }) => 2 * n)

    expect(await (await post('double', { n: 21 })).json()).toBe(42)
    expect((await (await call('/openapi.json')).json()).paths).toHaveProperty(['/v1/double'])
  })

  test('the OpenAPI document is valid, has every operation, and names no file', async () => {
    const document = await (await handlerOnBus().call('/openapi.json', { headers: { authorization: '' } })).json()

    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })
    expect(all.filter(({ name }) => !document.paths[`/v1/${name}`]?.post)).toEqual([])
    expect(document.components.schemas.RecallInput.required).toEqual(['query'])
    expect(Object.keys(document.components.schemas.BackupInput.properties)).toEqual(['encrypt'])
  })
})

describe('a body', () => {
  test.each([
    ['broken JSON', '{"text": "SECRET', {}],
    ['a list', '["SECRET"]', {}],
    ['Latin-1', Buffer.from('{"text":"SECRET é"}', 'latin1'), {}],
    ['gzip', 'SECRET', { 'content-encoding': 'gzip' }],
    ['deep nesting', `{"text":"SECRET","metadata":${'{"a":'.repeat(50_000)}1${'}'.repeat(50_001)}`, {}],
  ])('of %s is refused, and not quoted', async (_, body, headers) => {
    const response = await handlerOnBus().call('/v1/remember', { method: 'POST', body, headers })

    expect([400, 413]).toContain(response.status)
    expect(await response.text()).not.toContain('SECRET')
  })

  test('may be empty, or start with a byte order mark', async () => {
    const { bus, call } = handlerOnBus()
    bus.handle('scopes', () => ({ items: [] }))

    for (const body of [undefined, '\ufeff{}']) {
      expect(await outcome(call('/v1/scopes', { method: 'POST', body }))).toBe('200 OK')
    }
  })

  test('is read no further than the limit, and not at all without a credential', async () => {
    const { call } = handlerOnBus({ maxBodyBytes: 10_000 })
    let sent = 0
    const pull = (controller) => controller.enqueue(new Uint8Array(1000).fill(32, 0, ++sent))
    const send = (headers) =>
      outcome(
        call('/v1/remember', { method: 'POST', headers, body: new ReadableStream({ pull }, { highWaterMark: 0 }) }),
      )

    expect(await send({ authorization: '' })).toBe('401 UNAUTHENTICATED')
    expect(await send({ 'content-length': '10001' })).toBe('413 LIMIT_EXCEEDED')
    expect(sent).toBe(0)
    expect(await send({})).toBe('413 LIMIT_EXCEEDED')
    expect(sent).toBe(11)
  })
})

describe('credentials', () => {
  test('an answer shows the rate limit, and a refusal when to come back', async () => {
    const authenticate = vi.fn().mockResolvedValueOnce({ principal, rateLimit })
    authenticate.mockRejectedValue(new CairnError('RATE_LIMITED', '', '', { details: { ...rateLimit, remaining: 0 } }))
    const { post } = handlerOnBus({ authenticate })

    const [first, second] = [await post('recall'), await post('recall')]

    expect(Object.fromEntries(first.headers)).toMatchObject({ 'ratelimit-limit': '600', 'ratelimit-remaining': '599' })
    expect([second.status, second.headers.get('retry-after')]).toEqual([429, '42'])
  })

  test('a refusal points to the metadata, which names the issuer', async () => {
    const mcp = () => ({ fetch: () => expect.unreachable(), close() {} })
    const { call } = handlerOnBus({ mcp, publicUrl: 'https://m.example/', issuer: 'https://id.example' })
    const path = '/.well-known/oauth-protected-resource/mcp'

    const { headers } = await call('/mcp', { method: 'POST', headers: { authorization: '' } })

    expect(headers.get('www-authenticate')).toBe(`Bearer resource_metadata="https://m.example${path}"`)
    expect(await (await call(path)).json()).toMatchObject({
      resource: 'https://m.example/mcp',
      authorization_servers: ['https://id.example'],
    })
  })

  test.each([
    [0, '192.0.2.9'],
    [1, '192.0.2.3'],
    [2, '2001:db8::2'],
    [5, '192.0.2.9'],
  ])('behind %i proxies the address is %s', async (proxies, address) => {
    const { call, credentials } = handlerOnBus({ proxies })
    const headers = { 'x-forwarded-for': 'made-up, [2001:db8::2]:80, 192.0.2.3:4711' }

    await call('/v1/recall', { method: 'POST', headers, connection: { address: '192.0.2.9' } })

    expect(credentials).toMatchObject([{ address }])
  })

  test("a web page's request cannot ride on the browser's certificate", async () => {
    const { call, credentials } = handlerOnBus()

    for (const headers of [{}, { origin: 'https://page.example' }]) {
      await call('/v1/recall', { method: 'POST', headers, connection: { certificate: 'ana' } })
    }

    expect(credentials.map(({ certificate }) => certificate)).toEqual(['ana', undefined])
  })

  test('nobody who comes over HTTP is the owner, and a caller can say that it is an agent', async () => {
    const { bus, post } = handlerOnBus({ authenticate: async () => ({ principal: { id: 'x' }, rateLimit }) })
    bus.handle('scopes', (_, { context }) => context.principal)

    expect(await (await post('scopes', {}, { 'cairn-agent': '1' })).json()).toEqual({
      id: 'x',
      grants: [],
      agent: true,
    })
  })

  test("a stranger learns nothing of the server's faults", async () => {
    const fault = new CairnError('DATABASE_UNREACHABLE', 'db.internal is away', '')
    const { bus, post, call, log } = handlerOnBus({ authenticate: () => Promise.reject(fault) })
    bus.handle('heads', () => Promise.reject(fault))

    for (const response of [await post('recall'), await call('/ready')]) {
      expect(response.status).toBe(503)
      expect(await response.text()).not.toContain('db.internal')
    }
    expect(await outcome(call('/health'))).toBe('200 OK')
    expect(log[0]).toMatchObject({ level: 'error', fault: 'db.internal is away' })
  })
})

describe('progress', () => {
  const accept = { accept: 'text/event-stream' }

  test('comes as events before the result, or before a late failure', async () => {
    const { bus, post } = handlerOnBus()
    bus.handle('recall', async ({ query }, { context }) => {
      context.progress({ text: 'a\n\nb' })
      await new Promise(setImmediate)
      if (query === 'fail') throw new CairnError('MODEL_FAILED', 'm', 'h')
      return { hits: [] }
    })
    const events = async (query) => (await post('recall', { query }, accept)).text()
    const first = 'event: progress\ndata: {"text":"a\\n\\nb"}\n\n'

    expect(await events('x')).toBe(`${first}event: result\ndata: {"hits":[]}\n\n`)
    expect(await events('fail')).toBe(
      `${first}event: error\ndata: {"error":{"code":"MODEL_FAILED","message":"m","hint":"h"}}\n\n`,
    )
    expect(await outcome(post('recall', {}, accept))).toBe('400 INVALID_INPUT')
  })

  test('a client that hangs up cancels the operation', async () => {
    const { bus, post } = handlerOnBus()
    let signal = null
    bus.handle('recall', (_, { context }) => {
      signal = context.signal
      context.progress(1)
      return once(signal, 'abort')
    })

    await (await post('recall', { query: 'x' }, accept)).body.cancel()

    expect(signal.aborted).toBe(true)
  })
})

test('logs and metrics count what happened, and hold no text, scope, path or key', async () => {
  const { bus, post, call, log } = handlerOnBus({ metrics: true })
  bus.handle('remember', ({ text }) => Promise.reject(new Error(`cannot keep\n    at ${text}`)))
  bus.handle('recall', () => ({ hits: [] }))
  bus.handle('diagnostics', () => ({ failed: [{}] }))

  await post('remember', { scope: 'SECRET', text: 'SECRET' })
  await post('recall', { scope: 'SECRET', query: 'SECRET' })
  await post('recall', { SECRET: 1 })
  await call('/SECRET?SECRET', { method: 'SECRET', headers: { authorization: 'Bearer SECRET' } })
  const metrics = await (await call('/metrics')).text()

  expect(log.map(({ level, route, status }) => `${level} ${route} ${status}`)).toEqual([
    'error /v1/remember 500',
    'info /v1/recall 200',
    'info /v1/recall 400',
    'info other 404',
  ])
  expect(log[0]).toMatchObject({ key: 'key-id', fault: expect.stringContaining('handler.test.ts') })
  expect(metrics).toContain('cairn_http_requests_total{route="/v1/recall",status="200"} 1')
  expect(metrics).toContain('cairn_operations_total{operation="remember",code="INTERNAL"} 1')
  expect(metrics).toContain('cairn_jobs_failed 1')
  expect(metrics + JSON.stringify(log)).not.toMatch(/SECRET|good/)
  expect(await outcome(handlerOnBus().call('/metrics'))).toBe('404 NO_HANDLER')
})

test("with no tracing set up, a caller's trace id is still carried on", async () => {
  const { bus, post } = handlerOnBus()
  bus.handle('scopes', (_, { context }) => context.traceId)
  const id = 'ab'.repeat(16)
  const traced = async (trace) => (await post('scopes', {}, { traceparent: `00-${trace}-${'1'.repeat(16)}-01` })).json()

  expect(await traced(id)).toBe(id)
  expect(await traced('0'.repeat(32))).toMatch(/^(?!0+$)[\da-f]{32}$/)
})

describe('closing', () => {
  test('finishes what has begun, and sends the rest elsewhere', async () => {
    const { bus, handler, post, call } = handlerOnBus()
    const begun = new Promise((resolve) => bus.handle('remember', () => new Promise(resolve)))
    const first = post('remember', { text: 'x' })
    const finish = await begun
    const closed = vi.fn()

    const closing = handler.close().then(closed)

    expect(await outcome(post('remember', { text: 'y' }))).toBe('503 CLOSED')
    expect(await outcome(call('/ready'))).toBe('503 CLOSED')
    expect(closed).not.toHaveBeenCalled()
    finish({ id: 'kept' })
    expect(await (await first).json()).toEqual({ id: 'kept' })
    await closing
  })

  test('cancels what outlasts the grace', async () => {
    const { bus, handler, post } = handlerOnBus()
    bus.handle('settle', async (_, { context: { signal } }) => {
      void handler.close({ graceMs: 0 })
      await once(signal, 'abort')
      signal.throwIfAborted()
    })

    expect(await outcome(post('settle'))).toBe('503 CLOSED')
  })
})

describe('it is mounted', () => {
  const init = { method: 'POST', headers: { authorization: 'Bearer good', 'content-type': 'application/json' } }
  const ask = async (send, url) => (await send(url, { ...init, body: '{"scope":"é"}' })).json()
  function echoing(options) {
    const { bus, ...rest } = handlerOnBus(options)
    bus.handle('scopes', (input) => input)
    return rest
  }

  test('in Hono, which takes its prefix off, and under a base path where nothing does', async () => {
    const app = new Hono().mount('/memory', echoing().handler.fetch)

    expect(await ask(app.request, '/memory/v1/scopes')).toEqual({ scope: 'é' })
    expect(await ask(echoing({ basePath: '/api/m' }).call, '/api/m/v1/scopes')).toEqual({ scope: 'é' })
  })

  test('in Express, before or after a body parser', async () => {
    const { handler, credentials } = echoing()
    const app = express().use('/before', handler.listener).use(express.json()).use('/after', handler.listener)
    const server = createServer(app).listen(0, '127.0.0.1')
    onTestFinished(() => server.close().closeAllConnections())
    await once(server, 'listening')

    for (const place of ['before', 'after']) {
      expect(await ask(fetch, `http://127.0.0.1:${server.address().port}/${place}/v1/scopes`)).toEqual({ scope: 'é' })
    }
    expect(credentials[0].address).toBe('127.0.0.1')
  })
})

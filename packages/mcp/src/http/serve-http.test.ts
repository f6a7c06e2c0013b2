import { request } from 'node:http'
import { createBus } from '@cairn/core'
import { describe, expect, test } from 'vitest'
import { clients, connect, serve, yes } from '../client.fixture.js'
import { createMcpHandler, serveMcpHttp } from '../index.js'

const token = 'a-token-for-this-test'

/** Answers `remember` with what reached it. */
const echo = (before = async () => {}) =>
  createBus({
    async forward(_name, { scope, text }, { principal }) {
      await before()
      return { id: 'm1', kind: 'fact', status: 'active', scope, text: `${text.length}`, metadata: principal }
    },
  })

/** `fetch` would not send a Host of our choosing. */
function statusOf(url, headers = {}, body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' })) {
  const json = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' }
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', agent: false, headers: { ...json, ...headers } }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end(body)
  })
}

test.each(clients)('the client $label is served on loopback, as an agent', async (kind) => {
  const url = await serve(echo())
  const { client, transport, call } = await connect(url, { kind, name: 'root' })

  const { data } = await call('remember', { text: 'hi' })

  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/mcp$/)
  expect(client.getNegotiatedProtocolVersion?.() ?? transport.protocolVersion).toBe(kind.revision)
  expect(data.metadata).toEqual({ id: 'agent:mcp', agent: true })
  expect(transport.sessionId).toBeUndefined()
})

describe('the guard', () => {
  test('refuses a Host or an Origin that is not ours', async () => {
    const url = await serve(echo())

    expect(await statusOf(url)).toBe(200)
    expect(await statusOf(url, { host: 'localhost:1', origin: 'http://localhost:3000' })).toBe(200)
    for (const headers of [{ host: 'other.example' }, { origin: 'https://other.example' }, { origin: 'null' }]) {
      expect(await statusOf(url, headers)).toBe(403)
    }
    expect(await statusOf(url.replace('/mcp', '/'))).toBe(404)
    expect(await statusOf(url, {}, 'not JSON')).toBe(400)
  })

  test('wants the token on every request, and then lets in the hosts that were named', async () => {
    const url = await serve(echo(), { token, allowedHosts: ['Memory.example:8443'] })
    const authorization = `Bearer ${token}`

    expect(await statusOf(url)).toBe(401)
    expect(await statusOf(url, { authorization: `${authorization}x` })).toBe(401)
    expect(await statusOf(url, { authorization, host: 'memory.example', origin: 'https://memory.example' })).toBe(200)
    expect(await statusOf(url, { authorization, host: 'other.example' })).toBe(403)
    const { tools } = await connect(url, { transportOptions: { requestInit: { headers: { authorization } } } })
    expect(tools).toHaveLength(6)
  })

  test.each([
    [{ host: '0.0.0.0' }, /needs a bearer token/],
    [{ host: '::' }, /needs a bearer token/],
    [{ allowedHosts: ['memory.example'] }, /needs a bearer token/],
    [{ token: 'short' }, /too short/],
    [{ token, allowedHosts: ['*'] }, /is not a host/],
  ])('does not start with %j', async (options, message) => {
    // No such port exists, so not even a fault here would open one.
    await expect(serveMcpHttp(echo(), { port: -1, ...options })).rejects.toMatchObject({
      code: 'INVALID_CONFIG',
      message: expect.stringMatching(message),
    })
  })
})

test('a port that is taken is a coded error', async () => {
  const port = Number(new URL(await serve(echo())).port)

  await expect(serveMcpHttp(echo(), { port })).rejects.toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringContaining('EADDRINUSE'),
  })
})

test('a large call gets through beside sessions', async () => {
  const { call } = await connect(await serve(echo(), { tiers: ['destructive'] }))

  expect((await call('remember', { text: '\n'.repeat(1e6).concat('x') })).data.text).toBe('1000001')
})

test('closing answers the calls in flight first', async () => {
  let closed: Promise<void>
  const closeMidway = async () => {
    closed = server.close()
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
  const server = await serveMcpHttp(echo(closeMidway), { port: 0 })
  const { call } = await connect(server.url)

  expect((await call('remember', { text: 'hi' })).data.id).toBe('m1')
  await closed
  await expect(statusOf(server.url)).rejects.toThrow()
})

describe('a handler in a server of your own', () => {
  const url = 'http://localhost/anywhere'
  const as = (handler, caller) => ({ fetch: (to, init) => handler.fetch(new Request(to, init), caller()) })

  test.each(clients)('acts for the caller that it is told of, with the client $label', async (kind) => {
    const handler = createMcpHandler(echo(), { tiers: ['destructive'] })
    const caller = () => ({ principal: { id: 'key:7' }, defaultScope: 'acme/web' })
    const { call } = await connect(url, { kind, answer: yes, transportOptions: as(handler, caller) })

    const { data } = await call('remember', { text: 'hi' })

    expect(data).toMatchObject({ scope: 'acme/web', metadata: { id: 'key:7', agent: true } })
  })

  test('keeps a session to the caller who started it, until it is ended', async () => {
    const handler = createMcpHandler(echo(), { tiers: ['destructive'] })
    let id = 'ana'
    const transportOptions = as(handler, () => ({ principal: { id } }))
    const { transport, call } = await connect(url, { kind: clients[2], answer: yes, transportOptions })
    const headers = { 'mcp-session-id': transport.sessionId }

    id = 'ben'
    await expect(call('remember', { text: 'hi' })).rejects.toThrow(/session has ended/)
    id = 'ana'
    expect((await call('remember', { text: 'hi' })).data.id).toBe('m1')
    await transport.terminateSession()
    expect((await transportOptions.fetch(url, { headers })).status).toBe(404)
  })
})

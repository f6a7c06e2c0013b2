import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { buffer, text } from 'node:stream/consumers'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import Anthropic from '@anthropic-ai/sdk'
import { editJson } from '@cairn/sdk/internal/exchange'
import fc from 'fast-check'
import OpenAI from 'openai'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startProxy } from '../apps/server/src/proxy/proxy.js'
import { pathAt } from '../apps/server/src/proxy/upstream.js'
import { bundle } from './bundle.js'
import { openForFile, tempDir } from './support/index.js'
import { fakeProvider, turnsIn } from './support/provider.js'

const folder = tempDir()
const memory = await openForFile({ url: folder, embedder: 'none' })
const apiKey = 'a-key-of-no-known-format'
const CHAT = '/v1/chat/completions'
const user = (content) => ({ role: 'user', content })
const chat = (content, more) => JSON.stringify({ messages: [user(content)], ...more })
let scopes = 0

async function setUp(script = [], options = {}, link = memory) {
  const [provider, onError] = [await fakeProvider(...script), vi.fn()]
  const settings = {
    scope: `user${++scopes}`,
    upstream: new URL(provider.url),
    port: 0,
    timeoutMs: 60_000,
    onError,
    ...options,
  }
  const proxy = await startProxy(link, settings)
  onTestFinished(proxy.close)

  /** With no `fetch` in between, which would hide what is on the wire. */
  const begin = async (path, body, headers = {}, method = 'POST') =>
    (await once(request(proxy.url + path, { method, headers }).end(body), 'response'))[0]
  const send = async (...call) => {
    const response = await begin(...call)
    return Object.assign(response, { bytes: await buffer(response) })
  }
  return { ...settings, provider, proxy, begin, send }
}

test('both SDKs get context and are recorded, streaming or not', async () => {
  const { scope, proxy, provider } = await setUp()
  const anthropic = new Anthropic({ baseURL: proxy.url, apiKey })
  const openai = new OpenAI({ baseURL: `${proxy.url}/v1`, apiKey, defaultHeaders: { 'x-cairn-session': 'monday' } })

  await anthropic.messages.create({ model: 'fake', max_tokens: 9, messages: [user(`I drink tea, and use ${apiKey}`)] })
  const said = await openai.chat.completions.stream({ model: 'fake', messages: [user('Do I drink?')] }).finalContent()

  expect(said).toContain('I drink tea, and use [redacted]')
  for (const { headers } of provider.requests) expect(headers.authorization).toBe(`Bearer ${apiKey}`)
  expect(provider.requests[1].headers).not.toHaveProperty('x-cairn-session')
  expect((await memory.list({ scope, session: 'monday' })).items.map((turn) => turn.text)).toEqual([
    said,
    'Do I drink?',
  ])
  expect(JSON.stringify(await memory.entries({ tenant: scope }))).not.toContain(apiKey)
})

test.each([
  [CHAT, 'POST', 429],
  [CHAT, 'POST', 307],
  ['/v1/models?limit=2', 'GET', 200],
  ['/v1/files/a%2Fb', 'DELETE', 404],
])('%s: a %s that is answered with %i is relayed unchanged', async (path, method, status) => {
  const headers = ['X-Odd-Case', 'a', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2', 'Location', '/x', 'Content-Length', '3']
  const { scope, provider, send } = await setUp([
    (response) => response.writeHead(status, 'As said', headers).end('{ }'),
  ])
  const body = method === 'POST' ? ' { "messages" : [ {"role":"user","content":"Hi"} ] } ' : ''

  const response = await send(path, body, { 'anthropic-beta': 'x,y', connection: 'close, x-hop', 'x-hop': '1' }, method)

  expect([response.statusCode, response.statusMessage, String(response.bytes)]).toEqual([status, 'As said', '{ }'])
  expect(response.rawHeaders.slice(0, headers.length)).toEqual(headers)
  const [
    {
      headers: { connection, host, 'content-length': _, ...rest },
      ...seen
    },
  ] = provider.requests
  expect(seen).toMatchObject({ method, url: path, text: body })
  expect([host, rest]).toEqual([new URL(provider.url).host, { 'anthropic-beta': 'x,y' }])
  expect(await turnsIn(memory, scope)).toEqual([])
})

/** A frame of one block that is stored as it is. */
const zstd = (text) =>
  Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0, ((text.length << 3) | 1) & 255, text.length >> 5, 0, ...Buffer.from(text)])

test.each(Object.entries({ gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync, zstd }))(
  'bodies in %s are relayed as they are, and still recorded',
  async (encoding, compress) => {
    const [asked, reply] = [chat('Hello'), '{"choices":[{"message":{"content":"Packed"}}]}'].map((json) =>
      compress(json),
    )
    const headers = { 'content-encoding': encoding }
    const { scope, provider, send } = await setUp([(response) => response.writeHead(200, headers).end(reply)])

    const response = await send(CHAT, asked, headers)
    await send(CHAT, compress(chat('Hello again')), headers)

    expect([provider.requests[0].bytes, response.bytes, response.headers['content-encoding']]).toEqual([
      asked,
      reply,
      encoding,
    ])
    expect(provider.requests[1].headers).not.toHaveProperty('content-encoding')
    await expect
      .poll(async () => (await turnsIn(memory, scope)).slice(0, 3), { timeout: 60_000 })
      .toEqual(['user: Hello', 'assistant: Packed', 'user: Hello again'])
  },
)

const event = 'data: {"choices":[{"delta":{"content":"Half"}}]}\n\n'

test('a stream arrives as it is sent; a client that hangs up ends it, and what was said is kept', async () => {
  const closed = vi.fn()
  const { scope, begin } = await setUp([(response) => response.on('close', closed).write(event)])

  const response = await begin(CHAT, chat('Go on'))
  expect(String((await once(response, 'data'))[0])).toBe(event)
  response.destroy()

  await expect.poll(() => turnsIn(memory, scope)).toEqual(['user: Go on', 'assistant: Half'])
  await expect.poll(() => closed).toHaveBeenCalled()
})

test('a stream that the provider breaks off is broken for the client too', async () => {
  const { scope, send } = await setUp([(response) => response.write(event, () => response.socket.end())])

  await expect(send(CHAT, chat('Go on'))).rejects.toThrow('aborted')
  await expect.poll(() => turnsIn(memory, scope)).toEqual(['user: Go on', 'assistant: Half'])
})

test('nothing but the context changes in a body, and it stays as the cache marker moves on', async () => {
  const { scope, provider, send } = await setUp([{ text: 'No.' }])
  await memory.remember({ scope, text: 'Ana is allergic to peanuts' })
  const marked = (text) => user([{ type: 'text', text, cache_control: { type: 'ephemeral' } }])
  const body = (...messages) =>
    `{"seed": 12345678901234567890, "x":{"2":1.0,"1":"\\u00e9"},"messages":${JSON.stringify(messages)}}`

  await send('/v1/messages', body(marked('Peanuts?')))
  await memory.remember({ scope, text: 'Peanuts are legumes' })
  await send('/v1/messages', body(user('Peanuts?'), { role: 'assistant', content: 'No.' }, marked('Why?')))

  const [first, second] = provider.requests
  const [context] = first.body.messages[0].content
  expect(context.text).toContain('allergic')
  expect(first.text.replace(`${JSON.stringify(context)},`, '')).toBe(body(marked('Peanuts?')))
  expect(second.body.messages[0].content).toEqual([context, { type: 'text', text: 'Peanuts?' }])
  expect(second.body.messages[2].content[0].text).toMatch(/^(?!.*allergic).*legumes/s)
})

test('editing the text of any JSON gives what editing its value would', () => {
  const property = fc.property(
    fc.array(fc.jsonValue(), { minLength: 2 }),
    fc.jsonValue(),
    fc.nat(2),
    (list, value, indent) => {
      const edits = [
        { path: ['list', 1], value },
        { path: ['list', 0], value, insert: true },
      ]
      const edited = editJson(JSON.stringify({ list }, null, indent), edits)
      expect(JSON.stringify(JSON.parse(edited))).toBe(JSON.stringify({ list: [value, ...list.with(1, value)] }))
    },
  )

  fc.assert(property, { seed: 5 })
})

test('a body that is not JSON, and a memory that hangs, are reported while the call goes on', async () => {
  const hung = { request: () => new Promise(() => {}), on: memory.on }
  const { provider, send, onError } = await setUp(
    [(response) => response.writeHead(400).end()],
    { timeoutMs: 20 },
    hung,
  )

  const statuses = [(await send(CHAT, `{${apiKey}`)).statusCode, (await send(CHAT, chat('Hello'))).statusCode]

  expect(statuses).toEqual([400, 200])
  expect(provider.requests.map(({ text }) => text)).toEqual([`{${apiKey}`, chat('Hello')])
  expect(onError.mock.calls.map(([{ code }]) => code)).toEqual(['INVALID_INPUT', 'CANCELLED'])
  expect(JSON.stringify(onError.mock.calls)).not.toContain(apiKey)
})

test('a foreign Host or Origin is refused, and a provider that drops the call is a 502', async () => {
  const { provider, send, onError } = await setUp([(response) => response.socket.destroy()])

  for (const headers of [{ host: 'localhost.example' }, { origin: 'https://page.example' }, { origin: 'null' }]) {
    expect((await send(CHAT, chat('Hello'), headers)).statusCode).toBe(403)
  }
  expect(provider.requests).toEqual([])

  const response = await send(`${CHAT}?key=${apiKey}`, chat('Hello'))
  expect([response.statusCode, JSON.parse(response.bytes).error.code]).toEqual([502, 'MODEL_UNAVAILABLE'])
  expect(JSON.stringify(onError.mock.calls)).not.toContain(apiKey)
})

test.each([
  ['', '/v1/responses'],
  ['/v1/', '/v1/responses'],
  ['/anthropic', '/anthropic/v1/responses'],
  ['/v1beta/openai', '/v1beta/openai/responses'],
])('an upstream with the path "%s" is asked for %s', (base, path) => {
  expect(pathAt(new URL(`http://127.0.0.1${base}`), '/v1/responses')).toBe(path)
})

const output = (round) => (round === 1 ? 'small' : `Round ${round}\n${'one more line of the log\n'.repeat(120)}`)
const loops = {
  '/v1/messages': (id, content) => [
    { role: 'assistant', content: [{ type: 'tool_use', id, name: 'run', input: {} }] },
    user([{ type: 'tool_result', tool_use_id: id, content: [{ type: 'text', text: content }] }]),
  ],
  [CHAT]: (id, content) => [
    { role: 'assistant', tool_calls: [{ id }] },
    { role: 'tool', tool_call_id: id, content },
  ],
  '/v1/responses': (call_id, output) => [
    { type: 'function_call', call_id },
    { type: 'function_call_output', call_id, output },
  ],
}

function loopOf(path, rounds) {
  const messages = Array.from({ length: rounds }, (_, round) => loops[path](`c${round}`, output(round))).flat()
  return JSON.stringify({ [path.endsWith('responses') ? 'input' : 'messages']: [user('Read the log'), ...messages] })
}

test.each(Object.keys(loops))('%s: old tool results become stubs in steps, and can be recalled', async (path) => {
  const stubs = { keep: 2, step: 3 }
  const { scope, provider, send } = await setUp([], { stubs })
  const stubsIn = ({ text }) => [...text.matchAll(/kept as memory (\w+)/g)].map(([, id]) => id)

  for (let rounds = 0; rounds <= 9; rounds++) await send(path, loopOf(path, rounds))

  const { requests } = provider
  expect(requests.map((seen) => stubsIn(seen).length)).toEqual([0, 0, 0, 0, 0, 2, 2, 2, 5, 5])
  const extended = requests.slice(1).map(({ text }, index) => text.startsWith(requests[index].text.slice(0, -2)))
  expect(extended).toEqual([true, true, true, true, false, true, true, false, true])
  expect(await memory.get({ id: stubsIn(requests[9])[1] })).toMatchObject({ text: output(2) })

  const { countTokens } = await import('gpt-tokenizer/encoding/o200k_base')
  const removed = requests.reduce((sum, { text }, n) => sum + countTokens(loopOf(path, n)) - countTokens(text), 0)
  const { calls, tokensSaved } = JSON.parse((await send('/cairn/stats', '', {}, 'GET')).bytes)
  expect(calls).toBe(10)
  expect(Math.abs(tokensSaved / removed - 1)).toBeLessThan(0.2)

  const restarted = await setUp([], { stubs, scope }, { request: memory.request, on: memory.on })
  await restarted.send(path, loopOf(path, 9))
  await restarted.send(CHAT, chat('one more line'))
  expect(restarted.provider.requests[0].text).toBe(requests[9].text)
  expect(restarted.provider.requests[1].text).not.toContain('Round')
})

test('a tool result that could not be stored stays whole', async () => {
  const broken = { request: () => Promise.reject(new Error('disk')), on: memory.on }
  const { provider, send } = await setUp([], { stubs: { keep: 1, step: 1 } }, broken)

  await send(CHAT, loopOf(CHAT, 4))

  expect(provider.requests[0].text).toBe(loopOf(CHAT, 4))
})

async function cairnProxy(...flags) {
  const args = [join(await bundle(), 'cairn.js'), 'proxy', '--url', folder, '--json', ...flags]
  const child = spawn(process.execPath, args, { env: { ...process.env, CAIRN_EMBEDDER: 'none' } })
  onTestFinished(() => void child.kill('SIGKILL'))
  return { child, ended: Promise.all([once(child, 'exit').then(([status]) => status), text(child.stderr)]) }
}

test('cairn proxy serves until it is stopped, and reports what it saved but no key', async () => {
  const provider = await fakeProvider()
  const flags = [
    '--port',
    '0',
    '--scope',
    'cli',
    '--stub-tool-results',
    '--stub-keep',
    '1',
    '--stub-step',
    '1',
    '--timeout-ms',
    '60000',
  ]
  const { child, ended } = await cairnProxy('--upstream', provider.url, ...flags)
  const { url } = JSON.parse((await once(createInterface({ input: child.stdout }), 'line'))[0])

  await (await fetch(url + CHAT, { method: 'POST', body: loopOf(CHAT, 2), headers: { 'x-api-key': apiKey } })).text()
  child.kill('SIGTERM')

  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  expect(await ended).toEqual([
    0,
    expect.stringMatching(/^Stubs for 1 tool result saved (\d+) tokens.\nRelayed 1 call, and saved \1 tokens.\n$/),
  ])
  expect(await turnsIn(memory, 'cli')).toEqual([`tool: ${output(0)}`, 'assistant: Noted.'])
})

test('cairn proxy explains a port that is taken, a bad scope and an upstream with a password', async () => {
  const { url } = await fakeProvider()
  const cases = [
    [['--upstream', url, '--port', new URL(url).port], 'EADDRINUSE'],
    [['--upstream', url, '--port', '0', '--scope', 'a b'], 'scope: has a space'],
    [['--upstream', url.replace('//', `//ana:${apiKey}@`)], 'no password'],
  ]

  for (const [flags, cause] of cases) {
    const [status, stderr] = await (await cairnProxy(...flags)).ended
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)])
    expect(stderr).not.toContain(apiKey)
  }
})

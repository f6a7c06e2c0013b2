import { inspect } from 'node:util'
import { chatModel } from '@cairn/llm'
import { chatServiceOf } from '@cairn/llm/internal/providers'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { routed } from '../packages/llm/src/chat/chat.fixture.js'
import { fakeProvider } from './support/provider.js'

const KEY = 'key-of-this-test'
afterEach(() => void vi.unstubAllEnvs())

const json =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body))
const failing = (status, headers = { 'retry-after': '0' }) =>
  json(status, { error: { message: `${KEY} sent Hello` } }, headers)

const anthropic = (text, stop_reason) =>
  json(200, { content: [{ type: 'text', text }], stop_reason, usage: { input_tokens: 700, output_tokens: 30 } })
const openai = (content, finish_reason, refusal?) =>
  json(200, {
    choices: [{ message: { content, refusal }, finish_reason }],
    usage: { prompt_tokens: 700, completion_tokens: 30 },
  })

describe.each([
  {
    provider: 'anthropic',
    path: '',
    whole: anthropic('Hi', 'end_turn'),
    cut: anthropic('{"a": "b', 'max_tokens'),
    refusal: anthropic('', 'refusal'),
    schemaIn: (body) => body.output_config.format.schema,
  },
  {
    provider: 'openai',
    path: '/v1',
    whole: openai('Hi', 'stop'),
    cut: openai('{"a": "b', 'length'),
    refusal: openai(null, 'stop', 'I cannot'),
    schemaIn: (body) => body.response_format.json_schema.schema,
  },
])('$provider', ({ provider, path, whole, cut, refusal, schemaIn }) => {
  async function serving(script, { model = {}, ...routing } = {}) {
    vi.stubEnv('TEST_KEY', KEY)
    const server = await fakeProvider(...script)
    const models = [
      chatModel({ provider, model: 'm', id: 'm', baseUrl: server.url + path, apiKeyEnv: 'TEST_KEY', ...model }),
    ]
    return { ...server, ...routed({ models, ...routing }) }
  }

  test('a reply comes with its tokens and cost', async () => {
    const { complete, requests } = await serving([whole], { prices: { m: { input: 3, output: 15 } } })

    expect(await complete({ maxTokens: 99 })).toEqual({
      text: 'Hi',
      model: 'm',
      usage: { inputTokens: 700, outputTokens: 30 },
      cost: 0.00255,
    })
    expect(JSON.parse(requests[0].text)).toMatchObject({ model: 'm', max_tokens: 99 })
    expect(requests[0].text).toMatch(/Be brief.*Hello/)
    expect(JSON.stringify(requests[0].headers)).toContain(KEY)
  })

  test('a stream comes in pieces, and one that breaks off is a failure', async () => {
    const hangUp = (response) => response.writeHead(200, { 'content-type': 'text/event-stream' }).end()
    const { complete } = await serving([{ text: 'One two three' }, hangUp], { retries: 0, cache: false })
    const pieces = []

    expect(await complete({ onText: (text) => pieces.push(text) })).toMatchObject({ text: 'One two three' })
    expect(pieces).toEqual(['One', ' two', ' three'])
    await expect(complete({ onText() {} })).rejects.toThrow(/broke off/)
  })

  test('a stream that stalls runs out of time', async () => {
    const { complete } = await serving([{ text: 'One', stall: true }], { timeoutMs: 200, retries: 0 })

    await expect(complete({ onText() {} })).rejects.toMatchObject({ details: { reason: 'timeout' } })
  })

  test('a schema is sent, and JSON wrapped in prose is parsed', async () => {
    const { generate, requests } = await serving([{ text: 'Sure! {"city": "Porto"} Enjoy.' }])

    const { value } = await generate(z.object({ city: z.string().min(2), since: z.string().optional() }))

    expect(value).toEqual({ city: 'Porto' })
    expect(schemaIn(requests[0].body)).toMatchObject({ required: ['city'], additionalProperties: false })
  })

  test('a server that takes no schema is asked in words', async () => {
    const { generate, requests } = await serving([{ text: '{"city": "Porto"}' }], { model: { jsonSchema: false } })

    await generate(z.object({ city: z.string() }))

    expect(requests[0].text).toMatch(/fits this schema.*city/)
    expect(requests[0].text).not.toContain('json_schema')
  })

  test.each([
    ['cut off', cut, { reason: 'truncated', retryable: true }],
    ['refused', refusal, { reason: 'refused', retryable: false }],
  ])('a reply that is %s fails in the open, and is not paid for twice', async (_, reply, details) => {
    const { generate, requests } = await serving([reply])

    await expect(generate(z.object({}))).rejects.toMatchObject({ code: 'MODEL_FAILED', details })
    expect(requests).toHaveLength(1)
  })

  test('a 429 and a 5xx are tried again', async () => {
    const { complete } = await serving([failing(429), failing(529), whole])

    expect(await complete()).toMatchObject({ text: 'Hi' })
  })

  test.each([
    ['seconds', () => '3600'],
    ['a date', () => new Date(Date.now() + 3_600_000).toUTCString()],
  ])('no call is made before a Retry-After in %s', async (_, after) => {
    const { complete, requests } = await serving([failing(429, { 'retry-after': after() })])

    for (const _ of [1, 2]) await expect(complete()).rejects.toThrow(/not to be called for 3\d{3} more seconds/)
    expect(requests).toHaveLength(1)
  })

  test.each([
    [401, 'MODEL_UNAVAILABLE', 1, /TEST_KEY/],
    [400, 'MODEL_FAILED', 1, /context/],
    [500, 'MODEL_UNAVAILABLE', 3, /later/],
  ])('a %i is %s after %i tries, and quotes neither key nor text', async (status, code, tries, hint) => {
    const { complete, requests } = await serving([1, 2, 3].map(() => failing(status)))

    const error = await complete().catch((error) => error)

    expect(error).toMatchObject({ code, hint: expect.stringMatching(hint) })
    expect(requests).toHaveLength(tries)
    expect(inspect(error, { depth: 9 })).not.toMatch(new RegExp(`${KEY}|Hello`))
  })

  test('a redirect is not followed, and a web page is no reply', async () => {
    const other = await fakeProvider()
    const page = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<html>')
    const { complete } = await serving([failing(307, { location: other.url }), page], { retries: 0 })

    await expect(complete()).rejects.toThrow(/redirect/)
    await expect(complete()).rejects.toThrow(/did not answer as/)
    expect(other.requests).toEqual([])
  })

  test("the provider's own key goes to no other address, and a missing one is named", async () => {
    vi.stubEnv(`${provider.toUpperCase()}_API_KEY`, KEY)
    const keyless = await serving([whole], { model: { apiKeyEnv: undefined } })
    const unset = await serving([], { model: { apiKeyEnv: 'UNSET_KEY' } })

    await keyless.complete()

    expect(JSON.stringify(keyless.requests[0].headers)).not.toContain(KEY)
    await expect(unset.complete()).rejects.toThrow(/UNSET_KEY holds no usable key/)
  })
})

test.each([
  ['ollama:qwen3:8b', true],
  ['ollama:gpt-oss:120b-cloud', false],
  [{ provider: 'ollama', model: 'm', baseUrl: 'http://gpu.example/v1' }, false],
  [{ provider: 'openai', model: 'm', baseUrl: 'http://localhost:4000/v1' }, false],
  [{ provider: 'openai', model: 'm', baseUrl: 'http://localhost:4000/v1', local: true }, true],
])('%j is local: %s', (choice, local) => {
  expect(chatServiceOf(choice).local).toBe(local)
})

test.each([
  KEY,
  { provider: 'openai', model: 'm', apiKey: KEY },
  { provider: 'openai', model: 'm', apiKeyEnv: KEY },
  { provider: 'openai', model: 'm', baseUrl: `http://me:${KEY}@localhost` },
])('a key in %j is refused, and not repeated', (choice) => {
  expect(() => chatModel(choice)).toThrow(
    expect.objectContaining({ code: 'INVALID_CONFIG', message: expect.not.stringContaining(KEY) }),
  )
})

test('thinking that a server leaves in front of a reply is no part of it, whole or streamed', async () => {
  const text = '<think> Maybe Porto [1]. </think>\n\nIn Faro [1].'
  const server = await fakeProvider(openai(text, 'stop'), { text })
  const models = [chatModel({ provider: 'openai', model: 'm', baseUrl: `${server.url}/v1` })]
  const { complete } = routed({ models, cache: false })
  const pieces = []

  expect((await complete()).text).toBe('In Faro [1].')
  expect((await complete({ onText: (piece) => pieces.push(piece) })).text).toBe('In Faro [1].')
  expect(pieces.join('')).toBe('In Faro [1].')
})

import { once } from 'node:events'
import { expect, test } from 'vitest'
import { openAiEmbedder } from './index.js'
import { fakeOpenAi, seeded, sendJson, serve, useEnvironment } from './servers.fixture.js'

const embedAt = ({ url }, options, texts = ['door']) =>
  openAiEmbedder({ model: 'small', baseUrl: `${url}/v1`, ...options }).embed(texts, { purpose: 'document' })

test('it sends the named key, the model and the size, and asks for floats', async () => {
  const api = await fakeOpenAi()
  useEnvironment({ MY_KEY: 'secret\n' })
  const [vector] = await embedAt(api, { apiKeyEnv: 'MY_KEY', dimensions: 8 })
  expect(vector).toHaveLength(8)
  expect(api.requests[0]).toMatchObject({ url: '/v1/embeddings', headers: { authorization: 'Bearer secret' } })
  expect(api.bodies).toEqual([{ model: 'small', input: ['door'], dimensions: 8, encoding_format: 'float' }])
})

test("another host gets nothing of the user's OpenAI account", async () => {
  const api = await fakeOpenAi()
  useEnvironment({ OPENAI_API_KEY: 'private', OPENAI_ADMIN_KEY: 'private', OPENAI_ORG_ID: 'private' })
  await embedAt(api)
  expect(JSON.stringify(api.requests[0].headers)).not.toContain('private')
})

test('the id tells models and sizes apart', () => {
  const ids = [{ model: 'a' }, { model: 'b' }, { model: 'a', dimensions: 8 }].map((each) => openAiEmbedder(each).id)
  expect(ids).toEqual(['openai:a', 'openai:b', 'openai:a@8'])
})

test.each([1, 2, 3])('any load is sent whole, within the limits of a request (seed %i)', async (seed) => {
  const api = await fakeOpenAi()
  const random = seeded(seed * 7919)
  const text = (length) => Array.from({ length }, () => ['word', ' ', 'é', '汇', '🙂'][random(5)]).join('')
  const texts = Array.from({ length: 2600 }, (_, index) => text(1 + random(index < 2560 ? 4 : 12_000)))

  expect(await embedAt(api, { dimensions: 4 }, texts)).toHaveLength(texts.length)
  expect(api.bodies.length).toBeGreaterThan(2)
  expect(api.bodies.flatMap((body) => body.input).join('')).toBe(texts.join(''))
})

test.each([
  [400, 'MODEL_FAILED', 'dimensions'],
  [401, 'MODEL_UNAVAILABLE', 'apiKeyEnv'],
  [404, 'MODEL_UNAVAILABLE', 'baseUrl'],
  [429, 'MODEL_UNAVAILABLE', 'quota'],
  [503, 'MODEL_UNAVAILABLE', 'later'],
])('status %i is %s, without the text that the service quoted', async (status, code, hint) => {
  const api = await serve((_, response) => sendJson(response, status, { error: { message: 'door', code: 'nope' } }))
  const error = await embedAt(api).catch((error) => error)
  expect(error).toMatchObject({ code, hint: expect.stringContaining(hint) })
  expect(error.message).toContain(`${status} (nope)`)
  expect(error.message).not.toContain('door')
})

test('a passing failure is retried', async () => {
  const api = await serve((_, response) =>
    sendJson(response, api.requests.length === 1 ? 429 : 200, { data: [{ index: 0, embedding: [0, 2] }] }),
  )
  expect(await embedAt(api)).toEqual([Float32Array.of(0, 1)])
})

test.each([
  ['a web page', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<html>')],
  ['cut-off JSON', (response) => response.writeHead(200, { 'content-type': 'application/json' }).end('{"data":[')],
  ['too few vectors', (response) => sendJson(response, 200, { data: [] })],
  ['base64', (response) => sendJson(response, 200, { data: [{ index: 0, embedding: 'AA' }] })],
  ['another size', (response) => sendJson(response, 200, { data: [{ index: 0, embedding: [1, 2, 3] }] })],
])('%s in reply is a coded failure', async (_, reply) => {
  const api = await serve((_, response) => reply(response))
  await expect(embedAt(api, { dimensions: 2 })).rejects.toMatchObject({ code: 'MODEL_FAILED' })
})

test('a missing key and a stopped server are unavailable', async () => {
  const api = await fakeOpenAi()
  useEnvironment({ MY_KEY: '' })
  const unavailable = (cause) => ({ code: 'MODEL_UNAVAILABLE', message: expect.stringContaining(cause) })
  await expect(embedAt(api, { apiKeyEnv: 'MY_KEY' })).rejects.toMatchObject(unavailable('MY_KEY'))
  await api.stop()
  await expect(embedAt(api)).rejects.toMatchObject(unavailable('ECONNREFUSED'))
})

test.each(['CANCELLED', 'CLOSED'])('a request under way can be %s', async (code) => {
  const api = await serve(() => {})
  const embedder = openAiEmbedder({ model: 'small', baseUrl: api.url })
  const controller = new AbortController()
  const call = embedder.embed(['door'], { purpose: 'document', signal: controller.signal }).catch((error) => error.code)
  await once(api.server, 'request')
  await (code === 'CLOSED' ? embedder.close() : controller.abort())
  expect(await call).toBe(code)
})

test.each([{ model: '' }, { baseUrl: 'localhost:11434' }, { dimensions: 0 }, { apiKeyEnv: 'sk-pasted' }])(
  '%j is refused at once',
  (options) => {
    const invalid = expect.objectContaining({ code: 'INVALID_CONFIG' })
    expect(() => openAiEmbedder({ model: 'small', ...options })).toThrow(invalid)
  },
)

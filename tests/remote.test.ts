import { scriptedModel } from '@cairn/llm/testing'
import { doctor, migrate } from '@cairn/sdk'
import {
  Client,
  discoverOAuthProtectedResourceMetadata,
  extractWWWAuthenticateParams,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client'
import { trace } from '@opentelemetry/api'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { exportJWK, generateKeyPair, SignJWT } from 'jose'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createHttpHandler } from '../apps/server/src/http.js'
import { open, runProgram } from './support/index.js'
import { anyDatabase, replica, serveForFile } from './support/server.js'

const code = (code) => expect.objectContaining({ name: 'CairnError', code, hint: expect.stringMatching(/\w/) })

const spans = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }).register()

let server: Awaited<ReturnType<typeof replica>>
let database: string
let apiKey: string

beforeAll(async () => {
  const llm = scriptedModel(({ task }) => (task === 'extract' ? { claims: [] } : 'She is allergic to peanuts [1].'))
  database = await anyDatabase()
  server = await replica({ url: database, embedder: 'none', llm }, { mcp: { tiers: ['supervised'] } })
  apiKey = (await server.memory.createKey({ scope: 'acme', role: 'reviewer' })).key
})

/** A proxy before the server, which meets its first requests with `faults`. */
async function through(...faults) {
  const requests = []
  const { url } = await serveForFile((request, response) => {
    requests.push({ ...request.headers, at: Date.now() })
    ;(faults.shift() ?? server.handler.listener)(request, response)
  })
  return { requests, memory: await open({ url, apiKey }) }
}

const answering = (status, headers) => (_, response) => response.writeHead(status, headers).end('<html>')

describe('a remote memory', () => {
  test('repeats a write whose answer was lost, which is applied once', async () => {
    const lose = (request, response) => {
      response.write = response.end = () => response.destroy()
      server.handler.listener(request, response)
    }
    const { memory, requests } = await through(lose, answering(502))

    await memory.capture({ scope: 'acme/lost', session: 's', turns: [{ speaker: 'Ana', text: 'once' }] })

    expect(requests).toHaveLength(3)
    expect((await memory.list({ scope: 'acme/lost' })).items).toHaveLength(1)
  })

  test('waits as long as Retry-After says, but not for a lock-out, and not once cancelled', async () => {
    const later = (seconds) => answering(429, { 'retry-after': seconds })
    const { memory, requests } = await through(later('900'), later('30'), later('1'))

    await expect(memory.whoami()).rejects.toEqual(code('RATE_LIMITED'))
    const cancel = new AbortController()
    const waiting = memory.whoami({}, { signal: cancel.signal })
    await vi.waitFor(() => expect(requests).toHaveLength(2))
    cancel.abort()
    await expect(waiting).rejects.toEqual(code('CANCELLED'))
    await memory.whoami()

    expect(requests[3].at - requests[2].at).toBeGreaterThanOrEqual(1000)
  })

  test('follows no redirect, and says when an address is no Cairn', async () => {
    const followed = vi.fn()
    const elsewhere = await serveForFile(followed)
    const { memory } = await through(answering(307, { location: elsewhere.url }), answering(200), answering(404))

    await expect(memory.whoami()).rejects.toThrow('redirects to')
    for (const _ of [200, 404]) await expect(memory.whoami()).rejects.toThrow('does not seem to be a Cairn')
    expect(followed).not.toHaveBeenCalled()
  })

  test('says that a server is away, or a key wrong', async () => {
    const gone = await serveForFile(() => {})
    gone.server.close()
    const asks = async (options) => (await open(options)).whoami()

    await expect(asks({ url: gone.url, apiKey })).rejects.toEqual(code('DATABASE_UNREACHABLE'))
    await expect(asks({ url: server.url, apiKey: 'wrong' })).rejects.toEqual(code('UNAUTHENTICATED'))
    await expect(asks({ url: server.url, apiKey: 'a\r\nb: c' })).rejects.toEqual(code('INVALID_CONFIG'))
    await expect(asks({ url: server.url.replace('//', '//a:b@') })).rejects.toEqual(code('INVALID_CONFIG'))
    await expect(migrate({ url: server.url })).rejects.toEqual(code('INVALID_CONFIG'))
    expect(await asks({ url: `${server.url}/`, apiKey: async () => `${apiKey}\n` })).toMatchObject({ agent: false })
  })

  test('is no database of its own when its URL is cut short or missing, and says when it is too long', async () => {
    for (const url of ['127.0.0.1:7400', 'localhost:7400/memory', '[::1]:7400']) {
      await expect(open({ url })).rejects.toThrow('no scheme')
    }
    await expect(open({ url: 'memory://', apiKey })).rejects.toThrow('not that of a Cairn server')
    for (const route of ['v1', 'mcp']) {
      await expect((await open({ url: `${server.url}/${route}`, apiKey })).whoami()).rejects.toThrow('ends in a route')
    }
    expect(() => createHttpHandler(Promise.resolve(server.memory))).toThrow('not an open one')
  })

  test('tells a wrong scope from too low a role', async () => {
    const { memory } = await through()

    await expect(memory.recall({ query: 'x' })).rejects.toMatchObject({ hint: expect.stringContaining('Name such') })
    await expect(memory.erase({ scope: 'acme' })).rejects.toMatchObject({ hint: expect.stringContaining('Keep to') })
  })

  test("has the doctor check the way to the server, and no more than the key's role allows", async () => {
    onTestFinished(() => void vi.unstubAllEnvs())
    const checksWith = async (key) => {
      vi.stubEnv('CAIRN_API_KEY', key)
      return (await doctor({ url: server.url })).checks.slice(1).map(({ name, status }) => `${name} ${status}`)
    }

    expect(await checksWith(apiKey)).toEqual(['database ok'])
    expect(await checksWith('wrong')).toEqual(['database problem'])
    expect(await checksWith((await server.memory.createKey({ scope: '**', role: 'admin' })).key)).toContain('chain ok')
  })

  test('passes on that an agent asks, and refuses to stand in for a principal that it cannot', async () => {
    const { memory } = await through()

    expect(await memory.request('whoami', {}, { principal: { id: 'x', agent: true } })).toMatchObject({ agent: true })
    await expect(memory.request('whoami', {}, { principal: { id: 'x', grants: [] } })).rejects.toEqual(
      code('INVALID_CONFIG'),
    )
  })

  test('gets the words of an answer as they come', async () => {
    const { memory } = await through()
    await memory.remember({ scope: 'acme/ask', text: 'Ana is allergic to peanuts' })
    const shown = []

    await memory.ask(
      { scope: 'acme/ask', query: 'What is Ana allergic to?' },
      { onProgress: (each) => shown.push(each) },
    )

    expect(shown.map(({ text = '' }) => text).join('')).toContain('She is allergic to peanuts')
  })

  test("is one trace from the caller's span to the server's commit, with no text in it", async () => {
    const { memory } = await through()
    spans.reset()

    const { traceId } = await trace.getTracer('app').startActiveSpan('app', async (span) => {
      await memory.remember({ scope: 'acme/traced', text: 'ZEBRA' })
      span.end()
      return span.spanContext()
    })

    const inTrace = spans.getFinishedSpans().filter((span) => span.spanContext().traceId === traceId)
    const parentOf = (name) => {
      const { parentSpanContext } = inTrace.find((span) => span.name === name)
      return inTrace.find((span) => span.spanContext().spanId === parentSpanContext.spanId).name
    }
    expect(['POST /v1/remember', 'cairn remember'].map(parentOf)).toEqual(['app', 'POST /v1/remember'])
    expect(inTrace.map(({ name }) => name)).toContain('cairn store.commit')
    expect(JSON.stringify(inTrace.map(({ name, attributes }) => [name, attributes]))).not.toMatch(/ZEBRA|traced/)
  })

  test('loads no database and no model, and lets its process end though it listens', async () => {
    const hook = `export function resolve(name, context, next) {
      if (/^(pg|pg-boss|kysely|onnxruntime-node|@electric-sql)(\\/|$)/.test(name)) throw new Error('loaded ' + name)
      return next(name, context)
    }`
    const asUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`
    const register = `import { register } from 'node:module'; register(${JSON.stringify(asUrl(hook))})`
    const { next, exited } = await runProgram(
      `const memory = await openMemory()
      memory.on('stored', () => {})
      await memory.remember({ scope: 'acme/light', text: 'a light client' })
      say((await memory.recall({ scope: 'acme/light', query: 'light' })).hits[0].text)
      say(await openMemory({ url: 'memory://' }).catch((error) => error.message))`,
      {},
      { CAIRN_URL: server.url, CAIRN_API_KEY: apiKey, NODE_OPTIONS: `--import=${JSON.stringify(asUrl(register))}` },
    )

    expect(await next()).toBe('a light client')
    expect(await next()).toMatch(/^loaded /)
    expect(await exited).toBe(0)
  })
})

describe('credentials', () => {
  test("an MCP client is sent to the issuer, whose token is let in with its user's grants", async () => {
    const { publicKey, privateKey } = await generateKeyPair('ES256')
    const { url: issuer } = await serveForFile(async ({ url }, response) => {
      const document = url === '/keys' ? { keys: [await exportJWK(publicKey)] } : { issuer, jwks_uri: `${issuer}/keys` }
      response.end(JSON.stringify(document))
    })
    const { url } = await serveForFile(
      createHttpHandler(server.memory, { oidc: { issuer, audience: 'cairn' } }).listener,
    )
    const tokenFor = (aud) =>
      new SignJWT({ iss: issuer, aud, sub: 'ines' })
        .setProtectedHeader({ alg: 'ES256' })
        .setExpirationTime('1h')
        .sign(privateKey)
    const asks = async (aud) => (await open({ url, apiKey: () => tokenFor(aud) })).whoami()
    await server.memory.addGrant({ subject: 'user:ines', scope: 'acme/oidc', role: 'reader' })

    const { resourceMetadataUrl } = extractWWWAuthenticateParams(await fetch(`${url}/mcp`, { method: 'POST' }))

    expect(await discoverOAuthProtectedResourceMetadata(`${url}/mcp`, { resourceMetadataUrl })).toMatchObject({
      resource: `${url}/mcp`,
      authorization_servers: [issuer],
    })
    expect(await asks('cairn')).toMatchObject({ id: 'user:ines', grants: [{ scope: 'acme/oidc', role: 'reader' }] })
    await expect(asks('another')).rejects.toEqual(code('UNAUTHENTICATED'))
  })

  test("a key's rate limit is one for all replicas", async () => {
    const other = await replica({ url: database, embedder: 'none', worker: false })
    const { key } = await server.memory.createKey({ scope: 'acme', role: 'reader', rateLimit: 2 })
    const answers = []

    for (const { url } of [server, other, server]) {
      const { status, headers } = await fetch(`${url}/v1/whoami`, {
        method: 'POST',
        headers: { authorization: `Bearer ${key}` },
      })
      answers.push([status, headers.get('ratelimit-remaining'), headers.has('retry-after')])
    }

    expect(answers).toEqual([
      [200, '1', false],
      [200, '0', false],
      [429, '0', true],
    ])
  })
})

describe('/mcp', () => {
  const trace = 'ab'.repeat(16)

  async function connect(key, mode) {
    const client = new Client({ name: 'test', version: '1' }, mode && { versionNegotiation: { mode } })
    const requestInit = { headers: { authorization: `Bearer ${key}`, traceparent: `00-${trace}-${'1'.repeat(16)}-01` } }
    await client.connect(new StreamableHTTPClientTransport(new URL(`${server.url}/mcp`), { requestInit }))
    onTestFinished(() => client.close())
    return (name, input) => client.callTool({ name, arguments: input })
  }

  test.each([undefined, 'auto'])("works in the key's scope and no other, as its holder (%s)", async (mode) => {
    const scope = `acme/mcp-${mode}`
    const call = await connect(
      (await server.memory.createKey({ scope, role: 'writer', holder: 'agent:bot' })).key,
      mode,
    )

    await call('remember', { text: 'Deploys are on Friday' })

    expect((await server.memory.list({ scope })).items).toMatchObject([{ author: 'agent:bot' }])
    expect((await server.memory.audit({ scope, operation: 'remember' })).items).toMatchObject([{ trace }])
    expect(JSON.stringify(await call('recall', { query: 'deploys' }))).toContain('Friday')
    expect(await call('recall', { query: 'peanuts', scope: 'acme/ask' })).toMatchObject({ isError: true })
  })

  test("refuses a wrong key, and another site's page", async () => {
    const headers = { authorization: `Bearer ${apiKey}`, origin: 'https://page.example' }

    await expect(connect('wrong')).rejects.toThrow()
    expect((await fetch(`${server.url}/mcp`, { method: 'POST', headers })).status).toBe(403)
  })
})

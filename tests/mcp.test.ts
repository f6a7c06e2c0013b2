import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { createServer } from 'node:http'
import { createServer as createTcpServer } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { modelAvailable } from '@cairn/llm/testing'
import { countTokens } from 'gpt-tokenizer'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { cacheFolder } from '../packages/llm/src/local/cache-folder.js'
import { clients, connect as connectTo, yes } from '../packages/mcp/src/client.fixture.js'
import { bundle } from './bundle.js'
import { backends, open, tempDir } from './support/index.js'

const bin = join(await bundle(), 'cairn.js')
const hasModel = await modelAvailable()

/** An official client, on the built `cairn mcp`. */
function connect(url, { args = [], variables, ...how } = {}) {
  const env = { ...process.env, CAIRN_URL: url, CAIRN_EMBEDDER: 'none', ...variables }
  return connectTo({ args: [bin, 'mcp', ...args], env }, { kind: clients[1], ...how })
}

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return server.address().port
}

const line = (message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`
const toolCall = (id, name, input) => line({ id, method: 'tools/call', params: { name, arguments: input } })
const clientInfo = { name: 'test', version: '1' }
const handshake =
  line({ id: 0, method: 'initialize', params: { protocolVersion: '2024-11-05', capabilities: {}, clientInfo } }) +
  line({ method: 'notifications/initialized' })

/** `cairn mcp` on bare pipes, to see every byte that it writes. */
function startRaw(env, nodeArgs = []) {
  const child = spawn(process.execPath, [...nodeArgs, bin, 'mcp'], { env: { ...process.env, ...env } })
  onTestFinished(() => void child.kill('SIGKILL'))
  const seen = { stdout: '' }
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    seen.stdout += chunk
  })
  const replies = () =>
    seen.stdout
      .split('\n')
      .slice(0, -1)
      .map((each) => JSON.parse(each))
  const ended = Promise.all([text(child.stderr), once(child, 'close')]).then(([stderr, [status]]) => ({
    stderr,
    status,
  }))
  return { child, seen, replies, ended }
}

describe.each(backends)('$name', (backend) => {
  let url: string
  beforeAll(async () => {
    url = await backend.url()
  })

  test.each(clients)('the client $label remembers, recalls, corrects, forgets and erases', async (kind) => {
    const scope = `client${clients.indexOf(kind)}/ana`
    const args = ['--scope', scope, '--tools', 'supervised,destructive', '--agent', 'scout']
    const { client, call, asked } = await connect(url, { args, kind, answer: yes })

    const first = await call('remember', { text: 'Ana lives in Porto' })
    const second = await call('supersede', { id: first.data.id, text: 'Ana lives in Lisbon' })
    const recalled = await call('recall', { query: 'Where does Ana live?' })
    const packed = await call('context', { query: 'Ana', maxTokens: 200 })
    await call('forget', { id: second.data.id })

    if (client.getNegotiatedProtocolVersion) expect(client.getNegotiatedProtocolVersion()).toBe(kind.revision)
    expect(recalled.data.hits).toMatchObject([{ id: second.data.id, scope, author: 'agent:scout' }])
    expect(recalled.text).toContain(': "Ana lives in Lisbon"')
    expect(packed.text).toContain('Ana lives in Lisbon')
    expect((await call('get', { id: first.data.id })).text).toContain('superseded fact')
    expect((await call('recall', { query: 'Ana' })).data.hits).toEqual([])
    expect(await call('get', { id: 'nothing' })).toMatchObject({
      isError: true,
      text: expect.stringMatching(/^NOT_FOUND: /),
    })
    expect((await call('recall', { query: 'Ana', scope: 'other' })).text).toMatch(/^FORBIDDEN: /)
    expect((await call('erase', { id: first.data.id })).data).toMatchObject({ erased: true, count: 2 })
    expect(asked).toHaveLength(1)
  })

  test('twenty writes at once, from two clients, are twenty memories on one chain', async () => {
    const both = await Promise.all([connect(url), connect(url)])

    const results = await Promise.all(
      Array.from({ length: 20 }, (_, n) => both[n % 2].call('remember', { scope: 'crowd', text: `Fact number ${n}` })),
    )

    const memory = await open({ url, embedder: 'none' })
    const { items } = await memory.list({ scope: 'crowd' })
    expect(items.map(({ id }) => id).sort()).toEqual(results.map(({ data }) => data.id).sort())
    expect(await memory.verify({ tenant: 'crowd' })).toMatchObject({ ok: true, entries: 20, problems: [] })
  })

  test.skipIf(!hasModel)(
    'a cold start, with migrations and a model download, writes only JSON-RPC to stdout',
    async () => {
      const hub = createServer((request, response) =>
        createReadStream(join(cacheFolder(), 'models', request.url.replace('/resolve/main', ''))).pipe(response),
      )
      const { child, seen, replies, ended } = startRaw({
        CAIRN_URL: await backend.url(),
        CAIRN_CACHE_DIR: tempDir(),
        HF_ENDPOINT: `http://127.0.0.1:${await listening(hub)}`,
        no_proxy: '127.0.0.1',
      })
      const ask = async (name, input) => {
        const id = replies().length + 1
        child.stdin.write(toolCall(id, name, input))
        while (!replies().some((reply) => reply.id === id)) await once(child.stdout, 'data')
        return replies().find((reply) => reply.id === id).result.structuredContent
      }

      child.stdin.write(handshake)
      await ask('remember', { text: 'Ana is allergic to peanuts' })
      await expect
        .poll(() => ask('recall', { query: 'what should she not eat?' }), { timeout: 90_000, interval: 500 })
        .toMatchObject({ hits: [{ text: 'Ana is allergic to peanuts' }], degraded: [] })
      child.stdin.end()

      expect(await ended).toEqual({ status: 0, stderr: expect.stringContaining('Downloading the model') })
      expect(seen.stdout).toMatch(/\n$/)
      expect(replies().filter(({ jsonrpc }) => jsonrpc !== '2.0')).toEqual([])
    },
  )
})

test('the tools are few, and the whole list takes at most 2,000 tokens', async () => {
  const { tools } = await connect('memory://')

  expect(tools.map(({ name }) => name).sort()).toEqual(['context', 'forget', 'get', 'recall', 'remember', 'supersede'])
  expect(countTokens(JSON.stringify(tools))).toBeLessThanOrEqual(2000)
})

test("with no --scope, calls default to the project's scope and are not confined to it", async () => {
  const { call } = await connect(await backends.at(-1).url(), { variables: { CAIRN_PROJECT_DIR: tempDir() } })

  const here = await call('remember', { text: 'This project uses tabs' })
  const above = await call('remember', { text: 'Ana likes short answers', scope: 'default' })

  expect(here.data.scope).toMatch(/^default\/cairn-test-/)
  expect(above.data.scope).toBe('default')
})

test('--compat memory offers the nine tools in place of ours', async () => {
  const silent = createTcpServer((socket) => socket.resume().on('error', () => {}))

  const { tools } = await connect(`postgres://ana@127.0.0.1:${await listening(silent)}/app`, {
    args: ['--compat', 'memory'],
  })

  expect(tools).toHaveLength(9)
  expect(tools[0].name).toBe('create_entities')
})

test('the handshake and the tool list do not wait for a database that never answers', async () => {
  const silent = createTcpServer((socket) => socket.resume().on('error', () => {}))

  const { client, tools } = await connect(`postgres://ana@127.0.0.1:${await listening(silent)}/app`)

  expect(tools).toHaveLength(6)
  expect(client.getInstructions()).toContain('recall')
})

test("piped requests are answered before the server exits, past a bad line and a library's chatter", async () => {
  const chatter = `data:text/javascript,process.stdin.once('end', () => console.log('a banner'))`
  const { child, replies, ended } = startRaw({ CAIRN_URL: 'memory://', CAIRN_EMBEDDER: 'none' }, ['--import', chatter])
  const [tooLong, fine] = [toolCall(1, 'remember', { text: 'x'.repeat(12e6) }), toolCall(2, 'remember', { text: 'hi' })]

  child.stdin.end(`${handshake}not JSON\n${tooLong}${fine}`)

  expect(await ended).toEqual({ status: 0, stderr: expect.stringContaining('a banner') })
  expect(replies().toSorted((a, b) => a.id - b.id)).toMatchObject([
    { id: 0, result: { protocolVersion: '2024-11-05' } },
    { id: 1, result: { isError: true, content: [{ text: expect.stringMatching(/^LIMIT_EXCEEDED: /) }] } },
    { id: 2, result: { structuredContent: { text: 'hi' } } },
  ])
})

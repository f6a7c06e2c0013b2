import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { createBus } from '@cairn/core'
import { expect, onTestFinished, test } from 'vitest'
import { connect, serve } from '../packages/mcp/src/client.fixture.js'
import { bundle } from './bundle.js'
import { backends, tempDir } from './support/index.js'

const bin = join(await bundle(), 'cairn.js')

/** The others call tools, prompts or resources of the suite's own test server, or use what we do not declare. */
const APPLICABLE = [
  'server-initialize',
  'ping',
  'tools-list',
  'resources-list',
  'prompts-list',
  'server-sse-multiple-streams',
  'dns-rebinding-protection',
]

test('the conformance scenarios that apply to us pass', async () => {
  const suite = createRequire(import.meta.url).resolve('@modelcontextprotocol/conformance/dist/index.js')
  const url = await serve(createBus(), { tiers: ['supervised', 'destructive'] })

  // One run of all scenarios costs less than starting the suite for each of ours.
  const run = spawn(process.execPath, [suite, 'server', '--url', url], {
    cwd: tempDir(),
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  onTestFinished(() => void run.kill('SIGKILL'))
  const report = await text(run.stdout)

  for (const scenario of APPLICABLE) expect(report).toMatch(new RegExp(` ${scenario}: [1-9]\\d* passed, 0 failed`))
})

test('cairn mcp --http takes its token from the environment, and stops cleanly', async () => {
  const token = 'a-token-for-this-test'
  const env = { ...process.env, CAIRN_URL: await backends.at(-1).url(), CAIRN_EMBEDDER: 'none', CAIRN_MCP_TOKEN: token }
  const child = spawn(process.execPath, [bin, 'mcp', '--http', '--port', '0', '--scope', 'ana'], { env })
  onTestFinished(() => void child.kill('SIGKILL'))
  const [line] = await once(createInterface({ input: child.stderr }), 'line')
  const [url] = /http:\/\/127\.0\.0\.1:\d+\/mcp/.exec(line)

  const requestInit = { headers: { authorization: `Bearer ${token}` } }
  const { call } = await connect(url, { transportOptions: { requestInit } })

  expect((await call('remember', { text: 'Ana lives in Porto' })).data.scope).toBe('ana')
  expect((await fetch(url, { method: 'POST' })).status).toBe(401)
  child.kill('SIGTERM')
  expect(await once(child, 'exit')).toEqual([0, null])
})

test.each([
  [['--port', '0', '--allow-host', 'memory.example'], 1, 'CAIRN_MCP_TOKEN'],
  [['--tools', 'all'], 2, 'supervised, destructive'],
  [['--port', 'http'], 2, 'A port is a number'],
])('cairn mcp %j does not start, and says why', (args, status, words) => {
  const env = { ...process.env, CAIRN_URL: 'memory://', CAIRN_MCP_TOKEN: '' }

  const run = spawnSync(process.execPath, [bin, 'mcp', ...args], { env, encoding: 'utf8', timeout: 60_000 })

  expect(run).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(words) })
})

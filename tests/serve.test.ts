// `cairn serve` as it is built, on a folder and with TLS.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:https'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { beforeAll, expect, test } from 'vitest'
import { bundle } from './bundle.js'
import { authority } from './support/certificates.js'
import { afterFile } from './support/cleanup.js'
import { backends, open, tempDir } from './support/index.js'

const bin = join(await bundle(), 'cairn.js')
const home = tempDir()
const env = { ...process.env, HOME: home, CAIRN_EMBEDDER: 'none' }
const { ca, issue } = authority()
const [own, ana] = [issue('server'), issue('ana')]
const pems = (files) => Object.fromEntries(Object.entries(files).map(([name, path]) => [name, readFileSync(path)]))

function cairn(args, more = {}, stdin = '') {
  return new Promise((resolve) => {
    const options = { cwd: home, env: { ...env, ...more } }
    execFile(process.execPath, [bin, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ).stdin.end(stdin)
  })
}

let folder: string
let server: { url: string; monitorUrl: string; log: string; child: ReturnType<typeof spawn> }
let remote: Record<string, string>

beforeAll(async () => {
  folder = await backends[0].url()
  const tls = ['--tls-cert', own.cert, '--tls-key', own.key, '--client-ca', ca]
  const args = ['serve', '--url', folder, '--port', '0', '--monitor-port', '0', '--json', ...tls]
  const child = spawn(process.execPath, [bin, ...args], { env })
  afterFile(() => child.kill('SIGKILL'))
  server = { child, log: '' }
  child.stderr.on('data', (text) => {
    server.log += text
  })
  const { value } = await createInterface(child.stdout)[Symbol.asyncIterator]().next()
  Object.assign(server, JSON.parse(value ?? expect.fail(server.log)))

  const made = await cairn(['keys', 'create', '--scope', 'acme', '--role', 'admin', '--url', folder, '--json'])
  const certificate = { CAIRN_CA: ca, CAIRN_CLIENT_CERT: ana.cert, CAIRN_CLIENT_KEY: ana.key }
  remote = { CAIRN_URL: server.url, CAIRN_API_KEY: JSON.parse(made.stdout).key, ...certificate }
})

test('commands, imports, exports and hooks work through it', async () => {
  const json = async (...args) => JSON.parse((await cairn([...args, '--scope', 'acme/web', '--json'], remote)).stdout)
  writeFileSync(join(home, 'in.jsonl'), '{"speaker":"Ana","text":"the code is ZEBRA-41","session":"s"}\n')
  const event = { hook_event_name: 'UserPromptSubmit', session_id: 'x', cwd: home, prompt: 'What is the ZEBRA code?' }

  expect(await json('import', 'in.jsonl')).toMatchObject({ added: 1 })
  expect(await json('recall', 'zebra')).toMatchObject({ hits: [{ text: 'the code is ZEBRA-41' }] })
  await json('export', 'out.jsonl')
  expect(readFileSync(join(home, 'out.jsonl'), 'utf8')).toContain('ZEBRA-41')
  const hook = await cairn(
    ['hook', '--scope', 'acme/web'],
    { ...remote, CAIRN_HOOK_SECONDS: '60' },
    JSON.stringify(event),
  )
  expect(hook.stdout).toContain('ZEBRA-41')
  expect(await cairn(['backup', 'x.cairn'], remote)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/FORBIDDEN/),
  })
})

test('a client must trust it, and show a certificate of its authority, which can stand for a key', async () => {
  const asks = async (files, apiKey = remote.CAIRN_API_KEY) =>
    (await open({ url: server.url, apiKey, tls: pems(files) })).whoami()

  expect(await asks({ ca, ...ana }, '')).toEqual({ id: 'user:ana', agent: false, grants: [] })
  await expect(asks(ana)).rejects.toThrow(/TLS/)
  await expect(asks({ ca })).rejects.toThrow(/TLS/)
  await expect(asks({ ca, ...authority().issue('ana') })).rejects.toThrow(/TLS|cannot be reached/)
})

test('`cairn ui` gets a link to its dashboard', async () => {
  const { stdout } = await cairn(['ui', '--json'], remote)

  expect(JSON.parse(stdout).url).toMatch(new RegExp(`^${server.url}/#/sign-in/[\\w-]{43}$`))
})

test('the monitor port has the probes and metrics, and nothing else', async () => {
  const get = (path, method = 'GET') => fetch(`${server.monitorUrl}${path}`, { method })

  expect([(await get('/ready')).status, (await get('/v1/recall', 'POST')).status]).toEqual([200, 404])
  expect(await (await get('/metrics')).text()).toMatch(/cairn_operations_total\{operation="recall",code="OK"\}/)
})

test.each([
  [['--tls-cert', own.cert], 2, /--tls-key/],
  [['--tls-cert', own.cert, '--tls-key', 'nowhere.key'], 1, /FILE_UNREADABLE/],
  [['--tls-cert', own.cert, '--tls-key', ana.key], 1, /TLS cannot be set up/],
])('wrong flags are refused: %#', async (flags, status, said) => {
  const { stderr, ...ended } = await cairn(['serve', '--url', folder, '--port', '0', ...flags])

  expect([ended.status, stderr]).toEqual([status, expect.stringMatching(said)])
})

test('SIGTERM lets a write finish and ends the streams, and the log holds no word', async () => {
  const memory = await open({ url: server.url, apiKey: remote.CAIRN_API_KEY, tls: pems({ ca, ...ana }), onError() {} })
  memory.on('stored', () => {})
  const turns = Array.from({ length: 300 }, (_, n) => ({ speaker: 'Ana', text: `ZEBRA ${n}` }))
  const body = JSON.stringify({ scope: 'acme/web', session: 'last', turns })
  const headers = { authorization: `Bearer ${remote.CAIRN_API_KEY}`, expect: '100-continue' }
  await memory.whoami()
  const write = request(`${server.url}/v1/capture`, { method: 'POST', headers, ...pems({ ca, ...ana }) })
  await once(write, 'continue')

  server.child.kill('SIGTERM')
  await expect.poll(() => server.log, { timeout: 60_000 }).toContain('shutting down')
  const [[response], [status]] = await Promise.all([once(write.end(body), 'response'), once(server.child, 'close')])

  expect([response.statusCode, status]).toEqual([200, 0])
  const records = server.log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(records).toContainEqual(expect.objectContaining({ route: '/v1/events/stream', code: 'CLOSED' }))
  expect(records.at(-1).message).toBe('stopped')
  expect(server.log).not.toMatch(/zebra|acme/i)
  expect(server.log).not.toContain(remote.CAIRN_API_KEY)
})

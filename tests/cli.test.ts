import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { operations } from '@cairn/core'
import { modelAvailable } from '@cairn/llm/testing'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { exampleOf } from '../apps/server/src/help.js'
import { createProgram } from '../apps/server/src/program.js'
import { root } from '../scripts/fingerprint.js'
import { bundle } from './bundle.js'
import { backends, tempDir, withSql } from './support/index.js'

const bin = join(await bundle(), 'cairn.js')
const hasModel = await modelAvailable()
const example = join(root, 'scripts/demo.turns.jsonl')
const commands = createProgram([]).commands.filter((command) => command.name() !== 'complete')

function start(args: string[], { env = {}, input = '', cwd = root } = {}) {
  const plain = { FORCE_COLOR: undefined, NO_COLOR: undefined, CAIRN_URL: 'memory://', CAIRN_EMBEDDER: 'none' }
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...plain, ...env } })
  child.stdin.on('error', () => {}).end(input)
  return child
}

async function node(args: string[], options?) {
  const child = start(args, options)
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status, stdout, stderr: withoutProgress(stderr) }
}

/** Whether a command takes long enough to show progress depends on the machine. */
const withoutProgress = (stderr: string) => stderr.replace(/^.* \(\d+ s.*\)\n/gm, '')

const cairn = (...args: string[]) => node([bin, ...args])

/** A server of our own that drops every connection: a database or a model hub that is away. */
async function deadPort(): Promise<number> {
  const server = createServer().on('connection', (socket) => socket.destroy())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return server.address().port
}

describe('help and usage', () => {
  test('help lists every command by task, the everyday ones first', async () => {
    const { status, stdout } = await cairn('--help')
    const listed = [...stdout.matchAll(/^ {2}([a-z][a-z-]*) {2}/gm)].map(([, name]) => name)

    expect(status).toBe(0)
    expect(listed.slice(0, 6)).toEqual(['remember', 'recall', 'context', 'import', 'list', 'forget'])
    expect(listed).toEqual([...commands.map((command) => command.name()), 'help'])
    expect(stdout).toMatch(/^More:\n {2}help .*\n\n/m)
  })

  test('every command has an example, and a place in the manual', async () => {
    const manual = ['cli', 'reference'].map((page) => readFileSync(join(root, `docs/${page}.md`), 'utf8')).join()

    for (const command of commands) {
      expect(exampleOf(command)).toContain(`cairn ${command.name()}`)
      expect(manual).toMatch(new RegExp(`^(\\| \`|cairn )${command.name()}\\b`, 'm'))
    }
    expect((await cairn('recall', '--help')).stdout).toContain('Example:\n  cairn recall "')
  })

  test.each([
    [['recal', 'x'], 'Did you mean recall?'],
    [['recall', 'x', '--scop', 'a'], 'Did you mean --scope?'],
    [['recall'], "Missing required argument 'query'"],
    [['recall', 'two', 'words'], 'in quotes'],
    [['remember', '-Very good'], 'Put -- before'],
    [['recall', 'x', '--limit', 'many'], 'whole number'],
    [['remember', 'x', '--metadata', '{'], 'not valid JSON'],
    [['capture', '[]'], '--session'],
    [['stats', '--url', ''], 'It is empty'],
    [['reembed'], '--yes'],
    [[], 'Usage: cairn'],
  ])('%j is wrong usage', async (args, advice) => {
    expect(await cairn(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(advice) })
  })

  test('an unreachable database is a coded error that keeps its password to itself', async () => {
    const { status, stderr } = await cairn('stats', '--url', `postgres://ana:hunter2@127.0.0.1:${await deadPort()}/x`)

    expect(status).toBe(1)
    expect(stderr).toMatch(/^DATABASE_UNREACHABLE: .+\n.+\n$/m)
    expect(stderr).not.toMatch(/hunter2|\n\s+at /)
  })
})

describe.each(backends)('on $name', (backend) => {
  // Each command opens a server anew, which is slow, and what only the command does is the same on both.
  const onFolder = test.runIf(backend.name === 'embedded')
  let url: string
  const run = (args: string[], options = {}) => node([bin, ...args, '--url', url], options)
  async function json(...args: string[]) {
    const { status, stdout, stderr } = await run([...args, '--json'])
    expect(status, stderr).toBe(0)
    return JSON.parse(stdout)
  }

  beforeAll(async () => {
    url = await backend.url()
    await json('migrate')
  })
  afterAll(() => run(['stop']))

  test('a conversation is imported once, recalled, packed and verified', async () => {
    expect(await json('import', example, '--scope', 'walk')).toEqual({ added: 17, skipped: 0, problems: [] })
    expect((await run(['import', example, '--scope', 'walk'])).stdout).toBe('Added nothing; 17 already there.\n')

    const recalled = await json('recall', 'confirmation code', '--scope', 'walk', '--limit', '1')
    expect(operations.recall.output.parse(recalled)).toEqual(recalled)
    expect(recalled.hits).toMatchObject([{ key: 'booking-1' }])
    expect((await run(['recall', 'confirmation code', '--scope', 'walk'])).stdout).toMatch(
      /^1\. +\w+ Marta 2025-04-07 18:00Z · walk · key booking-1\n +I booked/,
    )

    const pack = ['context', 'confirmation code', '--scope', 'walk', '--max-tokens', '200']
    expect((await run(pack)).stdout).toBe(`${(await json(...pack)).text}\n`)
    expect(await run(['verify', 'walk'])).toMatchObject({ status: 0, stdout: expect.stringContaining('17 entries') })
  })

  onFolder('review goes through the candidates, and spells out what they hide', async () => {
    const sure = await json('propose', 'Ana swims', '--scope', 'queue')
    const sly = await json('remember', 'Ana \u200bdives', '--scope', 'queue/in')
    await json('propose', 'Ana rows', '--scope', 'queue/in')

    const { status, stdout } = await node([bin, 'review', '--scope', 'queue/**', '--url', url], {
      input: 'what?\na\nr Hidden\n',
    })

    expect(status).toBe(0)
    expect(stdout).toMatch(
      /1 of 3.*swims.*Ana \\u\{200b\}dives.*hides-characters.*rows.*Approved 1 and rejected 1; 1 candidate left/s,
    )
    expect(await json('get', sure.id)).toMatchObject({ status: 'active', trust: 'reviewed' })
    expect((await json('history', sly.id)).items[0].moves.at(-1)).toMatchObject({
      status: 'rejected',
      reason: 'Hidden',
    })
  })

  onFolder('a memory is corrected, forgotten and recovered, and its history tells so', async () => {
    const flags = ['--scope', 'ana', '--tags', 'home,city', '--metadata', '{"n":1}', '--importance', '0.5', '--pinned']
    const first = await json('remember', 'Ana lives in Porto', ...flags)
    expect(first).toMatchObject({ tags: ['home', 'city'], metadata: { n: 1 }, importance: 0.5, pinned: true })

    const updated = await json('update', first.id, '--tags', 'null', '--no-pinned')
    expect([updated.tags, Boolean(updated.pinned), updated.importance]).toEqual([undefined, false, 0.5])

    const { id } = await json('supersede', first.id, 'Ana lives in Lisbon')
    expect((await run(['forget', id, '--reason', 'unsure'])).stderr).toContain(`cairn recover ${id}`)
    expect((await json('list', '--scope', 'ana')).items).toEqual([])
    expect((await run(['recover', id])).stdout).toContain('Ana lives in Lisbon')
    expect((await run(['history', id])).stdout).toMatch(/Porto.*superseded.*Lisbon.*trashed.*unsure.*recovered/s)
  })

  onFolder('every other command has something to say to a person', async () => {
    const turns = '{"speaker":"Bo","text":"Hello"}\n{"speaker":"Cy","text":"Hi"}\n'
    expect((await run(['capture', '-', '--scope', 'b/old', '--session', 's'], { input: turns })).stdout).toBe(
      'Added 2 turns.\n',
    )

    for (const [line, shown] of [
      ['move b/old b/new', /^Moved 2 memories/],
      ['scopes b', /b\/new +2 +2 /],
      ['list --scope b/** --speaker Cy', /Cy .*\n {2}Hi\n$/],
      ['configure --scope b --language german', /language +german/],
      ['stats --scope b/**', /memories +2\n/],
      ['heads b', /^b .* [0-9a-f]{64}$/m],
      ['entries b --limit 1', /^ *1 .* recorded /m],
      ['settle', /done|waiting/],
      ['migrate', /up to date/],
    ]) {
      expect(await run(line.split(' ')), line).toMatchObject({ status: 0, stdout: expect.stringMatching(shown) })
    }
  })

  onFolder('a bad line is reported by number, and a second run adds only what was missing', async () => {
    const file = join(tempDir(), 'chat.jsonl')
    const line = (id: number) => JSON.stringify({ id: `t${id}`, session: 's', speaker: 'Bo', text: `Turn ${id}` })
    writeFileSync(file, [line(1), '{"id":', line(3)].join('\n'))

    expect(await run(['import', file, '--scope', 'lines'])).toEqual({
      status: 1,
      stdout: 'Added 2 turns; 1 problem.\n',
      stderr: expect.stringContaining('chat.jsonl:2: INVALID_INPUT'),
    })

    writeFileSync(file, [line(1), line(2), line(3)].join('\n'))
    expect(await json('import', file, '--scope', 'lines')).toEqual({ added: 1, skipped: 2, problems: [] })
  })

  onFolder('an export goes to a file, or alone to stdout', async () => {
    const file = join(tempDir(), 'out.jsonl')
    const { id } = await json('remember', 'Worth keeping', '--scope', 'out')

    expect(await json('export', file, '--tenant', 'out')).toEqual({ format: 'cairn-ledger', count: 1 })
    expect(readFileSync(file, 'utf8')).toContain('Worth keeping')
    const lines = (await run(['export', '--scope', 'out'])).stdout.trim().split('\n')
    expect(lines.map((line) => JSON.parse(line)).slice(1)).toMatchObject([{ memory: { id } }, { end: { count: 1 } }])
  })

  onFolder('a refusal is a code, a message and a next step, as JSON if asked', async () => {
    expect(await run(['remember', 'x', '--scope', 'a//b'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^INVALID_SCOPE: .+\n.+\n$/),
    })
    expect((await run(['remember', ' '])).stderr).toMatch(/^INVALID_INPUT: .*empty.*\n.*Example: cairn remember "/)

    const { status, stdout, stderr } = await run(['get', 'nothing', '--json'])
    expect([status, stdout]).toEqual([1, ''])
    expect(JSON.parse(stderr)).toEqual({
      error: { code: 'NOT_FOUND', message: expect.any(String), hint: expect.any(String) },
    })
  })

  onFolder('stored text cannot drive the terminal, and comes back whole as JSON', async () => {
    const hostile = 'lantern \x1b[2J\x1b]0;title\x07\x9b31m\rover\u202e'
    const scope = ['--scope', 'hostile']
    const { id } = await json('remember', hostile, ...scope, '--speaker', hostile, '--tags', hostile, '--key', hostile)

    for (const args of [
      ['get', id],
      ['history', id],
      ['list', ...scope],
      ['recall', 'lantern', ...scope],
      ['context', ...scope],
      ['get', id, '--json'],
    ]) {
      const { stdout } = await run(args)
      expect(stdout).toContain('lantern')
      expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
    }
    expect((await json('get', id)).text).toBe(hostile)
  })

  test('a reader that stops reading is no failure', async () => {
    const input = 'word '.repeat(40_000)
    const { id } = JSON.parse((await run(['remember', '-', '--scope', 'long', '--json'], { input })).stdout)

    for (const args of [['get', id], ['export']]) {
      const child = start([bin, ...args, '--url', url])
      child.stdout.destroy()
      expect(await Promise.all([text(child.stderr).then(withoutProgress), once(child, 'close')])).toEqual([
        '',
        [0, null],
      ])
    }
  })

  test.runIf(hasModel)('a worker embeds what other commands write, and ends cleanly', async () => {
    const env = { CAIRN_URL: await backend.url(), CAIRN_EMBEDDER: 'local' }
    const worker = start([bin, 'worker'], { env })
    onTestFinished(() => void worker.kill('SIGKILL'))
    let log = ''
    worker.stderr.on('data', (chunk) => {
      log += chunk
    })
    await vi.waitFor(() => expect(log).toContain('Waiting for work'), 60_000)

    await node([bin, 'remember', 'Ana is allergic to peanuts'], { env })
    await vi.waitFor(() => expect(log).toContain('Embedded 1 memory'), 60_000)
    expect((await node([bin, 'reembed', '--yes'], { env })).stdout).toContain('all-MiniLM-L6-v2')

    worker.kill('SIGTERM')
    expect(await once(worker, 'close')).toEqual([0, null])
  })

  test('verify exits 1 once the history has been altered', async () => {
    await json('remember', 'The debt is 100', '--scope', 'altered')
    await json('stop')
    await withSql(url, (sql) => sql('update cairn.entries set hash = prev where seq = 1'))

    expect(await run(['verify', 'altered'])).toMatchObject({ status: 1, stdout: expect.stringContaining('entry 1') })
  })
})

test('a warm command loads no library, and stop ends its owner', async () => {
  const folder = tempDir()
  const env = { CAIRN_URL: join(folder, 'data') }
  onTestFinished(() => node([bin, 'stop'], { env }))
  const hooks = `import { appendFileSync } from 'node:fs'
    export function resolve(name, context, next) {
      if (!/^(node:|file:|[.#])/.test(name)) appendFileSync(${JSON.stringify(join(folder, 'loaded'))}, name + '\\n')
      return next(name, context)
    }`
  writeFileSync(join(folder, 'hooks.mjs'), hooks)
  writeFileSync(join(folder, 'loaded'), '')
  writeFileSync(join(folder, 'spy.mjs'), "(await import('node:module')).register('./hooks.mjs', import.meta.url)")
  await node([bin, 'remember', 'A warm start'], { env })

  const { stdout } = await node(['--import', join(folder, 'spy.mjs'), bin, 'recall', 'warm'], { env })

  expect(stdout).toContain('A warm start')
  expect(readFileSync(join(folder, 'loaded'), 'utf8')).toBe('')
  expect((await node([bin, 'stop'], { env })).stdout).toMatch(/^Stopped the background process \d+/)
  expect((await node([bin, 'stop'], { env })).stdout).toBe('Nothing was running.\n')
})

describe('npm start', () => {
  const npmStart = [join(root, 'scripts/run.js'), 'start']

  test.runIf(hasModel)('finds an answer that shares no word with its question', async () => {
    const { status, stdout } = await node(npmStart, { env: { CAIRN_EMBEDDER: undefined } })

    expect(status).toBe(0)
    expect(stdout).toMatch(/"Does anyone have a food allergy\?".*\n1\. .*\n +Peanuts make my throat swell/)
    expect(stdout).toContain('The history is intact')
  })

  test('runs by keyword, and says so, where the model cannot be had', async () => {
    const away = { HF_ENDPOINT: `http://127.0.0.1:${await deadPort()}`, CAIRN_CACHE_DIR: tempDir() }
    const env = { ...away, NO_PROXY: '127.0.0.1', CAIRN_EMBEDDER: undefined, CAIRN_MODEL_DIR: undefined }

    const { status, stdout } = await node(npmStart, { env })

    expect(status).toBe(0)
    expect(stdout).toMatch(/by keyword only.*HERON-2291.*The history is intact/s)
  })

  test("with arguments is the CLI, in the caller's folder", async () => {
    const env = { INIT_CWD: join(root, 'scripts') }

    const { stdout } = await node([...npmStart, 'import', 'demo.turns.jsonl', '--json'], { env })

    expect(JSON.parse(stdout)).toEqual({ added: 17, skipped: 0, problems: [] })
  })
})

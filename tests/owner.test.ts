import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs'
import { connect as connectSocket } from 'node:net'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { hashingEmbedder } from '@cairn/llm/testing'
import { migrate } from '@cairn/sdk'
import { connect, stopOwner } from '@cairn/sdk/internal/client'
import { openStore } from '@cairn/store'
import { expect, onTestFinished, test, vi } from 'vitest'
import { backends, open, runProgram, tempDir } from './support/index.js'

const newFolder = backends[0].url
const addressOf = (url) => JSON.parse(readFileSync(join(url, 'run', 'owner.json'), 'utf8'))
const texts = async (memory) => (await memory.list({ limit: 1000, order: 'oldest' })).items.map(({ text }) => text)
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 })

async function otherOwner(url) {
  const program = await runProgram(
    `const memory = await openMemory({ url: args.url, embedder: 'none' })
     await memory.remember({ text: 'from the owner' })
     say('ready')
     process.stdin.on('end', () => memory.close()).resume()`,
    { url },
  )
  await program.next()
  return program
}

test('a second process works through the first', async () => {
  const url = await newFolder()
  const owner = await otherOwner(url)

  const memory = await open({ url, embedder: 'none' })
  await memory.remember({ text: 'from the guest' })

  expect(await texts(memory)).toEqual(['from the owner', 'from the guest'])
  expect(await stopOwner({ url })).toEqual({ stopped: false, pid: owner.child.pid })
  expect(await migrate({ url })).toEqual({ applied: [] })
  await expect(memory.get({ id: 'nothing' })).rejects.toMatchObject({ name: 'CairnError', code: 'NOT_FOUND' })
})

test("a suspended owner's lock holds", async () => {
  const url = await newFolder()
  const owner = await otherOwner(url)
  owner.child.kill('SIGSTOP')

  const opening = open({ url, embedder: 'none' })

  await expect(openStore({ url })).rejects.toMatchObject({ code: 'OWNER_UNAVAILABLE' })
  expect(await Promise.race([opening, setTimeout(1000, 'waiting')])).toBe('waiting')
  owner.child.kill('SIGCONT')
  expect(await texts(await opening)).toEqual(['from the owner'])
  expect(addressOf(url).pid).toBe(owner.child.pid)
})

test.each([
  ['is killed', (owner) => owner.kill()],
  ['closes', (owner) => owner.child.stdin.end()],
])('when the owner %s in mid-write, a guest takes over and each write is there once', async (_, end) => {
  const url = await newFolder()
  const owner = await otherOwner(url)
  const memory = await open({ url, embedder: 'none' })
  const said = Array.from({ length: 40 }, (_, n) => `turn ${n}`)

  for (const [n, text] of said.entries()) {
    // With no key, only its request id keeps a turn from being recorded twice.
    const writing = memory.capture({ session: 's', turns: [{ speaker: 'Ana', text }] })
    if (n === 20) await setTimeout(3).then(() => end(owner))
    await writing
  }
  await owner.exited

  expect(await texts(memory)).toEqual(['from the owner', ...said])
  expect(addressOf(url).pid).toBe(process.pid)
  expect(await memory.verify()).toMatchObject({ ok: true, entries: 41 })
})

test('processes that start at once on a new folder end with one owner and one chain', async () => {
  const url = await newFolder()
  const source = `
    const memory = await openMemory({ url: args.url, embedder: 'none' })
    for (let n = 0; n < 5; n++) await memory.remember({ text: args.name + n })
    await memory.close()`

  const programs = await Promise.all(['a', 'b', 'c'].map((name) => runProgram(source, { url, name })))

  expect(await Promise.all(programs.map(({ exited }) => exited))).toEqual([0, 0, 0])
  expect(await (await open({ url, embedder: 'none' })).verify()).toMatchObject({ ok: true, entries: 15, problems: [] })
})

test("a guest keeps its own embedder, plugins and author, and hears the owner's events", async () => {
  const url = await newFolder()
  const owner = await open({ url, embedder: 'none' })
  const tagging = (bus) =>
    bus.use(({ name, input }, next) => next(name === 'remember' ? { ...input, tags: ['guest'] } : input))
  const guest = await open({ url, embedder: hashingEmbedder(), plugins: [tagging], author: 'guest' })
  const committed = vi.fn()
  guest.on('stored', committed)

  const theirs = await owner.remember({ text: 'a blue kettle' })
  const ours = await guest.remember({ text: 'a red teapot' })

  expect(theirs).not.toHaveProperty('tags')
  expect(ours).toMatchObject({ tags: ['guest'], author: 'guest' })
  expect((await guest.recall({ query: 'kettle' })).hits[0].why.ranks).toMatchObject({ vector: 1 })
  expect(committed.mock.calls.map(([{ entries }]) => entries[0].memory)).toEqual([theirs.id, ours.id])
})

test.each([
  ['a short path', ''],
  ['a path too long for a socket', 'long name '.repeat(15)],
])('in a folder with %s, only this user can reach the owner', async (_, name) => {
  const url = join(tempDir(), name, 'db')
  await open({ url, embedder: 'none' })
  const { socket } = addressOf(url)

  const modes = [socket, dirname(socket), join(url, 'run', 'owner.json')].map((path) => statSync(path).mode & 0o777)

  expect(modes).toEqual([0o600, 0o700, 0o600])
  expect(await texts(await open({ url, embedder: 'none' }))).toEqual([])
})

test('the owner refuses a version that it cannot serve, and anything but operations', async () => {
  const url = await newFolder()
  await open({ url, embedder: 'none' })
  const { socket: path, token } = addressOf(url)
  const socket = connectSocket(path)
  const client = await connect({ url, embedder: 'none' })
  onTestFinished(() => client.close())
  onTestFinished(() => void socket.destroy())

  socket.write(`${JSON.stringify({ id: 1, call: 'hello', parameters: { protocol: 999, token, setup: {} } })}\n`)

  expect(JSON.parse(await once(socket, 'data'))).toMatchObject({ error: { code: 'VERSION_UNSUPPORTED' } })
  await expect(client.request('store.lookup', { tenant: 'a' })).rejects.toMatchObject({ code: 'NO_HANDLER' })
})

test('a program that never closes its memory still ends', async () => {
  const url = await newFolder()
  const source = `await (await openMemory({ url: args.url, embedder: 'none' })).remember({ text: 'kept' })`

  expect(await (await runProgram(source, { url })).exited).toBe(0)
  expect(await texts(await open({ url, embedder: 'none' }))).toEqual(['kept'])
})

test('a background owner serves later clients, is replaced when stopped, and exits when idle', async () => {
  const url = await newFolder()
  const first = await connect({ url, embedder: 'none' })
  const { pid } = addressOf(url)
  const second = await connect({ url, embedder: 'none' })
  await first.request('remember', { text: 'kept' })
  await first.close()
  expect(await stopOwner({ url })).toEqual({ stopped: true, pid })

  vi.stubEnv('CAIRN_IDLE_SECONDS', '1')
  onTestFinished(() => vi.unstubAllEnvs())
  expect((await second.request('list', {})).items).toHaveLength(1)
  expect(addressOf(url).pid).not.toBe(pid)
  await second.close()

  await eventually(() => openStore({ url }).then((store) => store.close()))
  expect(existsSync(join(url, 'run'))).toBe(false)
})

test('a background owner whose folder is removed leaves the next database there alone', async () => {
  const url = await newFolder()
  const client = await connect({ url, embedder: 'none' })
  onTestFinished(() => client.close())
  await client.request('remember', { text: 'old' })

  rmSync(url, { recursive: true })
  const memory = await open({ url, embedder: 'none' })
  await memory.remember({ text: 'new' })

  await eventually(async () => expect((await client.request('list', {})).items).toMatchObject([{ text: 'new' }]))
  expect(await memory.verify()).toMatchObject({ ok: true, entries: 1 })
})

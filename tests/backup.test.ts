import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { hashingEmbedder } from '@cairn/llm/testing'
import { type Cairn, doctor, openMemory, verifyFile } from '@cairn/sdk'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { unmigrate } from '../apps/bench/src/faults/unmigrate.js'
import { backends, open, openForFile, tempDir } from './support/index.js'

const turns = Array.from({ length: 300 }, (_, n) => ({ speaker: 'Ana', text: `parcel p${n}x` }))
const capture = { scope: 'acme', session: 's', turns, requestId: 'first' }

/** Options that keep all of a database's files in a folder of the test's. */
function kept(url, more = {}) {
  const folder = tempDir()
  return { url, checkpoints: { folder: join(folder, 'c') }, backups: { folder: join(folder, 'b'), ...more } }
}

async function snapshotOf(memory) {
  const stats = await memory.stats()
  const { hits, degraded } = await memory.recall({ scope: 'acme', query: 'parcel p7x' })
  return { heads: await memory.heads(), stats, degraded, best: [hits[0].id, hits[0].why.ranks] }
}

describe.each(backends)('$name', (backend) => {
  const path = join(tempDir(), 'memory.cairn')
  let options = null
  let memory: Cairn
  let before = null

  beforeAll(async () => {
    options = kept(await backend.url())
    memory = await openForFile({ ...options, embedder: hashingEmbedder(), worker: false })
    const { ids } = await memory.capture(capture)
    await memory.remember({ scope: 'other', text: 'a kettle' })
    await memory.erase({ id: ids[0] })
    await memory.settle()
    before = await snapshotOf(memory)
    await memory.backup({ path })
  })

  test('a restore brings back the heads, vectors and receipts, and is no truncation', async () => {
    await memory.remember({ scope: 'acme', text: 'after the backup' })
    await memory.remember({ scope: 'newer', text: 'after the backup' })
    await memory.settle()
    await memory.checkpoint()
    const later = await snapshotOf(memory)

    expect(await memory.restore({ latest: true, dryRun: true })).toMatchObject({
      path,
      restored: false,
      entries: 302,
      replaces: { entries: 304 },
    })
    expect(await snapshotOf(memory)).toEqual(later)
    const { safetyBackup } = await memory.restore({ path })

    expect(await snapshotOf(memory)).toEqual(before)
    expect(await memory.verify()).toMatchObject({ ok: true, proof: 'signed', restoredAt: expect.any(String) })
    await memory.capture(capture)
    expect(await memory.heads()).toEqual(before.heads)
    await memory.restore({ path: safetyBackup })
    expect(await snapshotOf(memory)).toEqual(later)
    expect(statSync(path).mode & 0o777).toBe(0o600)
  })

  test.each([
    ['cut off', (bytes) => bytes.subarray(0, -200)],
    ['flipped in one bit', (bytes) => bytes.map((byte, at) => (at === 5000 ? byte ^ 1 : byte))],
    [
      'edited and packed again',
      (bytes) => gzipSync(gunzipSync(bytes).toString().replace('"primary":true', '"primary":false')),
    ],
  ])('a backup that was %s is refused, and changes nothing', async (_, spoil) => {
    const spoilt = join(tempDir(), 'spoilt.cairn')
    writeFileSync(spoilt, spoil(readFileSync(path)))
    const state = [await memory.heads(), await memory.backups()]

    await expect(memory.restore({ path: spoilt })).rejects.toMatchObject({ code: 'FILE_DAMAGED' })
    expect([await memory.heads(), await memory.backups()]).toEqual(state)
  })

  test('a backup taken among writers holds a sound state from between its start and its end', async () => {
    let writing = true
    const writer = (async () => {
      for (let n = 0; writing; n++) {
        const { id } = await memory.remember({ scope: 'acme', text: `note ${n}` })
        await memory.erase({ id })
      }
    })()

    const [written, verified] = await Promise.all([memory.backup(), memory.verify()])
    writing = false
    await writer

    expect(verified.problems).toEqual([])
    expect(await verifyFile({ path: written.path })).toMatchObject({ ok: true, entries: written.entries })
  })

  test('an encrypted backup opens with its passphrase alone, in a drill too', async () => {
    const keeper = await open({
      ...kept(options.url, { passphrase: 'correct horse' }),
      embedder: 'none',
      worker: false,
    })

    const { path: secret, encrypted } = await keeper.backup()

    expect([encrypted, readFileSync(secret, 'latin1').slice(0, 18)]).toEqual([true, 'age-encryption.org'])
    await expect(memory.restore({ path: secret })).rejects.toThrow('encrypted')
    await expect(memory.backup({ encrypt: true })).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
    await expect(verifyFile({ path: secret }, { passphrase: 'wrong' })).rejects.toThrow('passphrase')
    // The scratch database is embedded, so from a server this also crosses Postgres versions.
    expect(await keeper.drill()).toMatchObject({ ok: true, path: secret, memories: (await memory.stats()).memories })
    writeFileSync(secret, readFileSync(secret).subarray(0, -1))
    await expect(keeper.restore({ latest: true })).rejects.toMatchObject({ code: 'FILE_DAMAGED' })
  })

  test('schedules sign and back up by themselves, and prune only scheduled backups', async () => {
    const own = kept(options.url, { everyHours: 1 / 3600 })
    const manual = await (await open({ ...own, embedder: 'none', worker: false })).backup()
    const days = Array.from({ length: 9 }, (_, n) => `2020-01-0${n + 1}T000000.000Z.cairn`)
    for (const name of days.flatMap((day) => [`scheduled-${day}`, `manual-${day}`])) {
      writeFileSync(join(own.backups.folder, name), 'old')
    }

    const worker = await open({ ...own, checkpoints: { ...own.checkpoints, everyMinutes: 0.01 }, embedder: 'none' })

    await vi.waitFor(() => expect(existsSync(join(own.backups.folder, `scheduled-${days[0]}`))).toBe(false), 100_000)
    await vi.waitFor(async () => expect((await worker.verify()).proof).toBe('signed'), 100_000)
    const { items } = await worker.backups()
    expect(items.filter(({ kind }) => kind === 'manual')).toHaveLength(10)
    expect(items.find(({ kind }) => kind === 'scheduled').createdAt > manual.createdAt).toBe(true)
    // A schedule stays with a folder's owner.
    await memory.close()
  })
})

test('an embedded database is backed up before it migrates, and a backup is the way across Postgres versions', async () => {
  const url = await backends[0].url()
  const options = { url, embedder: 'none' }
  const first = await openMemory(options)
  const note = await first.remember({ text: 'kept through it all' })
  await first.close()
  await unmigrate(url)

  const migrated = await openMemory(options)
  expect((await migrated.backups()).items).toMatchObject([{ kind: 'migration' }])
  await migrated.close()

  writeFileSync(join(url, 'pgdata', 'PG_VERSION'), '18\n')
  await expect(openMemory(options)).rejects.toMatchObject({
    hint: expect.stringMatching(/npx cairn-memory@\d.*restore --latest/),
  })
  renameSync(join(url, 'pgdata'), join(url, 'aside'))
  const across = await open(options)
  await across.restore({ latest: true })
  expect(await across.get({ id: note.id })).toEqual(note)
})

test('doctor says what to do, and fixes what is safe', async () => {
  const url = await backends[0].url()
  let broken = true
  const { id, embed } = hashingEmbedder()
  const embedder = { id, embed: (...given) => (broken ? Promise.reject(new Error('down')) : embed(...given)) }
  const statuses = async (fix) => {
    const { checks } = await doctor({ url, embedder, fix })
    for (const { status, hint } of checks) if (status !== 'ok') expect(hint).toMatch(/\w/)
    return Object.fromEntries(checks.map(({ name, status, fixed }) => [name, fixed ? 'fixed' : status]))
  }
  expect(await statuses()).toMatchObject({ database: 'warning' })
  expect(existsSync(url)).toBe(false)
  const memory = await open({ url, embedder, worker: false, onError() {} })
  await memory.remember({ text: 'a kettle' })
  await memory.settle()
  chmodSync(join(url, 'pgdata'), 0o750)
  const sound = { lock: 'ok', database: 'ok', encryption: 'ok', pgvector: 'ok', chain: 'ok' }

  expect(await statuses()).toEqual({
    ...sound,
    permissions: 'problem',
    model: 'warning',
    jobs: 'problem',
    checkpoint: 'warning',
    backup: 'warning',
  })
  expect((await memory.diagnostics()).failed).toMatchObject([{ code: 'MODEL_FAILED', tries: 5 }])
  broken = false
  expect(await statuses(true)).toEqual({
    ...sound,
    permissions: 'fixed',
    model: 'ok',
    jobs: 'fixed',
    checkpoint: 'fixed',
    backup: 'fixed',
  })
  expect(readdirSync(join(url, 'backups'))).toHaveLength(1)
})

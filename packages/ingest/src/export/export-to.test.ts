import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import { CairnError, createBus } from '@cairn/core'
import { expect, test } from 'vitest'
import { folderWith } from '../files.fixture.js'
import { exportTo } from '../index.js'

const entry = (seq, fields) => ({
  seq,
  type: 'recorded',
  memory: `m${seq}`,
  salt: 'ab',
  body: '{"a":"\u2028"}',
  ...fields,
})
const chainOf = (length) => Array.from({ length }, (_, index) => entry(index + 1))
const linesOf = (bytes) =>
  bytes
    .toString()
    .trimEnd()
    .split(/[\n\u2028]/)
    .map((line) => JSON.parse(line))

/** A bare bus that serves some chains, two entries a page. `onPage` runs after each. */
function busOver(chains, onPage = () => {}) {
  const bus = createBus()
  bus.handle('heads', ({ tenant }) => ({
    items: Object.entries(chains)
      .filter(([name]) => name === (tenant ?? name))
      .map(([name, { length }]) => ({ tenant: name, chain: `${name}-id`, seq: length, hash: `h${length}` })),
  }))
  bus.handle('entries', ({ tenant, after }) => {
    const items = chains[tenant].slice(after, after + 2)
    onPage(after)
    return { items }
  })
  bus.handle('list', () => ({ items: [], cursor: null }))
  return bus
}

async function exported(bus, input) {
  const stdout = new PassThrough()
  await exportTo(bus, { path: '-', ...input }, { stdout })
  expect(stdout.writableEnded).toBe(false)
  return linesOf(stdout.read())
}

test('the ledger is a header, each chain between its tenant and its head, and a count', async () => {
  const path = join(folderWith({ 'out.jsonl': 'old' }), 'out.jsonl')
  const seen = []

  const result = await exportTo(
    busOver({ a: chainOf(3), b: chainOf(1) }),
    { path },
    { onProgress: (now) => seen.push(now) },
  )

  expect(linesOf(readFileSync(path))).toEqual([
    { format: 'cairn-ledger', version: 1, exportedAt: expect.any(String) },
    { tenant: { name: 'a', chain: 'a-id' } },
    ...chainOf(3).map((each) => ({ entry: each })),
    { head: { seq: 3, hash: 'h3' } },
    { tenant: { name: 'b', chain: 'b-id' } },
    { entry: entry(1) },
    { head: { seq: 1, hash: 'h1' } },
    { end: { count: 4 } },
  ])
  expect(result).toEqual({ format: 'cairn-ledger', count: 4 })
  expect(seen.at(-1)).toEqual({ count: 4, total: 4 })
  expect(statSync(path).mode & 0o777).toBe(0o600)
})

test('a name that ends in .gz is gzipped, and a link is written through', async () => {
  const folder = folderWith({ 'real.gz': 'old' })
  symlinkSync(join(folder, 'real.gz'), join(folder, 'link.gz'))

  await exportTo(busOver({ a: chainOf(1), b: chainOf(5) }), { path: join(folder, 'link.gz'), tenant: 'a' })

  expect(linesOf(gunzipSync(readFileSync(join(folder, 'real.gz')))).at(-1)).toEqual({ end: { count: 1 } })
  expect(lstatSync(join(folder, 'link.gz')).isSymbolicLink()).toBe(true)
})

test('what is written during an export is left for the next one', async () => {
  const a = chainOf(3)

  const lines = await exported(busOver({ a }, () => a.push(entry(a.length + 1))))

  expect(lines.slice(-3)).toEqual([{ entry: entry(3) }, { head: { seq: 3, hash: 'h3' } }, { end: { count: 3 } }])
})

test('a body that is erased during an export comes with the entry that says so', async () => {
  const a = chainOf(3)
  const erasure = entry(4, { type: 'erased', memory: 'm3' })
  const erase = (after) => after === 0 && a.splice(2, 1, entry(3, { body: null, salt: null }), erasure)

  const lines = await exported(busOver({ a }, erase))

  expect(lines.slice(-3)).toEqual([{ entry: erasure }, { head: { seq: 4, hash: 'h4' } }, { end: { count: 4 } }])
})

test.each(['DATABASE_UNREACHABLE', 'CANCELLED'])(
  'after %s, the old file is as it was and no draft is left',
  async (code) => {
    const folder = folderWith({ 'out.jsonl': 'old' })
    const stop = new AbortController()
    const bus = busOver({ a: chainOf(9) }, (after) => {
      if (after < 4) return
      if (code !== 'CANCELLED') throw new CairnError(code, 'Away.', 'Wait.')
      stop.abort()
    })

    await expect(exportTo(bus, { path: join(folder, 'out.jsonl') }, { signal: stop.signal })).rejects.toMatchObject({
      code,
    })

    expect(readdirSync(folder)).toEqual(['out.jsonl'])
    expect(readFileSync(join(folder, 'out.jsonl'), 'utf8')).toBe('old')
  },
)

test.each([
  [{ path: 'no/such/out.jsonl' }, 'FILE_UNWRITABLE'],
  [{ path: '.' }, 'FILE_UNWRITABLE'],
  [{ tenant: 'typo' }, 'NOT_FOUND'],
  [{ scope: 'typo' }, 'NOT_FOUND'],
  [{ scope: 'a', tenant: 'a' }, 'INVALID_INPUT'],
])('%j fails with %s and leaves no file', async ({ path = 'out.jsonl', ...input }, code) => {
  const folder = folderWith()

  await expect(exportTo(busOver({ a: chainOf(1) }), { ...input, path: join(folder, path) })).rejects.toMatchObject({
    code,
  })
  expect(readdirSync(folder)).toEqual([])
})

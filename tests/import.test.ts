import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Cairn } from '@cairn/sdk'
import { beforeAll, describe, expect, test } from 'vitest'
import { backends, openForFile, tempDir } from './support/index.js'

const jsonl = (lines) => lines.map((line) => `${typeof line === 'string' ? line : JSON.stringify(line)}\n`).join('')
const turn = (id, text, fields) => ({
  id,
  session: 'monday',
  speaker: 'Ana',
  at: '2025-03-03T18:00:00Z',
  text,
  ...fields,
})
const conversation = (length) =>
  Array.from({ length }, (_, n) => turn(`t${n}`, `Remark number ${n}`, { session: `day-${Math.floor(n / 40)}` }))
const sha256 = () => createHash('sha256')

function fileWith(content) {
  const path = join(tempDir(), 'chat.jsonl')
  writeFileSync(path, content)
  return path
}

describe.each(backends)('$name', (backend) => {
  let memory: Cairn
  beforeAll(async () => {
    memory = await openForFile({ url: await backend.url(), embedder: 'none' })
  })

  const listed = async (scope) => (await memory.list({ scope, order: 'oldest', limit: 10_000 })).items

  async function exported(input) {
    const path = join(tempDir(), 'export.jsonl')
    await memory.export({ path, ...input })
    return readFileSync(path, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
  }

  test('a gzipped history is stored in order, can be recalled, and is not added twice', async () => {
    const turns = conversation(1200).with(
      700,
      turn('find', 'The spare key is under the geranium', { session: 'day-17' }),
    )
    const input = { paths: fileWith(gzipSync(jsonl(turns))), scope: 'whole' }

    expect(await memory.import(input)).toEqual({ added: 1200, skipped: 0, problems: [] })
    expect(await memory.import(input)).toEqual({ added: 0, skipped: 1200, problems: [] })

    const { hits } = await memory.recall({ scope: 'whole', query: 'Where is the spare key?' })
    expect(hits[0]).toMatchObject({ key: 'find', kind: 'turn', speaker: 'Ana', at: '2025-03-03T18:00:00.000Z' })
    expect((await listed('whole')).map(({ key }) => key)).toEqual(turns.map(({ id }) => id))
    expect(await memory.verify({ tenant: 'whole' })).toMatchObject({ ok: true, entries: 1200, problems: [] })
  })

  test('bad lines are reported by number, and once repaired are all that a second run adds', async () => {
    const ok = turn(undefined, 'ok')
    const lines = [turn('a', 'one'), '{"id":"b","text":', ok, turn('a', 'two'), turn('c', 'x'.repeat(2 ** 20 + 1)), ok]
    const paths = fileWith(jsonl(lines))

    const first = await memory.import({ paths, scope: 'bad' })
    writeFileSync(paths, jsonl(lines.with(1, ok).with(3, turn('d', 'two')).with(4, turn('c', 'short'))))
    const second = await memory.import({ paths, scope: 'bad' })

    expect(first.added).toBe(3)
    expect(first.problems).toMatchObject([
      { file: paths, line: 2, code: 'INVALID_INPUT' },
      { file: paths, line: 4, code: 'KEY_CONFLICT' },
      { file: paths, line: 5, code: 'LIMIT_EXCEEDED' },
    ])
    expect(second).toEqual({ added: 3, skipped: 3, problems: [] })
    expect((await listed('bad')).filter(({ text }) => text === 'ok')).toHaveLength(3)
  })

  test('a NUL and half a surrogate pair are cleaned before hashing, and the import goes on', async () => {
    const dirty = turn('a', 'nul\0 half\ud83d', { metadata: { 'na\0me': ['\udc00', 'x\0y'] } })
    const input = { paths: fileWith(jsonl([dirty, turn('b', 'after')])), scope: 'dirty' }

    expect(await memory.import(input)).toEqual({ added: 2, skipped: 0, problems: [] })

    expect(await listed('dirty')).toMatchObject([
      { text: 'nul half\ufffd', metadata: { name: ['\ufffd', 'xy'] } },
      { text: 'after' },
    ])
    expect(await memory.import(input)).toEqual({ added: 0, skipped: 2, problems: [] })
    expect(await memory.verify({ tenant: 'dirty' })).toMatchObject({ ok: true, entries: 2 })
  })

  test('two imports of one file at once store each turn once', async () => {
    const input = { paths: fileWith(jsonl(conversation(300))), scope: 'twice' }

    const [a, b] = await Promise.all([memory.import(input), memory.import(input)])

    expect([a.added + b.added, a.skipped + b.skipped]).toEqual([300, 300])
    expect(await listed('twice')).toHaveLength(300)
  })

  test('a cancelled import is finished by the next', async () => {
    const input = { paths: fileWith(jsonl(conversation(2500))), scope: 'stopped' }
    const stop = new AbortController()

    const first = memory.import(input, { signal: stop.signal, onProgress: ({ added }) => added && stop.abort() })
    await expect(first).rejects.toMatchObject({ code: 'CANCELLED' })
    const { added, skipped } = await memory.import(input)

    expect(Math.min(added, skipped)).toBeGreaterThan(0)
    expect(await memory.verify({ tenant: 'stopped' })).toMatchObject({ ok: true, entries: 2500 })
  })

  test('an exported chain can be checked with nothing but SHA-256', async () => {
    await memory.import({
      paths: fileWith(jsonl([turn('a', '汇率\u2028\u009b😀'), ...conversation(1100)])),
      scope: 'proof',
    })
    const [head] = (await memory.heads({ tenant: 'proof' })).items

    const lines = await exported({ tenant: 'proof' })

    let last = '0'.repeat(64)
    for (const { at, chain, commitment, format, memory, prev, seq, type, salt, body } of lines.flatMap(
      ({ entry }) => entry ?? [],
    )) {
      expect([prev, commitment]).toEqual([last, sha256().update(salt, 'hex').update(body).digest('hex')])
      last = sha256().update(JSON.stringify({ at, chain, commitment, format, memory, prev, seq, type })).digest('hex')
    }
    expect(last).toBe(head.hash)
    expect(lines.slice(-2)).toEqual([{ head: { seq: 1101, hash: last } }, { end: { count: 1101 } }])
  })

  test("a scope's export has its memories of every status, and no neighbour's", async () => {
    const scope = 'team/ana'
    await memory.import({ paths: fileWith(jsonl(conversation(250))), scope })
    const old = await memory.remember({ scope, text: 'Ana lives in Porto' })
    await memory.forget({ id: (await memory.supersede({ id: old.id, text: 'Ana lives in Lisbon' })).id })
    await memory.remember({ scope, text: 'Ana is away', expiresAt: '2020-01-01' })
    await memory.remember({ scope: 'team', text: 'The team meets on Mondays' })
    await memory.remember({ scope: 'team/rui', text: 'Rui lives in Faro' })

    const [header, ...lines] = await exported({ scope })

    expect(header).toMatchObject({ format: 'cairn-memories', version: 1, scope })
    expect(lines.slice(-4)).toMatchObject([
      { memory: { id: old.id, status: 'superseded' } },
      { memory: { text: 'Ana lives in Lisbon', status: 'trashed' } },
      { memory: { text: 'Ana is away' } },
      { end: { count: 253 } },
    ])
    expect((await exported({ scope: 'team/**' })).at(-1)).toEqual({ end: { count: 255 } })
  })
})

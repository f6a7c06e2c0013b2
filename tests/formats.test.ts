import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { evidenceKinds, memorySchema, patchTypes, settingsOf, structuralKinds } from '@cairn/core/internal'
import { hashingEmbedder } from '@cairn/llm/testing'
import { createAuthenticator } from '@cairn/sdk'
import { describe, expect, test } from 'vitest'
import { backends, databaseUrl, open, serverDatabase, tempDir, withSql } from './support/index.js'

const formats = join(import.meta.dirname, 'formats')
const releases = readdirSync(formats).filter((name) => /^\d/.test(name))
const linesOf = (release, name) =>
  readFileSync(join(formats, release, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
const scope = 'acme/web'

test('what was saved has every kind, status and type of entry that there is', () => {
  const memories = releases.flatMap((release) => linesOf(release, 'expected.jsonl').slice(1))
  const entries = releases.flatMap((release) => linesOf(release, 'export.jsonl').flatMap(({ entry }) => entry ?? []))
  const kinds = [...evidenceKinds, ...structuralKinds, ...Object.keys(settingsOf(scope, {}).kinds)]
  const lacking = (all, field, among) => all.filter((value) => !among.some((each) => each[field] === value))

  expect(lacking(kinds, 'kind', memories)).toEqual([])
  // An erased memory is left only as entries.
  expect(lacking(memorySchema.shape.status.options, 'status', memories)).toEqual(['erased'])
  expect(lacking(['recorded', 'erased', 'configured', 'cleared', ...patchTypes], 'type', entries)).toEqual([])
})

describe.each(releases)('what format %s stored', (release) => {
  const file = (name) => join(formats, release, name)
  const [{ heads, erased, key, masterKey, publicKey }, ...memories] = linesOf(release, 'expected.jsonl')
  const openAt = (url, more = {}) =>
    open({ url, embedder: hashingEmbedder({ dimensions: 8 }), worker: false, backups: { folder: tempDir() }, ...more })

  async function expectWhole(memory) {
    expect((await memory.heads()).items).toMatchObject(heads)
    expect(await memory.verify({ anchor: file('checkpoints.jsonl'), publicKey })).toMatchObject({
      ok: true,
      proof: 'anchored',
    })
    expect(await Promise.all(memories.map(({ id }) => memory.get({ id })))).toMatchObject(memories)
    expect((await memory.recall({ scope, query: '汇率' })).hits[0]).toMatchObject({ key: 'rate' })
    expect((await memory.list({ scope, tags: ['home'], asOf: '2021-01-01' })).items).toMatchObject([
      { object: 'Porto' },
    ])
    expect((await memory.neighbors({ scope, of: 'Aninhas' })).links).toContainEqual(
      expect.objectContaining({ label: 'owns' }),
    )
    expect(await memory.capture(erased)).toMatchObject({ added: 0 })
    const repeated = memories.find(({ text }) => text === 'One fact')
    expect(await memory.remember({ scope, text: 'One fact' })).toMatchObject({ id: repeated.id })
    await memory.remember({ scope, text: 'The chain goes on' })
    expect(await memory.verify({ tenant: 'acme' })).toMatchObject({ ok: true })
  }

  async function expectOperational(memory) {
    const { principal } = await createAuthenticator(memory)({ bearer: key })
    expect(principal).toMatchObject({ id: 'user:bo', grants: [{ scope, role: 'reviewer' }] })
    expect(await memory.strength({ id: memories.find(({ pinned }) => pinned).id })).toMatchObject({ helpful: 1 })
  }

  test('opens from an export', async () => {
    const memory = await openAt(await backends.at(-1).url())

    expect(await memory.import({ paths: file('export.jsonl') })).toMatchObject({ problems: [] })

    await expectWhole(memory)
  })

  test('opens from a backup, in an embedded database', async () => {
    const memory = await openAt('memory://')

    await memory.restore({ path: file('backup.gz') })

    await expectWhole(memory)
    await expectOperational(memory)
  })

  test.runIf(databaseUrl).for([
    ['database.sql', undefined],
    ['encrypted.sql', { key: masterKey }],
  ])('opens from the tables and rows of %s', async ([script, encryption]) => {
    const url = await serverDatabase()
    await withSql(url, (sql) => sql(readFileSync(file(script), 'utf8')))

    const memory = await openAt(url, { encryption })

    expect(await memory.recall({ scope, query: 'refunds' })).toMatchObject({ degraded: [] })
    await expectWhole(memory)
    await expectOperational(memory)
  })
})

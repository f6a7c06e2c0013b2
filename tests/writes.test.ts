// With reads.test.ts, the contract that every kind of database passes.
import { hashingEmbedder } from '@cairn/llm/testing'
import type { Cairn } from '@cairn/sdk'
import { beforeAll, describe, expect, test } from 'vitest'
import { contractBackends } from './support/server.js'

const code = (code) => expect.objectContaining({ name: 'CairnError', code, hint: expect.stringMatching(/\w/) })
const texts = ({ items, hits }) => (items ?? hits).map(({ text }) => text)

describe.each(contractBackends)('$name', (backend) => {
  let memory: Cairn
  const entriesOf = async (tenant) => (await memory.heads({ tenant })).items[0]?.seq ?? 0

  beforeAll(async () => {
    memory = await backend.open({ embedder: hashingEmbedder(), author: 'user:tester' })
  })

  test('a claim comes back with every field it was given', async () => {
    const given = {
      scope: 'fields/a',
      kind: 'decision',
      text: `It's "Postgres"; -- not $1 \\ 🙂`,
      key: 'database',
      title: 'Database',
      tags: ['infra', '{odd,"tag"}', 'NULL'],
      metadata: { ticket: 7, nested: { list: [1, null, 'x'] } },
      at: '2024-02-29T23:59:59.123Z',
      importance: 0.7,
      pinned: true,
    }

    const made = await memory.remember(given)

    expect(made).toMatchObject({ ...given, status: 'active', trust: 'stated', author: 'user:tester', version: 1 })
    expect(await memory.get({ id: made.id })).toStrictEqual(made)
    expect(texts(await memory.list({ scope: 'fields/a', tags: ['{odd,"tag"}', 'NULL'] }))).toEqual([given.text])
  })

  test('the same text remembered twice at once is one memory', async () => {
    const both = await Promise.all([1, 2].map(() => memory.remember({ scope: 'twice', text: 'Sam likes tea' })))

    expect(both[0].id).toBe(both[1].id)
    expect(await entriesOf('twice')).toBe(1)
  })

  test('going back to an earlier text under a key makes a third version', async () => {
    let last = null
    for (const city of ['Porto', 'Lisbon', 'Porto']) {
      last = await memory.remember({ scope: 'home', key: 'home', text: `lives in ${city}` })
    }

    const { items } = await memory.history({ id: last.id })

    expect(texts(await memory.list({ scope: 'home' }))).toEqual(['lives in Porto'])
    expect(items.map(({ text, status }) => `${text}: ${status}`)).toEqual([
      'lives in Porto: superseded',
      'lives in Lisbon: superseded',
      'lives in Porto: active',
    ])
    expect(items[2].moves).toEqual([expect.objectContaining({ by: 'user:tester', rule: 'stated-by-caller' })])
  })

  test('a write repeated under its request id is applied once, and the id serves no other', async () => {
    const capture = { scope: 'retry', session: 's', turns: [{ speaker: 'Ana', text: 'hello' }], requestId: 'r1' }

    const first = await memory.capture(capture)

    expect(await memory.capture(capture)).toEqual(first)
    await expect(memory.capture({ ...capture, session: 'other' })).rejects.toEqual(code('REQUEST_ID_REUSED'))
    expect(await entriesOf('retry')).toBe(1)
  })

  test('turns are known by session and key, never by their words', async () => {
    const capture = (session, ...turns) => memory.capture({ scope: 'turns', session, turns })
    const yes = { speaker: 'Ana', text: 'yes', key: '1' }

    expect(await capture('a', yes, { ...yes, key: '2' })).toMatchObject({ added: 2, skipped: 0 })
    expect(await capture('a', yes, { ...yes, key: '3' })).toMatchObject({ added: 1, skipped: 1 })
    expect(await capture('b', yes)).toMatchObject({ added: 1 })
    await expect(capture('a', { ...yes, key: '4' }, { ...yes, text: 'no' })).rejects.toEqual(code('KEY_CONFLICT'))
    expect(await entriesOf('turns')).toBe(4)
  })

  test('superseding retires the old version, and recovering brings it back', async () => {
    const old = await memory.remember({ scope: 'sup', text: 'Deploys are on Friday', tags: ['ops'] })

    const now = await memory.supersede({ id: old.id, text: 'Deploys are on Tuesday' })

    expect(now).toMatchObject({ tags: ['ops'], parents: [old.id], version: 2 })
    expect(texts(await memory.recall({ scope: 'sup', query: 'deploys' }))).toEqual([now.text])
    await expect(memory.supersede({ id: old.id, text: 'Never' })).rejects.toEqual(code('INVALID_STATE'))
    await memory.recover({ id: old.id })
    expect(texts(await memory.recall({ scope: 'sup', query: 'deploys' }))).toEqual([old.text])
  })

  test('a forgotten memory takes no place among the nearest, and can be recovered', async () => {
    const blue = await memory.remember({ scope: 'colour', text: 'blue' })
    await memory.settle()
    await memory.forget({ id: blue.id })
    await memory.remember({ scope: 'colour', text: 'red' })
    const nearest = () => memory.recall({ scope: 'colour', query: 'blue', limit: 1 })

    expect(texts(await nearest())).toEqual(['red'])
    await memory.recover({ id: blue.id })
    expect(texts(await nearest())).toEqual(['blue'])
  })

  test('an update changes what is found, and can insist on a version', async () => {
    const { id } = await memory.remember({ scope: 'upd', text: 'a note', tags: ['walrus'], importance: 0.2 })
    const matched = async (query) => (await memory.recall({ scope: 'upd', query })).hits.flatMap(({ why }) => why.terms)
    expect(await matched('walrus')).toHaveLength(1)

    const updated = await memory.update({ id, tags: ['heron'], importance: null, expectedVersion: 1 })

    expect(updated).toMatchObject({ tags: ['heron'], version: 2 })
    expect(updated).not.toHaveProperty('importance')
    expect(await matched('walrus')).toHaveLength(0)
    expect(await matched('heron')).toHaveLength(1)
    await expect(memory.update({ id, pinned: true, expectedVersion: 1 })).rejects.toEqual(code('VERSION_CONFLICT'))
  })

  test('interleaved writes for two tenants stay apart', async () => {
    const written = (scope) => Array.from({ length: 50 }, (_, n) => `note ${n} of ${scope}`)
    const tenants = ['north', 'south']

    await Promise.all(
      written('').flatMap((_, n) => tenants.map((scope) => memory.remember({ scope, text: written(scope)[n] }))),
    )

    for (const scope of tenants) {
      const listed = texts(await memory.list({ scope, limit: 200, order: 'oldest' }))
      // Requests that travel side by side arrive in any order.
      const inOrder = (all) => (backend.name === 'remote' ? all.toSorted() : all)
      expect(inOrder(listed)).toEqual(inOrder(written(scope)))
      expect(texts(await memory.recall({ scope, query: 'note', limit: 200 })).sort()).toEqual(written(scope).sort())
      expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true, entries: 50, problems: [] })
    }
  })

  test('a move takes keys, terms and vectors along', async () => {
    const turns = Array.from({ length: 600 }, (_, n) => ({ speaker: 'Ana', text: `parcel number p${n}x`, key: `${n}` }))
    await memory.capture({ scope: 'mv/old/deep', session: 's', turns })
    await memory.settle()
    const find = (scope) => memory.recall({ scope, query: 'parcel number p7x', limit: 1 })
    const [before] = (await find('mv/old/deep')).hits

    expect(await memory.move({ from: 'mv/old/**', to: 'mv/new' })).toEqual({ count: 600 })

    expect(await find('mv/new/deep')).toMatchObject({
      hits: [{ id: before.id, scope: 'mv/new/deep', why: { ranks: { keyword: 1, vector: 1 } } }],
      degraded: [],
    })
    expect((await find('mv/old/deep')).hits).toEqual([])
    expect(await memory.capture({ scope: 'mv/new/deep', session: 's', turns })).toMatchObject({ added: 0 })
    expect((await memory.stats({ scope: 'mv/**' })).embedders).toMatchObject([{ embedded: 600, pending: 0 }])
    await expect(memory.move({ from: 'mv/new', to: 'other' })).rejects.toEqual(code('INVALID_SCOPE'))
  })

  test("a scope's language and kinds hold below it, for what is there already too", async () => {
    await memory.remember({ scope: 'lang/berlin', text: 'Die Häuser sind alt' })
    const matched = async () => (await memory.recall({ scope: 'lang/berlin', query: 'Haus' })).hits[0]?.why.terms ?? []
    const recipe = { scope: 'lang/berlin', kind: 'recipe', text: 'Salz' }
    expect(await matched()).toEqual([])
    await expect(memory.remember(recipe)).rejects.toEqual(code('INVALID_INPUT'))

    await memory.configure({ scope: 'lang', language: 'german', kinds: { recipe: { merge: false } } })

    expect(await matched()).toHaveLength(1)
    expect((await memory.remember(recipe)).id).not.toBe((await memory.remember(recipe)).id)
  })

  test.each([
    ['a wrong field', { text: 'x', txet: 'x' }, 'INVALID_INPUT'],
    ['empty text', { text: ' \n' }, 'INVALID_INPUT'],
    ['a bad scope', { text: 'x', scope: 'bad//a' }, 'INVALID_SCOPE'],
    ['a subtree', { text: 'x', scope: 'bad/**' }, 'INVALID_SCOPE'],
    ['a day that does not exist', { text: 'x', at: '2025-02-30' }, 'INVALID_INPUT'],
    ['too much text', { text: 'x'.repeat(1024 * 1024 + 1) }, 'LIMIT_EXCEEDED'],
    ['too deep a scope', { text: 'x', scope: 'bad/2/3/4/5/6/7/8/9' }, 'LIMIT_EXCEEDED'],
    ['a source that does not exist', { text: 'x', sources: ['nothing'] }, 'NOT_FOUND'],
  ])('%s is refused with a code, and nothing is written', async (_, input, expected) => {
    await expect(memory.remember({ scope: 'bad', ...input })).rejects.toEqual(code(expected))
    expect(await entriesOf('bad')).toBe(0)
  })

  test('the longest text and labels are kept whole', async () => {
    const noise = (length) =>
      Array.from({ length }, (_, n) => String.fromCodePoint(0x4e00 + ((n * 7919) % 20000))).join('')
    const [label, text] = [noise(1024), 'word '.repeat(209_000)]

    const { id } = await memory.remember({
      scope: `long/${noise(250)}`,
      text,
      key: label,
      session: label,
      tags: [label],
    })

    expect(await memory.get({ id })).toMatchObject({ text, key: label })
    expect((await memory.list({ scope: 'long/**', session: label })).items).toHaveLength(1)
  })

  test('after all that, every chain verifies', async () => {
    expect(await memory.verify()).toMatchObject({ ok: true, problems: [] })
  })
})

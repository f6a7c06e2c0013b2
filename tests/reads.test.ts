// With writes.test.ts, the contract that every kind of database passes.
import { setTimeout } from 'node:timers/promises'
import { hashingEmbedder } from '@cairn/llm/testing'
import type { Cairn } from '@cairn/sdk'
import { beforeAll, describe, expect, test } from 'vitest'
import { contractBackends } from './support/server.js'

const texts = ({ items, hits }) => (items ?? hits).map(({ text }) => text).sort()

describe.each(contractBackends)('$name', (backend) => {
  let memory: Cairn

  beforeAll(async () => {
    memory = await backend.open({ embedder: hashingEmbedder() })
    for (const scope of ['acme', 'acme/web', 'acme/web/ana', 'acme/web-2', 'acme/w_b', 'acme/api', 'acme2']) {
      await memory.remember({ scope, text: `rule of ${scope}` })
    }
    const scope = 'filters'
    await memory.remember({
      scope,
      text: 'item a',
      tags: ['x', 'y'],
      at: '2024-01-01',
      metadata: { n: 1, o: { p: [1, 2] } },
    })
    await memory.remember({ scope, text: 'item b', tags: ['y'], at: '2024-02-01', kind: 'note', metadata: { n: '1' } })
    await memory.remember({ scope, text: 'item c', at: '2024-01-01', expiresAt: '2024-06-01' })
    await memory.capture({ scope, session: 's1', turns: [{ speaker: 'Ana', text: 'item d', at: '2024-03-01' }] })
    await memory.capture({ scope, session: 's2', turns: [{ speaker: 'Bo', text: 'item e', at: '2024-04-01' }] })
  })

  test('a recall sees its scope and the ancestors, and a listing only what it names', async () => {
    const rules = (...scopes) => scopes.map((scope) => `rule of ${scope}`)
    const recalled = async (scope) => texts(await memory.recall({ scope, query: 'rule' }))

    expect(await recalled('acme/web')).toEqual(rules('acme', 'acme/web'))
    expect(await recalled('acme/web/**')).toEqual(rules('acme', 'acme/web', 'acme/web/ana'))
    expect(await recalled('acme/w_b/**')).toEqual(rules('acme', 'acme/w_b'))
    expect(await recalled('nobody')).toEqual([])
    expect(texts(await memory.list({ scope: 'acme/web' }))).toEqual(rules('acme/web'))
    expect(texts(await memory.list({ scope: 'acme/web/**' }))).toEqual(rules('acme/web', 'acme/web/ana'))
  })

  test.each([
    [{}, 'abde'],
    [{ kind: 'note' }, 'b'],
    [{ kind: ['note', 'turn'] }, 'bde'],
    [{ tags: ['x', 'y'] }, 'a'],
    [{ anyTags: ['x', 'y'] }, 'ab'],
    [{ speaker: 'Ana' }, 'd'],
    [{ session: ['s2', 's3'] }, 'e'],
    [{ since: '2024-02-01', until: '2024-04-01' }, 'bd'],
    [{ metadata: { n: 1 } }, 'a'],
    [{ metadata: { o: { p: [2] } } }, 'a'],
    [{ metadata: { o: { p: [3] } } }, ''],
    [{ asOf: '2024-02-15' }, 'abc'],
    [{ status: 'active' }, 'abcde'],
    [{ status: 'trashed' }, ''],
  ])('the filter %j means the same to list and recall', async (filter, letters) => {
    const expected = [...letters].map((letter) => `item ${letter}`)

    expect(texts(await memory.list({ scope: 'filters', ...filter }))).toEqual(expected)
    expect(texts(await memory.recall({ scope: 'filters', query: 'item', ...filter }))).toEqual(expected)
  })

  test('what was true then differs from what was known then', async () => {
    const scope = 'times'
    const porto = await memory.remember({ scope, key: 'home', text: 'home: Porto', at: '2020-01-01' })
    await setTimeout(5)
    await memory.remember({ scope, key: 'home', text: 'home: Lisbon', at: '2022-01-01' })
    const read = async (filter) => texts(await memory.recall({ scope, query: 'home', ...filter }))

    expect(await read({ asOf: '2021-12-31T23:59:59.999Z' })).toEqual(['home: Porto'])
    expect(await read({ asOf: '2022-01-01' })).toEqual(['home: Lisbon'])
    expect(await read({ asOf: '2023-01-01', knownAt: porto.recordedAt })).toEqual(['home: Porto'])
    expect(await read({ knownAt: '2023-01-01' })).toEqual([])
    expect((await memory.list({ scope, knownAt: porto.recordedAt })).items).toEqual([porto])
  })

  test.each(['newest', 'oldest'])('pages from the %s hold each memory once', async (order) => {
    const whole = await memory.list({ scope: 'acme/**', order })
    const paged = []
    let cursor = null
    do {
      const page = await memory.list({ scope: 'acme/**', order, limit: 2, cursor })
      paged.push(...page.items)
      cursor = page.cursor
    } while (cursor)

    expect(paged).toEqual(whole.items)
    expect(paged).toHaveLength(6)
    expect(paged[0].scope).toBe(order === 'oldest' ? 'acme' : 'acme/api')
  })

  test('scopes and stats count what is held', async () => {
    await memory.forget({ id: (await memory.remember({ scope: 'counts/a', text: 'gone' })).id })
    await memory.remember({ scope: 'counts/a', text: 'kept', kind: 'note' })
    await memory.remember({ scope: 'counts/b', text: 'kept' })
    await memory.settle()

    expect((await memory.scopes({ scope: 'counts' })).items).toMatchObject([
      { scope: 'counts/a', active: 1, total: 2 },
      { scope: 'counts/b', active: 1, total: 1 },
    ])
    expect(await memory.stats({ scope: 'counts/**' })).toEqual({
      memories: 2,
      byKind: { fact: 1, note: 1 },
      byStatus: { active: 2, trashed: 1 },
      scopes: 2,
      tenants: 1,
      entries: 4,
      embedders: [{ id: 'hashing@384', primary: true, embedded: 3, pending: 0 }],
      jobs: { queued: 0, failed: 0 },
    })
  })

  test('counts follow a memory through each change, and a scope was last changed by what is still in it', async () => {
    const counted = async () => {
      const { byStatus } = await memory.stats({ scope: 'tally/**' })
      const { items } = await memory.scopes({ scope: 'tally' })
      return [byStatus, ...items.map(({ scope, active, total }) => `${scope} ${active}/${total}`)]
    }
    const changedAt = async () => (await memory.scopes({ scope: 'tally/a' })).items[0].updatedAt
    const old = await memory.remember({ scope: 'tally/a', text: 'first', at: '1969-12-31T12:00:00Z' })
    const secret = await memory.remember({ scope: 'tally/a', text: 'second', purposes: ['care', 'billing'] })
    expect(await changedAt()).toBe(secret.recordedAt)
    await setTimeout(2)
    await memory.forget({ id: old.id })
    const forgottenAt = (await memory.history({ id: old.id })).items[0].moves.at(-1).at
    expect(await changedAt()).toBe(forgottenAt)
    const next = await memory.supersede({ id: secret.id, text: 'third' })
    expect(await counted()).toEqual([{ active: 1, superseded: 1, trashed: 1 }, 'tally/a 1/3'])

    await memory.erase({ id: next.id })
    expect(await counted()).toEqual([{ trashed: 1 }, 'tally/a 0/1'])
    expect(await changedAt()).toBe(forgottenAt)
    await memory.recover({ id: old.id })
    await memory.move({ from: 'tally/a', to: 'tally/b' })
    expect(await counted()).toEqual([{ active: 1 }, 'tally/b 1/1'])
    expect(await memory.verify({ tenant: 'tally' })).toMatchObject({ ok: true })
  })

  test('a listing can start after a memory, in either order', async () => {
    const turns = ['one', 'two', 'three', 'four'].map((text) => ({ speaker: 'Ana', text }))
    const { ids } = await memory.capture({ scope: 'around', session: 'monday', turns })
    const after = async (order) => (await memory.list({ scope: 'around', after: ids[1], order })).items

    expect(await after('oldest')).toMatchObject([{ text: 'three' }, { text: 'four' }])
    expect(await after('newest')).toMatchObject([{ text: 'one' }])
    await expect(memory.list({ scope: 'elsewhere', after: ids[1] })).rejects.toMatchObject({ code: 'NOT_FOUND' })
  })

  test('growth has every day, and counts what is active on top of what came before', async () => {
    const ago = (days) => new Date(Date.now() - days * 86_400_000).toISOString()
    const said = (days, text) => memory.remember({ scope: 'grown/ana', text, at: ago(days) })
    await Promise.all([said(400, 'long ago'), said(2, 'lately'), said(2, 'also lately')])
    await memory.forget({ id: (await said(1, 'forgotten')).id })

    const { items } = await memory.growth({ scope: 'grown/**', days: 4 })

    expect(items.map(({ added, total }) => `${added}/${total}`)).toEqual(['0/1', '2/3', '0/3', '0/3'])
    expect(items[1].day).toBe(ago(2).slice(0, 10))
  })

  test('what does not exist is not found', async () => {
    for (const read of [memory.get({ id: 'x' }), memory.history({ id: 'x' }), memory.verify({ tenant: 'x' })].map((p) =>
      p.catch((e) => e),
    )) {
      expect(await read).toMatchObject({ code: 'NOT_FOUND' })
    }
    await expect(memory.list({ cursor: "1' or" })).rejects.toMatchObject({ code: 'INVALID_INPUT' })
  })
})

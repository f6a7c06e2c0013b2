import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { backends, openForFile, tempDir } from './support/index.js'

const texts = ({ items }) => items.map(({ text }) => text)
const lives = (scope, subject, object) => ({
  scope,
  text: `${subject} lives in ${object}`,
  subject,
  predicate: 'lives in',
  object,
})

describe.each(backends)('$name', async ({ url }) => {
  const memory = await openForFile({ url: await url(), embedder: 'none' })
  const chain = async (scope, ...names) => {
    for (const [index, to] of names.slice(1).entries()) await memory.link({ scope, from: names[index], to })
  }

  test('an entity is one under any of its names, however many make it at once', async () => {
    const made = await Promise.all(
      ['Inês Silva', 'Inês Silva', 'INES SILVA'].map((name) => memory.addEntity({ scope: 'a', name })),
    )
    const { id } = await memory.addEntity({
      scope: 'a',
      name: 'ines  SILVA',
      aliases: ['Nes', '伊内斯'],
      tags: ['person'],
    })

    expect(made.map((entity) => entity.id)).toEqual([id, id, id])
    for (const name of ['NES', '伊内斯', 'Inês Silva']) {
      expect((await memory.entities({ scope: 'a/below', name })).items).toMatchObject([{ id, tags: ['person'] }])
    }
    expect(texts(await memory.entities({ scope: 'a', name: 'Silva' }))).toEqual([])
    await expect(memory.addEntity({ scope: 'a', name: 'Other', aliases: 'nes' })).rejects.toMatchObject({
      code: 'KEY_CONFLICT',
    })
    expect(await memory.addEntity({ scope: 'a', name: 'Nes', dropAliases: 'nes' })).toMatchObject({
      id,
      aliases: ['伊内斯'],
    })
    expect(texts(await memory.entities({ scope: 'a', name: 'Nes' }))).toEqual([])
  })

  test('admitted claims are linked to their subject and object, and keep their version', async () => {
    const claim = await memory.remember(lives('b', 'Ana', 'Porto'))
    await memory.remember(lives('b', 'Rui', 'porto'))
    await memory.remember({ scope: 'b', text: 'Ana is 34', subject: 'ana', predicate: 'age', object: '34' })
    const waiting = await memory.propose(lives('b', 'Eva', 'Faro'))
    await memory.settle()

    // Whichever job comes first gives an entity its spelling.
    const folded = (page) => texts(page).map((text) => text.toLowerCase())
    expect(folded(await memory.entities({ scope: 'b' })).sort()).toEqual(['ana', 'porto', 'rui'])
    expect(folded(await memory.path({ scope: 'b', from: 'Ana', to: 'Rui' }))).toEqual([
      'ana',
      'ana lives in porto',
      'porto',
      'rui lives in porto',
      'rui',
    ])
    await memory.update({ id: claim.id, pinned: true, expectedVersion: claim.version })
    await memory.review({ id: waiting.id, verdict: 'approve' })
    await memory.settle()
    expect((await memory.entities({ scope: 'b', name: 'Faro' })).items).toMatchObject([{ trust: 'derived' }])
    expect(await memory.addEntity({ scope: 'b', name: 'faro' })).toMatchObject({ text: 'Faro', trust: 'stated' })
    expect(await memory.verify({ tenant: 'b' })).toMatchObject({ ok: true })
  })

  test('links made at once all hold, a repeat writes nothing, and unlink takes one away', async () => {
    await memory.addEntity({ scope: 'c', name: 'Hub' })
    const names = Array.from({ length: 12 }, (_, index) => `Spoke ${index}`)
    await Promise.all(
      names.map((to) => memory.link({ scope: 'c', from: 'Hub', to, type: 'depends_on', label: 'needs' })),
    )
    const heads = await memory.heads({ tenant: 'c' })
    await memory.link({ scope: 'c', from: 'hub', to: 'spoke 3', type: 'depends_on' })

    expect(await memory.heads({ tenant: 'c' })).toEqual(heads)
    expect((await memory.unlink({ scope: 'c', from: 'Hub', to: 'Spoke 3' })).removed).toMatchObject([
      { label: 'needs' },
    ])
    expect((await memory.neighbors({ scope: 'c', of: 'Hub' })).links).toHaveLength(11)
    expect(texts(await memory.neighbors({ scope: 'c', of: 'Hub', direction: 'in' }))).toEqual(['Hub'])
    expect(texts(await memory.neighbors({ scope: 'c', of: 'Hub', types: ['related'] }))).toEqual(['Hub'])
    for (const [input, code] of [
      [{ from: 'Hub', to: 'hub' }, 'INVALID_INPUT'],
      [{ from: 'Hub', to: 'kqzvhtmbxwrndfgcjps' }, 'NOT_FOUND'],
      [{ from: 'Hub', to: 'New', scope: 'c/below' }, 'INVALID_SCOPE'],
    ]) {
      await expect(memory.link({ scope: 'c', ...input })).rejects.toMatchObject({ code })
    }
  })

  test('a walk never passes through what its scope cannot see, or what is not active', async () => {
    for (const name of ['Left', 'Right']) await memory.addEntity({ scope: 'd', name })
    for (const to of ['Left', 'Right']) await memory.link({ scope: 'd/ana', from: 'Bridge', to })
    const between = async (scope) => texts(await memory.path({ scope, from: 'Left', to: 'Right' }))
    const [bridge] = (await memory.entities({ scope: 'd/ana', name: 'Bridge' })).items

    for (const scope of ['d/ana', 'd/**']) expect(await between(scope)).toEqual(['Left', 'Bridge', 'Right'])
    for (const scope of ['d', 'd/rui']) {
      expect(await between(scope)).toEqual([])
      expect(await memory.neighbors({ scope, of: 'Left', hops: 3 })).toMatchObject({ items: [{}], truncated: false })
    }
    for (const scope of ['d/rui', 'elsewhere']) {
      await expect(memory.neighbors({ scope, of: bridge.id })).rejects.toMatchObject({ code: 'NOT_FOUND' })
    }
    await memory.forget({ id: bridge.id })
    expect(await between('d/ana')).toEqual([])
  })

  test("a private claim, its entities and the way through it are their owner's alone", async () => {
    const as = (id, name, input) =>
      memory.request(name, { scope: 'p', ...input }, { principal: { id, grants: [{ scope: 'p', role: 'writer' }] } })
    for (const name of ['Ana', 'Porto']) await memory.addEntity({ scope: 'p', name })
    for (const city of ['Porto', 'Hideout'])
      await as('ana', 'remember', { ...lives('p', 'Ana', city), private: true, predicate: 'likes' })
    await memory.settle()

    expect((await as('ana', 'neighbors', { of: 'Ana', hops: 2 })).items).toHaveLength(5)
    expect(texts(await as('rui', 'neighbors', { of: 'Ana', hops: 2 }))).toEqual(['Ana'])
    expect(texts(await as('rui', 'path', { from: 'Ana', to: 'Porto' }))).toEqual([])
    expect(texts(await as('rui', 'entities', { name: 'Hideout' }))).toEqual([])
    expect(texts(await as('rui', 'profile', { of: 'Ana' }))).toEqual([])
  })

  test('a hub takes no more than its share of a walk', async () => {
    await chain('e', 'Start', 'Hub')
    await chain('e', 'Start', 'Quiet', 'Further')
    await Promise.all(Array.from({ length: 30 }, (_, n) => memory.link({ scope: 'e', from: `Fan ${n}`, to: 'Hub' })))

    const walk = await memory.neighbors({ scope: 'e', of: 'Start', hops: 2, fanOut: 5 })

    expect(walk.truncated).toBe(true)
    expect(texts(walk)).toContain('Further')
    expect(walk.items).toHaveLength(9)
    expect((await memory.neighbors({ scope: 'e', of: 'Hub', limit: 30 })).truncated).toBe(true)
    expect((await memory.neighbors({ scope: 'e', of: 'Hub', limit: 31 })).truncated).toBe(false)
  })

  test('on a random graph (seed 7), walks agree with a plain breadth-first search', async () => {
    let seed = 7
    const random = (below) => {
      seed = (seed * 48_271) % 2_147_483_647
      return seed % below
    }
    const edges = Array.from({ length: 36 }, () => [`n${random(20)}`, `n${random(20)}`]).filter(([a, b]) => a !== b)
    await Promise.all(
      edges.flatMap(([from, to]) => ['related', 'causes'].map((type) => memory.link({ scope: 'f', from, to, type }))),
    )
    for (const [start, direction] of edges.slice(0, 6).map(([from], n) => [from, ['both', 'out', 'in'][n % 3]])) {
      const ways = [
        ...(direction === 'in' ? [] : edges),
        ...(direction === 'out' ? [] : edges.map((e) => e.toReversed())),
      ]
      const distances = new Map([[start, 0]])
      for (const [node, hops] of distances) {
        for (const [from, to] of ways) if (from === node && !distances.has(to)) distances.set(to, hops + 1)
      }
      const near = new Map([...distances].filter(([, hops]) => hops <= 3))
      const limit = Math.max(1, near.size - 1)

      const { items, truncated } = await memory.neighbors({ scope: 'f', of: start, hops: 3, direction, limit })

      expect([new Map(items.map(({ text, hops }) => [text, hops])), truncated]).toEqual([near, false])
      for (const [, to] of edges.slice(-4)) {
        const { links } = await memory.path({ scope: 'f', from: start, to, direction, hops: 12 })
        expect(links).toHaveLength(distances.get(to) ?? 0)
      }
    }
  })

  test('a merged or renamed entity leaves its names and links to its successor', async () => {
    await memory.remember(lives('g', 'A. Silva', 'Porto'))
    await memory.settle()
    await chain('g', 'Ana', 'Billing')
    await chain('g', 'A. Silva', 'Chess')

    const { id } = await memory.mergeEntities({ scope: 'g', from: 'A. Silva', into: 'Ana' })
    const around = async () => texts(await memory.neighbors({ scope: 'g', of: 'a. silva' })).sort()

    expect(await around()).toEqual(['A. Silva lives in Porto', 'Ana', 'Billing', 'Chess'])
    expect(await memory.mergeEntities({ scope: 'g', from: 'A. Silva', into: 'Ana' })).toMatchObject({
      id,
      aliases: ['A. Silva'],
    })
    await memory.supersede({ id, text: 'Ana Costa' })
    expect(await memory.settle()).toEqual({ queued: 0, failed: 0 })
    expect(await around()).toEqual(['A. Silva lives in Porto', 'Ana Costa', 'Billing', 'Chess'])
    expect(await memory.verify({ tenant: 'g' })).toMatchObject({ ok: true })
  })

  test('tidy archives drawn orphans and merges twins, and a recovered claim brings its entity back', async () => {
    const claim = await memory.remember(lives('h', 'Ana', 'Porto'))
    await memory.remember(lives('h/old', 'ana', 'Faro'))
    await memory.remember(lives('h/other', 'Rui', 'Faro'))
    await memory.addEntity({ scope: 'h', name: 'Made by hand' })
    await memory.settle()
    await memory.forget({ id: claim.id })
    await memory.move({ from: 'h/other', to: 'h/old' })

    const dry = await memory.tidy({ scope: 'h/**', dryRun: true })
    const done = await memory.tidy({ scope: 'h/**' })

    for (const { orphans, merged } of [dry, done])
      expect([texts(orphans), texts(merged)]).toEqual([['Porto'], ['Faro']])
    expect(texts(await memory.path({ scope: 'h/old', from: 'Ana', to: 'Rui' }))).toHaveLength(5)
    expect(texts(await memory.entities({ scope: 'h' }))).not.toContain('Porto')
    await memory.recover({ id: claim.id })
    await memory.settle()
    expect(texts(await memory.neighbors({ scope: 'h', of: 'Porto' }))).toEqual(['Porto', claim.text])
  })

  test('links are suggested by name and by shared neighbours, until they are made', async () => {
    await memory.addEntity({ scope: 'i', name: 'Postgres', aliases: 'the main database' })
    await memory.addEntity({ scope: 'i', name: 'C' })
    const { id } = await memory.remember({ scope: 'i', text: "The main database's driver is written in C++" })
    await chain('i', 'Ana', 'Billing', 'Rui', 'Chess', 'Ana')
    const suggested = async (of) =>
      (await memory.suggestions({ scope: 'i', of })).items.map(({ from, to, reason }) => [from.id, to.text, reason])

    for (const of of [undefined, id, 'postgres']) expect(await suggested(of)).toEqual([[id, 'Postgres', 'named']])
    expect(await suggested('Ana')).toEqual([[expect.any(String), 'Rui', 'shared-neighbors']])
    await memory.link({ scope: 'i', from: id, to: 'Postgres', type: 'mentions' })
    expect(await suggested(id)).toEqual([])
  })

  test('an exported graph has both ends of every edge, and only the evidence that is linked', async () => {
    const turns = ['I moved to Porto', 'Nice weather'].map((text) => ({ speaker: 'Ana', text }))
    const { ids } = await memory.capture({ scope: 'j', session: 's', turns })
    await memory.remember({ ...lives('j', 'Ana', 'Porto'), sources: [ids[0]] })
    await memory.settle()
    await memory.forget({ id: (await memory.link({ scope: 'j', from: 'Ana', to: 'Gone' })).to })
    const [graphml, cypher] = ['graphml', 'cypher'].map((extension) => join(tempDir(), `j.${extension}`))

    expect(await memory.export({ scope: 'j', path: graphml })).toEqual({ format: 'graphml', count: 4 })
    await memory.export({ scope: 'j', path: cypher })

    expect(readFileSync(graphml, 'utf8').match(/<edge /g)).toHaveLength(3)
    expect(readFileSync(cypher, 'utf8').match(/`\w+`/g)).toEqual(['`SOURCE`', '`SUBJECT`', '`OBJECT`'])
    await expect(memory.export({ path: cypher })).rejects.toMatchObject({ code: 'INVALID_INPUT' })
    await expect(memory.export({ scope: 'nowhere', path: cypher })).rejects.toMatchObject({ code: 'NOT_FOUND' })
  })
})

import { setTimeout } from 'node:timers/promises'
import { hashingEmbedder } from '@cairn/llm/testing'
import type { Cairn } from '@cairn/sdk'
import { encode } from 'gpt-tokenizer'
import { beforeAll, describe, expect, test } from 'vitest'
import { backends, open, openForFile } from './support/index.js'

const texts = ({ hits }) => hits.map(({ text }) => text)

/** A moment strictly between the write before it and the write after it. */
async function moment() {
  await setTimeout(5)
  const now = new Date().toISOString()
  await setTimeout(5)
  return now
}

describe.each(backends)('by keyword, $name', ({ url }) => {
  let memory: Cairn
  beforeAll(async () => {
    memory = await openForFile({ url: await url(), embedder: 'none', reranker: 'none' })
  })
  const rememberAll = async (scope, all) => {
    for (const each of all) await memory.remember({ scope, ...(typeof each === 'string' ? { text: each } : each) })
  }

  const findable = {
    汇率: '系统支持外币汇率换算功能',
    タワー: '来週は東京タワーに行きます',
    서울: '저는 서울에서 살아요',
    ข้าวผัด: 'ฉันชอบกินข้าวผัดมาก',
    москва: 'Она давно живёт в Москве',
    مدرسة: 'ذهبت إلى المَدْرَسَة',
    'CREME BRULEE': 'Zoë makes a fine crème brûlée',
    getUserById: 'getUserById returns null for a closed account',
    'user id': 'getUserById returns null for a closed account',
    econnreset: 'The proxy drops idle sockets with ECONNRESET',
    'src/auth/jwt.ts': 'Tokens are signed in src/auth/jwt.ts',
    jwt: 'Tokens are signed in src/auth/jwt.ts',
    'v2.3.1': 'The leak was fixed in v2.3.1',
    kuberentes: 'Staging runs on Kubernetes',
  }
  const lookalikes = ['The leak came with v2.3.2', 'Sessions live in src/auth/session.ts', '系统支持多种语言']

  test('words are found in any script, identifiers whole and by part, and a rare word despite a typo', async () => {
    await rememberAll('words', [...Object.values(findable), ...lookalikes])

    const found = {}
    for (const query of Object.keys(findable)) [found[query]] = texts(await memory.recall({ scope: 'words', query }))

    expect(found).toEqual(findable)
  })

  test('each scope is stemmed in its own language, also when one read spans both', async () => {
    await rememberAll('lang', ['The houses were sold'])
    await rememberAll('lang/de', ['Wir wohnten in alten Häusern'])
    expect(texts(await memory.recall({ scope: 'lang/de', query: 'Haus' }))).toEqual([])

    await memory.configure({ scope: 'lang/de', language: 'german' })

    expect(texts(await memory.recall({ scope: 'lang/de', query: 'Haus selling' }))).toHaveLength(2)
  })

  test('asOf gives what was true then, and knownAt what had been recorded', async () => {
    const home = { scope: 'time', key: 'home' }
    await memory.remember({ ...home, text: 'Ines lives in Porto', at: '2020-01-01' })
    const beforeWeHeard = await moment()
    await memory.remember({ ...home, text: 'Ines lives in Lisbon', at: '2023-01-01' })
    const where = async (when) => texts(await memory.recall({ scope: 'time', query: 'Where does Ines live?', ...when }))

    expect(await where({})).toEqual(['Ines lives in Lisbon'])
    expect(await where({ asOf: '2022-06-01' })).toEqual(['Ines lives in Porto'])
    expect(await where({ asOf: '2019-06-01' })).toEqual([])
    expect(await where({ asOf: '2024-06-01' })).toEqual(['Ines lives in Lisbon'])
    expect(await where({ asOf: '2024-06-01', knownAt: beforeWeHeard })).toEqual(['Ines lives in Porto'])
  })

  test("a date in a query is read against now, on the caller's clock", async () => {
    await rememberAll('zones', [
      { text: 'Dinner was soup', at: '2025-03-10T20:00:00Z' },
      { text: 'Dinner was fish', at: '2025-03-11T20:00:00Z' },
    ])
    const asked = { scope: 'zones', query: 'dinner yesterday', now: '2025-03-12T03:00:00Z' }

    expect(texts(await memory.recall(asked))[0]).toBe('Dinner was fish')
    expect(texts(await memory.recall({ ...asked, timeZone: 'America/Los_Angeles' }))[0]).toBe('Dinner was soup')
  })

  test('a date alone finds what was said then, in whichever year', async () => {
    await rememberAll('days', [
      { text: 'Painted the shed', at: '2023-06-10' },
      { text: 'Fixed the gate', at: '2023-11-10' },
    ])

    const found = await memory.recall({ scope: 'days', query: 'What happened in June?', now: '2025-03-01' })

    expect(texts(found)).toEqual(['Painted the shed'])
  })

  test('a filter holds for every hit, the neighbours of a match included', async () => {
    const scope = 'filters'
    const turns = [
      { key: 'ask', speaker: 'Ana', text: 'Is the invoice paid?', at: '2025-01-01', tags: ['money', 'open'] },
      { key: 'reply', speaker: 'Ben', text: 'Yes', at: '2025-01-02', metadata: { via: 'mail' } },
    ]
    await memory.capture({ scope, session: 'one', turns })
    await memory.remember({ scope, key: 'rule', kind: 'decision', text: 'Invoices go out monthly', tags: ['money'] })
    const keys = async (filter) =>
      (await memory.recall({ scope, query: 'invoice', ...filter })).hits.map(({ key }) => key).sort()

    expect(await keys({})).toEqual(['ask', 'reply', 'rule'])
    expect(await keys({ kind: 'decision' })).toEqual(['rule'])
    expect(await keys({ speaker: 'Ana' })).toEqual(['ask'])
    expect(await keys({ session: 'one' })).toEqual(['ask', 'reply'])
    expect(await keys({ tags: ['money', 'open'] })).toEqual(['ask'])
    expect(await keys({ anyTags: ['money', 'open'] })).toEqual(['ask', 'rule'])
    expect(await keys({ until: '2025-01-02' })).toEqual(['ask'])
    expect(await keys({ since: '2025-01-03' })).toEqual(['rule'])
    expect(await keys({ metadata: { via: 'post' } })).toEqual([])
  })

  test('a context leads with the pins, cites its memories, and keeps to its budget', async () => {
    const scope = 'pack'
    const pin = await memory.remember({ scope, text: 'Answer in British English', pinned: true, at: '2025-01-05' })
    const turns = Array.from({ length: 40 }, (_, n) => ({
      speaker: 'Ana',
      text: `Shelf ${n} holds jam`,
      at: '2025-02-01',
    }))
    await memory.capture({ scope, session: 'pantry', turns })

    const pack = await memory.context({ scope, query: 'What is on shelf 17?', maxTokens: 150 })
    const briefing = await memory.context({ scope, maxTokens: 150 })

    expect(pack.text).toContain(`2025-01-05\n[${pin.id}] ${pin.kind}: Answer in British English\n2025-02-01\n`)
    expect(pack.text).toContain(`[${pack.included[1].id}] Ana: Shelf 17 holds jam`)
    expect(pack.tokens).toBe(encode(pack.text).length)
    expect(pack.tokens).toBeLessThanOrEqual(150)
    expect(pack.excluded).not.toEqual([])
    expect(briefing.text).toMatch(/British English.*Shelf 39 holds jam/s)
  })

  test('an empty scope, or a query with no word in it, gives no hits and no error', async () => {
    await rememberAll('sparse', ['Tea at four'])

    expect(await memory.recall({ scope: 'nobody', query: 'tea' })).toEqual({ hits: [], degraded: [] })
    expect(await memory.recall({ scope: 'sparse', query: "'); -- \\ % ?" })).toEqual({ hits: [], degraded: [] })
    expect(await memory.context({ scope: 'nobody' })).toMatchObject({ text: '', tokens: 0 })
  })
})

describe.each(backends)('by vector, $name', ({ url }) => {
  test('an embedder that puts all texts close together does not make noise score high', async () => {
    const words = hashingEmbedder()
    const embed = async (all, options) => (await words.embed(all, options)).map((vector) => [...vector, 2])
    const memory = await open({ url: await url(), embedder: { id: 'crowded', embed } })
    for (const text of ['tea', 'rain', 'boots', 'maps', 'owls', 'jam']) await memory.remember({ text })

    expect(texts(await memory.recall({ query: 'quantum', minScore: 0.4 }))).toEqual([])
    expect(texts(await memory.recall({ query: 'owls', minScore: 0.4 }))).toEqual(['owls'])
  })

  test('neither a larger tenant nor a narrow filter starves a recall', async () => {
    const recipe = [{ step: 'vector', weight: 1 }]
    const memory = await open({ url: await url(), embedder: hashingEmbedder({ dimensions: 64 }), recipe })
    const turns = (count, speaker, text) => Array.from({ length: count }, (_, n) => ({ speaker, text: `${text} ${n}` }))
    await memory.capture({ scope: 'large', session: 'far', turns: turns(20, 'Ben', 'mountain path') })
    await memory.capture({ scope: 'large', session: 'near', turns: turns(5000, 'Ana', 'harbour lights') })
    await memory.capture({ scope: 'small', session: 'far', turns: turns(20, 'Cy', 'mountain path') })
    await memory.settle()
    const speakers = async (input) =>
      (await memory.recall({ query: 'harbour lights', ...input })).hits.map(({ speaker }) => speaker)

    expect(await speakers({ scope: 'small' })).toEqual(Array(10).fill('Cy'))
    expect(await speakers({ scope: 'large', speaker: 'Ben' })).toEqual(Array(10).fill('Ben'))
  })
})

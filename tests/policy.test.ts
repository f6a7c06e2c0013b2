import { hashingEmbedder, scriptedModel } from '@cairn/llm/testing'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { backends, openForFile } from './support/index.js'

const DAY_MS = 86_400_000
const inDays = (days) => new Date(Date.now() + days * DAY_MS).toISOString()
const actions = ({ items }) => Object.fromEntries(items.map(({ id, action, held }) => [id, held ? 'held' : action]))
const llm = scriptedModel(({ prompt }) => `${prompt.match(/Card[^\n<]*/)?.[0]} [1]`)
const embedded = []
let memory = null

beforeAll(async () => {
  const model = hashingEmbedder()
  const embedder = { ...model, embed: (texts, how) => embedded.push(...texts) && model.embed(texts, how) }
  memory = await openForFile({ url: await backends.at(-1).url(), embedder, llm, worker: false })
})

afterEach(() => void vi.useRealTimers())

describe('retention', () => {
  test('rules go by kind, age and importance, and enforce does what simulate showed', async () => {
    const scope = 'rules/a'
    await memory.configure({
      scope: 'rules',
      retention: [
        { kind: 'turn', days: 30, action: 'erase' },
        { kind: ['note'], days: 0, importanceBelow: 0.3 },
        { kind: 'state', days: 0, action: 'archive' },
        { kind: 'fact', days: 100 },
      ],
    })
    const turns = [-31, -29].map((days) => ({ speaker: 'Ana', text: 'hello', at: inDays(days) }))
    const { ids } = await memory.capture({ scope, session: 's', turns })
    const claim = async (text, fields) => (await memory.remember({ scope, text, ...fields })).id
    const expected = {
      [ids[0]]: 'erase',
      [await claim('drawn', { sources: [ids[0]] })]: 'erase',
      [await claim('slight', { kind: 'note', importance: 0.1 })]: 'trash',
      [await claim('busy', { kind: 'state' })]: 'archive',
      [await claim('over', { expiresAt: inDays(-1) })]: 'trash',
    }
    await claim('usual', { kind: 'note' })
    await claim('pinned', { kind: 'note', importance: 0.1, pinned: true })
    await claim('true for long, but just learnt', { at: '1990-01-01' })
    const before = await memory.heads()

    const simulated = await memory.simulate({ scope: 'rules/**' })
    expect(await memory.heads()).toEqual(before)
    expect((await memory.report({ scope })).items).toMatchObject([{ scope, memories: 9, due: 4 }])
    const { receipts, ...enforced } = await memory.enforce({ scope: 'rules/**' })

    expect(actions(simulated)).toEqual(expected)
    expect(actions(enforced)).toEqual(expected)
    expect([enforced, receipts]).toMatchObject([{ erased: 2, trashed: 2, archived: 1 }, [{ count: 2 }]])
    expect((await memory.history({ id: Object.keys(expected)[2] })).items[0].moves[1].rule).toBe('retention-2')
    expect((await memory.enforce({ scope: 'rules/**' })).items).toEqual([])
    expect((await memory.report({ scope })).items).toMatchObject([
      { due: 0, inTrash: 2, enforcedAt: expect.any(String) },
    ])
    expect(await memory.simulate({ scope, retention: [{ days: 0 }] })).toMatchObject({ trashed: 3 })
  })

  test('the trash is purged after 30 days, with earlier versions, but not later ones or what was drawn from it', async () => {
    const scope = 'trash'
    const first = await memory.remember({ scope, key: 'home', text: 'Porto' })
    const second = await memory.remember({ scope, key: 'home', text: 'Braga' })
    const drawn = await memory.remember({ scope, text: 'in Portugal', sources: [second.id] })
    await memory.forget({ id: second.id })
    const third = await memory.remember({ scope, key: 'home', text: 'Faro' })

    expect((await memory.simulate({ scope, now: inDays(29) })).items).toEqual([])
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 31 * DAY_MS })

    expect(actions(await memory.enforce({ scope }))).toEqual({ [first.id]: 'erase', [second.id]: 'erase' })
    expect((await memory.list({ scope })).items).toEqual([third, drawn])
    expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
  })

  test('a rule for a kind that its scope lacks is refused', async () => {
    const retaining = (scope, kind, more) => memory.configure({ scope, retention: [{ kind, days: 9 }], ...more })

    await expect(retaining('typo', ['fact', 'turns'])).rejects.toThrow('the kind "turns"')
    await retaining('typo', 'recipe', { kinds: { recipe: {} } })
    expect((await retaining('typo/below', ['recipe', 'turn', 'document'])).retention).toHaveLength(1)
  })

  test('a hold stops rules, expiry, the purge, and a cascade that would reach into it', async () => {
    await memory.configure({ scope: 'held', trashDays: 0, retention: [{ kind: 'note', days: 0, action: 'erase' }] })
    await memory.configure({ scope: 'held/case', hold: true })
    const claim = async (scope, text, fields) => (await memory.remember({ scope, text, ...fields })).id
    const source = await claim('held', 'a source', { kind: 'note' })
    const free = await claim('held', 'free', { kind: 'note' })
    const drawn = await claim('held/case', 'drawn', { sources: [source] })
    const due = [await claim('held/case', 'over', { expiresAt: inDays(-1) }), await claim('held/case', 'binned')]
    await memory.forget({ id: due[1] })

    expect(actions(await memory.enforce({ scope: 'held/**' }))).toEqual({
      ...{ [source]: 'held', [due[0]]: 'held', [due[1]]: 'held' },
      [free]: 'erase',
    })
    await memory.configure({ scope: 'held/case', hold: false })
    expect(actions(await memory.enforce())).toMatchObject({ [source]: 'erase', [drawn]: 'erase', [due[0]]: 'trash' })
  })

  test.each(['gdpr', 'hipaa', 'soc2', 'finra'])('the template %s is recorded and inherited', async (name) => {
    const { settings } = await memory.applyTemplate({ name, scope: name, dryRun: true })
    expect((await memory.heads({ tenant: name })).items).toEqual([])

    await memory.applyTemplate({ name, scope: name })

    expect(await memory.configure({ scope: `${name}/below` })).toMatchObject(settings)
    expect((await memory.entries({ tenant: name })).items).toMatchObject([{ type: 'configured' }])
  })
})

describe('personal data', () => {
  const text = 'Card 4111 1111 1111 1111 is of quagga@example.com'
  const as = (scope, role, more) => (name, input) =>
    memory.request(name, input, { principal: { id: role, grants: [{ scope, role }], ...more } })

  test('is left alone by default, and flagged, redacted or refused on request', async () => {
    for (const personalData of ['flag', 'redact', 'refuse'])
      await memory.configure({ scope: personalData, personalData })
    const turns = ['hello', text].map((words) => ({ speaker: 'Ana', text: words }))
    const plain = await memory.remember({ scope: 'refuse', text: 'plain' })

    expect(await memory.remember({ scope: 'off', text })).not.toHaveProperty('tags')
    expect(await memory.remember({ scope: 'flag', text, tags: ['own'] })).toMatchObject({
      text,
      tags: ['own', 'personal:email', 'personal:card'],
    })
    await memory.capture({ scope: 'redact', session: 's', turns })
    const stored = JSON.stringify(await memory.entries({ tenant: 'redact' }))
    expect(stored).toContain('Card [redacted:card] is of [redacted:email]')
    await expect(memory.capture({ scope: 'refuse', session: 's', turns })).rejects.toMatchObject({
      code: 'INVALID_INPUT',
      details: { personal: ['email', 'card'], turns: [1] },
    })
    for (const write of [
      () => memory.supersede({ id: plain.id, text }),
      () => memory.update({ id: plain.id, metadata: { phone: '555 0123' } }),
      () => memory.forget({ id: plain.id, reason: text }),
      () => memory.remember({ scope: 'redact', text: 'plain', key: 'quagga@example.com' }),
    ])
      await expect(write()).rejects.toThrow('personal data')
    expect((await memory.report({ scope: 'off' })).items[0].personal).toEqual({ email: 1, card: 1 })
  })

  test('is masked by role in every answer, also where it was stored before', async () => {
    const scope = 'mask/team'
    const { id } = await memory.remember({
      scope,
      text,
      key: 'quagga@example.com',
      metadata: { mail: 'quagga@example.com' },
    })
    await memory.update({ id, metadata: { mail: 'quagga@example.org' } })
    await memory.configure({ scope: 'mask', personalData: 'mask', unmaskedFor: 'reviewer' })
    const reads = [
      ...['get', 'history', 'explain'].map((name) => [name, { id }]),
      ...['recall', 'context', 'ask'].map((name) => [name, { scope, query: 'card' }]),
      ...['list', 'context'].map((name) => [name, { scope: 'mask/**' }]),
      ['forget', { id }],
      ['recover', { id }],
    ]

    for (const [name, input] of reads) {
      const answer = JSON.stringify(await as('mask', 'writer')(name, input))
      expect(answer, name).toContain('[masked:card]')
      expect(answer, name).not.toMatch(/quagga|1111 /)
    }
    expect(llm.requests.map(({ prompt }) => prompt).join()).toMatch(/^(?!.*quagga).*masked:email/s)
    expect(await as('mask', 'reviewer')('get', { id })).toMatchObject({ text, status: 'active' })
    expect((await as('mask', 'admin', { agent: true })('get', { id })).text).not.toBe(text)
  })

  test.each(['redact', 'refuse', 'mask'])(
    "%s reaches a link's label, an attachment's name and a note",
    async (mode) => {
      const [scope, mail] = [`${mode}-beside`, 'quagga@example.com']
      await memory.configure({ scope, personalData: mode })
      const { id } = await memory.openThread({ scope, text: 'plain' })

      await memory.link({ scope, from: id, to: 'Billing', label: `ask ${mail}` })
      await memory.attach({ id, name: `from ${mail}`, mediaType: 'text/plain', data: btoa('plain') })
      await memory.updateThread({ id, note: `wrote to ${mail}` })

      const kept = mode === 'mask' ? as(scope, 'reader')('history', { id }) : memory.entries({ tenant: scope })
      const shown = JSON.stringify(await kept)
      for (const lead of ['ask', 'from', 'wrote to']) expect(shown).toMatch(new RegExp(`${lead} .\\w+:email`))
      expect(shown).not.toContain(mail)
    },
  )

  test('once masked, cannot be found by its words, its vector or a filter, until the mask is lifted', async () => {
    const scope = 'probe'
    const reader = as(scope, 'reader')
    const matched = async () =>
      (await reader('recall', { scope, query: 'quagga 4111' })).hits.flatMap(({ why }) => why.terms)
    await memory.remember({ scope, text, metadata: { mail: 'quagga@example.com' } })
    await memory.settle()
    embedded.length = 0

    await memory.configure({ scope, personalData: 'mask' })
    await memory.capture({ scope, session: 's', turns: [{ speaker: 'Ana', text }] })
    await memory.settle()

    expect(embedded).toEqual(Array(2).fill('Card [masked:card] is of [masked:email]'))
    expect(await matched()).toEqual([])
    await expect(reader('list', { scope, metadata: { mail: 'quagga@example.com' } })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    })
    expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
    await memory.configure({ scope, personalData: 'off' })
    expect(await matched()).toEqual(['quagga', '4111', 'quagga', '4111'])
  })
})

import { CairnError, SYSTEM } from '@cairn/core/internal'
import { scriptedModel } from '@cairn/llm/testing'
import { openStore } from '@cairn/store'
import { describe, expect, test } from 'vitest'
import { assemble } from '../packages/sdk/src/host/assemble.js'
import { afterFile } from './support/cleanup.js'
import { backends, openForFile } from './support/index.js'

const texts = ({ items }) => items.map(({ text }) => text)
const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString()
const SHORT = 'The team deploys the billing service on Fridays'
const FULL = 'The team deploys the billing service on Fridays only.'
const TALK = [
  'Hi!',
  'Should we move the invoices to Postgres?',
  'The invoices table in MySQL locks during the nightly export.',
  'Good point.',
  'We decided to move the invoices to Postgres before the March export.',
  'Ok.',
  'Rui owns the migration of the invoices and starts on Monday.',
  'Thanks, bye!',
].map((text, index) => ({ speaker: index % 2 ? 'Rui' : 'Ana', text }))

const { url: newUrl } = backends.at(-1)
const url = await newUrl()

describe('with no LLM', async () => {
  const memory = await openForFile({ url, embedder: 'none' })
  const remember = (scope, text, fields) => memory.remember({ scope, text, ...fields })

  test('fading archives a passing state, offers an old fact for review, and spares the rest', async () => {
    await memory.configure({ scope: 'a', kinds: { note: { halfLife: null } } })
    const state = await remember('a/b', 'The build is red', { kind: 'state' })
    await remember('a', 'Ana was born in Braga')
    await remember('a', 'On call', { kind: 'state', pinned: true })
    await remember('a', 'A note', { kind: 'note' })
    await memory.capture({ scope: 'a', session: 's', turns: TALK })
    const later = { scope: 'a/**', now: inDays(3000) }

    expect((await memory.fade({ scope: 'a/**', now: inDays(70) })).stale.items).toMatchObject([{ id: state.id }])
    for (const dryRun of [true, false]) {
      const { archived, stale } = await memory.fade({ ...later, dryRun })
      expect([texts(archived), texts(stale)]).toEqual([[state.text], ['Ana was born in Braga']])
      expect((await memory.get({ id: state.id })).status).toBe(dryRun ? 'active' : 'archived')
    }
    expect((await memory.history({ id: state.id })).items[0].moves.at(-1)).toMatchObject({ rule: 'faded' })
    expect(texts((await memory.fade({ ...later, stated: true })).archived)).toEqual(['Ana was born in Braga'])
    await memory.recover({ id: state.id })
    expect((await memory.strength({ id: state.id })).renewedAt > state.recordedAt).toBe(true)
  })

  test('a claim is archived when its strength says, and not while it is in use or still holds', async () => {
    await memory.configure({ scope: 'b', kinds: { state: { halfLife: 1 } } })
    const idle = await remember('b', 'Idle', { kind: 'state' })
    await remember('b', 'Wanted', { kind: 'state' })
    await remember('b', 'On leave', { kind: 'state', validTo: inDays(100) })
    await memory.recall({ scope: 'b', query: 'wanted' })
    const { archiveAt, staleAt, points } = await memory.strength({ id: idle.id })
    const archivedBy = async (now) => texts((await memory.fade({ scope: 'b', now, dryRun: true })).archived).sort()

    expect((Date.parse(staleAt) - Date.parse(idle.recordedAt)) / 86_400_000).toBeCloseTo(2)
    expect([points[0].strength, points[8].strength]).toEqual([1, 0.5])
    expect(await archivedBy(new Date(Date.parse(archiveAt) - 1000).toISOString())).toEqual([])
    expect(await archivedBy(archiveAt)).toEqual(['Idle'])
    expect(await archivedBy(inDays(31))).toEqual(['Idle', 'Wanted'])
  })

  test('a briefing with room for one claim gives the stronger', async () => {
    const strong = await remember('c', 'Releases are cut from the main branch')
    const weak = await remember('c', 'Lunch is ordered from the corner shop')
    const briefed = async () => (await memory.context({ scope: 'c', maxTokens })).included.map(({ id }) => id)
    const maxTokens = (await memory.context({ scope: 'c' })).tokens - 10

    expect(await briefed()).toEqual([weak.id])
    await memory.feedback({ id: weak.id, helpful: false })
    expect(await briefed()).toEqual([strong.id])
  })

  test('near-duplicates become one only when the proposal is approved, and that can be undone', async () => {
    const short = await remember('d', SHORT, { tags: ['ops'] })
    const full = await remember('d', FULL)
    await remember('d', 'The team deploys the billing service on Mondays')
    await remember('d', 'The team never deploys the billing service on Fridays')
    const heads = await memory.heads()

    expect((await memory.health({ scope: 'd' })).duplicates).toMatchObject({ count: 1, items: [[full, short]] })
    expect((await memory.consolidate({ scope: 'd', dryRun: true })).proposals).toHaveLength(1)
    expect(await memory.heads()).toEqual(heads)
    const { proposals } = await memory.consolidate({ scope: 'd' })
    expect(proposals).toMatchObject([
      { action: 'merge', text: FULL, status: 'candidate', sources: [full.id, short.id] },
    ])
    expect((await memory.consolidate({ scope: 'd' })).proposals).toEqual([])
    expect((await memory.list({ scope: 'd' })).items).toHaveLength(4)

    await memory.review({ id: proposals[0].id, verdict: 'approve' })
    await memory.settle()
    expect((await memory.list({ scope: 'd', tags: ['ops'] })).items).toMatchObject([{ id: proposals[0].id }])
    await memory.recover({ id: short.id })
    await memory.tidy({ scope: 'd' })
    expect(await memory.get({ id: short.id })).toMatchObject({ status: 'active' })
    expect(await memory.verify({ tenant: 'd' })).toMatchObject({ ok: true })
  })

  test('a conversation is summarised in its own words, and a rejected summary is not proposed again', async () => {
    const { ids } = await memory.capture({ scope: 'e', session: 's', turns: TALK })

    const [summary] = (await memory.consolidate({ scope: 'e' })).proposals

    expect(summary.text).toBe([2, 4, 6].map((index) => `Ana: ${TALK[index].text}`).join('\n'))
    expect(summary.sources).toEqual(expect.arrayContaining([ids[2], ids[4], ids[6]]))
    await memory.review({ id: summary.id, verdict: 'reject' })
    await memory.capture({ scope: 'e', session: 's', turns: TALK })
    expect((await memory.consolidate({ scope: 'e' })).proposals).toEqual([])
  })

  test('the summary of a cluster is archived once a claim in it no longer holds', async () => {
    const facts = ['runs on three small servers', 'stores every invoice in Postgres', 'is owned by the Porto team']
    const more = ['sends its mail through a relay', 'was rewritten during last spring']
    for (const fact of [...facts, ...more]) await remember('f', `Billing ${fact}`, { subject: 'Billing' })
    const [summary] = (await memory.consolidate({ scope: 'f' })).proposals
    await memory.review({ id: summary.id, verdict: 'approve' })

    expect((await memory.fade({ scope: 'f' })).archived.count).toBe(0)
    await memory.supersede({ id: summary.sources[1], text: 'It has changed' })
    expect((await memory.fade({ scope: 'f' })).archived.items).toMatchObject([{ id: summary.id }])
  })

  test('what proves useful is proposed as a fact', async () => {
    const seen = await remember('g', 'The cache must be warmed first', { kind: 'observation' })
    const once = await remember('g', 'Helped once', { kind: 'observation' })
    const { ids } = await memory.capture({ scope: 'g', session: 's', turns: [TALK[4]] })
    for (const id of [seen.id, seen.id, seen.id, once.id, ids[0], ids[0]]) await memory.feedback({ id })

    expect((await memory.consolidate({ scope: 'g' })).proposals).toMatchObject([
      { action: 'promote', kind: 'fact', text: seen.text, sources: [seen.id] },
      { action: 'promote', kind: 'fact', text: TALK[4].text, sources: ids },
    ])
  })

  test('a profile has what is linked to someone, names them or was said by them, and nothing of a sibling', async () => {
    await memory.addEntity({ scope: 'h', name: 'Ana Silva', aliases: 'Ana' })
    await remember('h/a', 'She lives in Porto', { subject: 'Ana', object: 'Porto', importance: 0.9 })
    await remember('h', "Ana's team owns billing", { importance: 0.7 })
    await remember('h/a', 'I am vegan', { kind: 'state', speaker: 'Ana' })
    await remember('h/a', 'Bananas are in the kitchen', { speaker: 'Ana' })
    await remember('h/b', 'Ana is leaving', { subject: 'Ana' })
    await memory.settle()

    const profile = await memory.profile({ scope: 'h/a', of: 'ana silva', now: inDays(90) })

    expect(texts(profile)).toEqual(['She lives in Porto', "Ana's team owns billing", 'I am vegan'])
    expect(profile).toMatchObject({ entity: { text: 'Ana Silva' }, related: [{ text: 'Porto' }] })
    expect(profile.items.map(({ stale }) => stale)).toEqual([false, false, true])
    expect((await memory.profile({ scope: 'h/a' })).items).toHaveLength(4)
    expect(texts((await memory.health({ scope: 'h/a' })).unlinked)).toEqual([
      'I am vegan',
      'Bananas are in the kitchen',
    ])
  })
})

describe('with an LLM', async () => {
  const model = scriptedModel([])
  const memory = await openForFile({ url, embedder: 'none', llm: { models: [model], cache: false, retries: 0 } })

  test('paraphrases are merged, numbers that name no claim are ignored, and a cluster is read once', async () => {
    const sources = []
    for (const text of ['Ana avoids meat', 'Ana is a vegetarian', 'Ana plays chess']) {
      sources.push((await memory.remember({ scope: 'i', text, subject: 'Ana' })).id)
    }
    const groups = [
      { claims: [3, 9], text: 'Invented' },
      { claims: [1, 2], text: 'Ana is a vegetarian and avoids meat' },
    ]
    model.script.push({ groups })

    const { proposals } = await memory.consolidate({ scope: 'i' })

    expect(proposals).toMatchObject([{ text: groups[1].text, sources: sources.slice(0, 2), status: 'candidate' }])
    await memory.review({ id: proposals[0].id, verdict: 'reject' })
    expect(await memory.consolidate({ scope: 'i' })).toMatchObject({ proposals: [], degraded: [] })
    expect(model.requests.filter(({ task }) => task === 'summarise')).toHaveLength(1)
  })

  test("a model's summary rests on all that it read, and rules stand in when it fails", async () => {
    const { ids } = await memory.capture({ scope: 'j', session: 's', turns: TALK })
    model.script.push(
      { summary: 'The invoices move to Postgres.' },
      new CairnError('MODEL_UNAVAILABLE', 'Down.', 'Wait.'),
    )
    const dryRun = () => memory.consolidate({ scope: 'j', dryRun: true })

    expect((await dryRun()).proposals).toMatchObject([{ text: 'The invoices move to Postgres.', sources: ids }])
    expect(await dryRun()).toMatchObject({
      proposals: [{ text: expect.stringContaining(TALK[4].text) }],
      degraded: [{ source: 'llm' }],
    })
  })
})

describe('on a bus', async () => {
  const store = await openStore({ url: await newUrl() })
  afterFile(() => store.close())
  const bus = assemble(store, {})

  test('the routine does in each scope what its settings ask', async () => {
    await bus.request('configure', { scope: 'k', kinds: { state: { halfLife: 1e-9 } } })
    await bus.request('configure', { scope: 'k/off', upkeep: [] })
    for (const scope of ['k/on', 'k/off']) {
      for (const [text, kind] of [[SHORT], [FULL], ['Passing', 'state']])
        await bus.request('remember', { scope, text, kind })
      await bus.request('capture', { scope, session: 's', turns: TALK })
    }

    await bus.request('reflect.upkeep', {}, { principal: SYSTEM })

    expect((await bus.request('stats', { scope: 'k/on' })).byStatus).toEqual({ active: 10, archived: 1, candidate: 1 })
    expect((await bus.request('stats', { scope: 'k/off' })).byStatus).toEqual({ active: 11 })
  })

  test('an open contradiction shows in health and in a profile, until one side goes', async () => {
    const one = await bus.request('remember', { scope: 'l', text: 'Ana likes tea' })
    const other = await bus.request('remember', { scope: 'l', text: 'Ana hates tea' })
    const steps = [{ change: other.id, link: [{ type: 'contradicts', to: one.id }] }]
    await bus.request('ledger.apply', { tenant: 'l', steps })

    expect((await bus.request('health', { scope: 'l' })).contradicted.count).toBe(1)
    expect((await bus.request('profile', { scope: 'l', of: 'Ana' })).items).toContainEqual(
      expect.objectContaining({ id: one.id, contradictedBy: [other.id] }),
    )
    await bus.request('forget', { id: one.id })
    expect((await bus.request('health', { scope: 'l' })).contradicted.count).toBe(0)
  })
})

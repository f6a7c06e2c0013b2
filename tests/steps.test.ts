import { createBus, newId } from '@cairn/core/internal'
import { installGovernance } from '@cairn/governance'
import { installLedger } from '@cairn/ledger'
import { installAnalyzer, installRetrieval } from '@cairn/retrieval'
import { openStore } from '@cairn/store'
import { describe, expect, test } from 'vitest'
import { afterFile } from './support/cleanup.js'
import { backends } from './support/index.js'

describe.each(backends)('$name', async ({ url }) => {
  const store = await openStore({ url: await url() })
  afterFile(() => store.close())
  const bus = createBus({ onError() {} })
  for (const install of [installGovernance, installLedger, installAnalyzer, installRetrieval, store.install])
    install(bus)
  bus.handle('llm.models', () => ({}))
  const ran = []
  bus.handle('test.note', ({ word }) => {
    if (ran.push(word) === 1) throw new Error('Not this time.')
  })
  const apply = (tenant, steps, jobs) => bus.request('ledger.apply', { tenant, steps, jobs })

  test('steps can name each other, a repeat lends its id, and links are followed backwards', async () => {
    const held = await bus.request('remember', { scope: 'a', text: 'Ana lives in Porto' })
    const [entity, claim] = [newId(), newId()]

    const { ids } = await apply('a', [
      { record: { id: entity, scope: 'a', kind: 'entity', text: 'Porto', key: 'porto' } },
      { record: { id: claim, scope: 'a', kind: 'fact', text: held.text, links: [{ type: 'mentions', to: entity }] } },
      { change: claim, set: { tags: ['home'] } },
    ])

    expect(ids).toEqual([entity, held.id, held.id])
    expect(await bus.request('store.referrers', { tenant: 'a', ids: [entity] })).toMatchObject([
      { id: held.id, tags: ['home'] },
    ])
    expect((await bus.request('recall', { scope: 'a', query: 'Porto' })).hits).toMatchObject([{ id: held.id }])
    expect((await bus.request('list', { scope: 'a', kind: 'entity' })).items).toMatchObject([{ id: entity }])
    expect(await bus.request('verify', { tenant: 'a' })).toMatchObject({ ok: true })
  })

  test('a step that fails undoes the others, also for the writes that share its commit', async () => {
    const held = await bus.request('remember', { scope: 'b', text: 'first' })
    const steps = [{ record: { scope: 'b', kind: 'fact', text: 'second' } }, { change: held.id, expectedVersion: 9 }]

    const [, failed] = await Promise.allSettled([
      apply('b', [{ change: held.id, set: { pinned: true } }]),
      apply('b', steps),
      apply('b', steps.slice(0, 1)),
    ])

    expect(failed.reason.code).toBe('VERSION_CONFLICT')
    expect((await bus.request('list', { scope: 'b' })).items.map(({ text }) => text)).toEqual(['second', 'first'])
  })

  test('steps are screened, and a derived claim waits for review', async () => {
    const text = 'The door code is <private>4711</private>\0 known'
    const { ids } = await apply('c', [{ record: { scope: 'c', kind: 'fact', text }, derived: true }])

    const memory = await bus.request('get', { id: ids[0] })
    expect(memory).toMatchObject({ status: 'candidate', trust: 'derived' })
    expect(memory.text).not.toMatch(/4711|\0/)
  })

  test('settle makes the requests that are due, again after a failure, and leaves those for later', async () => {
    const later = { name: 'test.note', input: { word: 'later' }, runAt: '2999-01-01T00:00:00Z' }
    const steps = [{ record: { scope: 'd', kind: 'note', text: 'jobs' } }]
    await apply('d', steps, [{ name: 'test.note', input: { word: 'now' } }, later])

    expect(await bus.request('settle', {})).toEqual({ queued: 0, failed: 0 })
    expect(ran).toEqual(['now', 'now'])
  })

  test('a tally counts every concurrent addition, and starts again once it has expired', async () => {
    const add = (key, expiresAt) => bus.request('store.tally', { name: 'test', key, add: 0.5, expiresAt })
    await Promise.all(Array.from({ length: 10 }, () => add('a:live')))
    await add('a:gone', '2000-01-01T00:00:00Z')

    expect(await bus.request('store.marks', { name: 'test', prefix: 'a:' })).toEqual([{ key: 'a:live', value: 5 }])
    expect(await add('a:gone')).toBe(0.5)
  })
})

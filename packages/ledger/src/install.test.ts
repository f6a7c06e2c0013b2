import { changeOf, createBus, evolve, keyIdentity, lineageOf } from '@cairn/core/internal'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { installLedger } from './install.js'

/** The ledger on a bare bus, over one tenant's chain in an array. A lookup finds everything. */
function ledger(verdict = { status: 'active', rule: 'test' }) {
  const [entries, receipts, memories] = [[], [], new Map()]
  const tenant = () => entries[0] && { name: 'default', chain: entries[0].chain, head: entries.at(-1) }
  const store = {
    lookup: async () => ({
      tenant: tenant(),
      receipts,
      memories: [...memories.values()],
      erased: new Map(),
      settings: {},
    }),
    commit: vi.fn(async (commit) => {
      if (commit.tenant.head.seq !== entries.length) return 'conflict'
      for (const change of commit.entries.map(changeOf))
        memories.set(change.memory, evolve(memories.get(change.memory), change))
      entries.push(...commit.entries)
      receipts.push(...commit.receipts)
      return 'committed'
    }),
  }
  const bus = createBus()
  installLedger(bus)
  bus.handle('store.lookup', store.lookup)
  bus.handle('store.commit', store.commit)
  bus.handle('store.exclusive', ({ work }) => work(store))
  bus.handle('get', ({ id }) => memories.get(id))
  bus.handle('governance.gate', () => verdict)
  return { bus, store, entries, memories, verdict }
}

test('a lone write commits at once, and those that arrive meanwhile share the next commit', async () => {
  const { bus, store } = ledger()

  await Promise.all(Array.from({ length: 64 }, (_, n) => bus.request('remember', { text: `note ${n}` })))

  expect(store.commit.mock.calls.map(([{ entries }]) => entries.length)).toEqual([1, 63])
})

test('a refused write does not harm those that share its commit', async () => {
  const { bus, entries } = ledger()
  const inputs = [{ text: 'a' }, { text: 'b' }, { text: 'c', kind: 'unknown' }, { text: 'd' }]

  const results = await Promise.allSettled(inputs.map((input) => bus.request('remember', input)))

  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected', 'fulfilled'])
  expect(entries).toHaveLength(3)
})

test('after a conflict the write is decided again', async () => {
  const { bus, store, entries } = ledger()
  store.commit.mockResolvedValueOnce('conflict')

  const { id } = await bus.request('remember', { text: 'a' })

  expect(store.commit).toHaveBeenCalledTimes(2)
  expect(entries).toMatchObject([{ seq: 1, memory: id }])
})

test('a failed commit reaches the caller, and is not announced', async () => {
  const { bus, store } = ledger()
  const committed = vi.fn()
  bus.on('stored', committed)
  store.commit.mockRejectedValueOnce(new Error('disk'))

  await expect(bus.request('remember', { text: 'a' })).rejects.toThrow('disk')
  expect(committed).not.toHaveBeenCalled()
})

test('a candidate supersedes nothing', async () => {
  const { bus, memories, verdict } = ledger()
  const held = await bus.request('remember', { key: 'home', text: 'Porto' })
  verdict.status = 'candidate'

  const proposed = await bus.request('remember', { key: 'home', text: 'Lisbon' })

  expect([memories.get(held.id).status, proposed.status]).toEqual(['active', 'candidate'])
})

test('whatever is asked, a key and a lineage have one active memory, and asking again adds nothing', async () => {
  const step = fc.record({
    name: fc.constantFrom('remember', 'remember', 'supersede', 'forget', 'recover', 'update'),
    text: fc.constantFrom('a', 'b', 'c'),
    key: fc.constantFrom(undefined, 'k1', 'k2'),
    pick: fc.nat(),
  })

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
      const { bus, entries, memories } = ledger()
      await bus.request('remember', { text: 'first' })
      for (const { name, text, key, pick } of steps) {
        const id = [...memories.keys()][pick % memories.size]
        const input = { remember: { text, key }, supersede: { id, text }, update: { id, tags: [text] } }[name] ?? { id }
        const ask = () => bus.request(name, input).catch(({ code }) => expect(code).toBe('INVALID_STATE'))
        await ask()
        const { length } = entries
        await ask()

        const active = [...memories.values()].filter(({ status }) => status === 'active')
        for (const names of [active.map(lineageOf), active.flatMap((memory) => keyIdentity(memory) ?? [])]) {
          expect(names).toEqual([...new Set(names)])
        }
        expect(entries).toHaveLength(length)
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})

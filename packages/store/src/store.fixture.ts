import { createBus, GENESIS, newId } from '@cairn/core/internal'
import { onTestFinished } from 'vitest'
import { openStore } from './store.js'

/** The store on a bare bus, with a word splitter for an analyzer. It checks no hashes, so these entries have none. */
export async function bareStore(url) {
  const store = await openStore({ url })
  onTestFinished(() => store.close())
  const bus = createBus()
  store.install(bus)
  bus.handle('llm.models', () => ({ embedder: 'test' }))
  bus.handle('retrieval.terms', ({ memories }) =>
    memories.map(({ text }) => text.split(' ')).map((terms) => ({ terms, length: terms.length })),
  )

  async function record(...texts) {
    const found = await bus.request('store.lookup', { tenant: 'default' })
    const tenant = found.tenant ?? { name: 'default', chain: newId(), head: { seq: 0, hash: GENESIS } }
    const at = new Date().toISOString()
    const entries = texts.map((text, index) => {
      const memory = { id: newId(), scope: 'default', kind: 'fact', status: 'active', text, at }
      const header = { format: 1, chain: tenant.chain, seq: tenant.head.seq + index + 1, type: 'recorded', at }
      return {
        ...header,
        memory: memory.id,
        prev: '',
        commitment: '',
        hash: '',
        salt: '',
        body: JSON.stringify({ memory }),
      }
    })
    return bus.request('store.commit', { tenant, entries, receipts: [] })
  }

  return { store, bus, record }
}

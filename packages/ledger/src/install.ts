import { type Bus, notFound } from '@cairn/core'
import { versionsOf } from './history.js'
import { entries, verify } from './verify.js'
import { handleWrites } from './write/handle-writes.js'

/** Handles every write, and `history`, `entries` and `verify`. */
export function installLedger(bus: Bus): void {
  handleWrites(bus)
  bus.handle('verify', verify)
  bus.handle('entries', entries)
  bus.handle('history', async ({ id }, call) => {
    const items = versionsOf(await call.request('store.lineage', { id }))
    if (items.length === 0) throw notFound(id)
    return { items }
  })
}

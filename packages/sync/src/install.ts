import type { Bus } from '@cairn/core'
import { accept } from './exchange/accept.js'
import { offer } from './exchange/offer.js'
import { recallScopes } from './recall/scopes.js'

/** Handles the two halves of a sync, and a recall of several scopes. Install it after governance. */
export function installSync(bus: Bus): void {
  bus.handle('offer', offer)
  bus.handle('accept', (input, call) => accept(input, call, bus.limits))
  bus.use(recallScopes)
}

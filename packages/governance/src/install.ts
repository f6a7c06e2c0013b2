import type { Bus } from '@cairn/core'
import { screen } from './screen.js'

/** Keeps secrets out of every write, and handles the gate that every claim passes. */
export function installGovernance(bus: Bus): void {
  bus.use(screen)
  bus.handle('governance.gate', ({ trust }) =>
    trust === 'stated'
      ? { status: 'active', rule: 'stated-by-caller' }
      : { status: 'candidate', rule: 'held-for-review' },
  )
}

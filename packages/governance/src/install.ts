import type { Bus } from '@cairn/core'
import { installAccess } from './access/install-access.js'
import { withoutPrivate } from './private.js'
import { screen } from './screen.js'
import { screenTurns } from './screen-turns.js'
import { redact } from './secrets/redact.js'

/** Checks and records every operation, keeps secrets and private text out of every write, and handles the gate that every claim passes. */
export function installGovernance(bus: Bus): void {
  installAccess(bus)
  bus.use(screenTurns)
  bus.use(screen)
  bus.handle('governance.screen', ({ texts }) => texts.map((text) => redact(withoutPrivate(text))))
  bus.handle('governance.gate', ({ trust }) =>
    trust === 'stated'
      ? { status: 'active', rule: 'stated-by-caller' }
      : { status: 'candidate', rule: 'held-for-review' },
  )
}

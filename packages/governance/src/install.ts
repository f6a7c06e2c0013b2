import type { Bus } from '@cairn/core'
import { installAccess } from './access/install-access.js'
import { installGate } from './gate/install-gate.js'
import type { ReviewPrompts } from './gate/reviewer.js'
import { withoutPrivate } from './private.js'
import { screen } from './screen.js'
import { screenTurns } from './screen-turns.js'
import { redact } from './secrets/redact.js'

export interface GovernanceOptions {
  reviewPrompts?: ReviewPrompts
}

/** Checks and records every operation, keeps secrets and private text out of every write, and handles the gate that every claim passes. */
export function installGovernance(bus: Bus, { reviewPrompts }: GovernanceOptions = {}): void {
  installAccess(bus)
  bus.use(screenTurns)
  bus.use(screen)
  bus.handle('governance.screen', ({ texts }) => texts.map((text) => redact(withoutPrivate(text))))
  installGate(bus, reviewPrompts)
}

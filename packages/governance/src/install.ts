import type { Bus } from '@cairn/core'
import { installAccess } from './access/install-access.js'
import { installGate } from './gate/install-gate.js'
import type { ReviewPrompts } from './gate/reviewer.js'
import { indexMasked, markOnChange } from './personal-data/marks.js'
import { maskReads, masksAny } from './personal-data/reads.js'
import { policeWrites } from './personal-data/writes.js'
import { withoutPrivate } from './private.js'
import { installRetention } from './retention/install-retention.js'
import { screen } from './screen.js'
import { screenTurns } from './screen-turns.js'
import { scrubAfter } from './scrub-after.js'
import { redact } from './secrets/redact.js'

export interface GovernanceOptions {
  reviewPrompts?: ReviewPrompts
}

/** Checks and records every operation, keeps secrets and private text out of every write, and handles the gate that every claim passes. */
export function installGovernance(bus: Bus, { reviewPrompts }: GovernanceOptions = {}): void {
  bus.use(scrubAfter)
  installAccess(bus)
  installRetention(bus)
  bus.use(screenTurns)
  bus.use(screen)
  for (const layer of [maskReads, policeWrites, markOnChange, indexMasked]) bus.use(layer)
  bus.handle('governance.screen', ({ texts }) => texts.map((text) => redact(withoutPrivate(text))))
  // The middleware above has done the work.
  bus.handle('governance.vet', (memory) => memory)
  bus.handle('governance.masks', masksAny)
  installGate(bus, reviewPrompts)
}

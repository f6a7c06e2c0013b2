import type { Bus } from '@cairn/core'
import { strength } from './strength.js'

export function installUpkeep(bus: Bus): void {
  bus.handle('strength', (input, call) => strength(call, input))
}

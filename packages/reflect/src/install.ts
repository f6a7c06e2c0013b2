import type { Bus } from '@cairn/core'

export function installReflection(_bus: Bus): void {}

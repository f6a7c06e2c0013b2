import type { Requester } from '../bus/types.js'
import type { Memory } from '../model/memory.js'
import { tenantOf } from '../model/scope.js'
import type { Settings } from '../model/settings.js'
import { type Decay, decayOf, strengthAt, type Usage } from '../model/strength.js'

export interface Weighed {
  memory: Memory
  usage: Usage
  /** Of the memory's own scope. */
  settings: Settings
  decay: Decay
  /** To three decimals, so that what was written at about the same time is equally strong. */
  strength: number
}

/** The strength of some memories of one tenant, in their order. One that has been erased meanwhile is left out. */
export async function weigh(bus: Requester, memories: Memory[], now?: string): Promise<Weighed[]> {
  if (!memories[0]) return []
  const time = now === undefined ? Date.now() : Date.parse(now)
  const ids = memories.map(({ id }) => id)
  const usages = await bus.request('store.usage', { tenant: tenantOf(memories[0].scope), ids })
  const byScope = new Map<string, Settings>()
  const weighed: Weighed[] = []
  for (const memory of memories) {
    const { id, scope } = memory
    const usage = usages.get(id)
    if (!usage) continue
    const settings = byScope.get(scope) ?? (await bus.request('store.settings', { scope }))
    byScope.set(scope, settings)
    const decay = decayOf(memory, usage, settings)
    weighed.push({ memory, usage, settings, decay, strength: Number(strengthAt(decay, time).toFixed(3)) })
  }
  return weighed
}

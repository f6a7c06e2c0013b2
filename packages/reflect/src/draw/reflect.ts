import { type Bus, type Call, type Output, type Parsed, tenantOf } from '@cairn/core/internal'
import { scopesIn } from '../upkeep/holdings.js'
import { inTurn } from './progress.js'
import { Reading } from './reading.js'

export async function reflect(bus: Bus, call: Call, input: Parsed<'reflect'>): Promise<Output<'reflect'>> {
  const ids: string[] = []
  let degraded: Output<'reflect'>['degraded'] = []
  for (const scope of await scopesIn(call, input.scope)) {
    await inTurn(call, scope, async (progress) => {
      const reading = new Reading(bus, call, { ...input, scope }, progress)
      await reading.run()
      for (const id of reading.claims) ids.push(id)
      if (reading.degraded.length > 0) degraded = reading.degraded
    })
  }
  // A later claim of the same pass may have superseded an earlier one.
  const { memories } = await call.request('store.lookup', { tenant: tenantOf(input.scope), ids })
  const byId = new Map(memories.map((memory) => [memory.id, memory]))
  return { proposed: ids.flatMap((id) => byId.get(id) ?? []), degraded }
}

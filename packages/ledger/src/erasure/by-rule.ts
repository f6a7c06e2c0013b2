import type { Bus, Call, Input, Output, Tenant } from '@cairn/core/internal'
import { append, cascadeOf, decideBatch, type Reader, readerOn, storedOf, underLock } from './batch.js'
import type { Cascade, Seed } from './cascade.js'
import { signerIn } from './receipt.js'

/** Erases what a rule has picked. Nobody is there to be refused, so what must be kept is left and the rest goes. */
export async function eraseByRule(
  bus: Bus,
  call: Call,
  { tenant: name, memories, reach, rule, dryRun, now }: Input<'ledger.erase'>,
  keyFolder?: string,
): Promise<Output<'ledger.erase'>> {
  async function sift(reader: Reader, tenant: Tenant): Promise<{ seeds: Seed[]; held: string[] }> {
    const read = new Map(memories.map((memory) => [memory.id, memory]))
    const current = (await reader.lookup({ tenant: name, ids: [...read.keys()] })).memories
    const seeds = current.flatMap(({ id, version, status, scope }): Seed | [] => {
      const then = read.get(id)
      return then?.version === version && then.status === status && then.scope === scope ? { id, why: 'target' } : []
    })
    const blocked = (await cascadeOf(reader, seeds, { tenant, reach, now })).blocked()
    return {
      seeds: seeds.filter(({ id }) => !blocked.has(id)),
      held: seeds.map(({ id }) => id).filter((id) => blocked.has(id)),
    }
  }

  if (dryRun) {
    const { tenant } = await call.request('store.lookup', { tenant: name })
    if (!tenant) return { items: [], held: [] }
    const { seeds, held } = await sift(readerOn(call), tenant)
    return { items: itemsOf(await cascadeOf(readerOn(call), seeds, { tenant, reach, now })), held }
  }

  const sign = await signerIn(keyFolder)
  const { batch, entries, held, tenant } = await underLock(call, name, async (chain, tenant) => {
    const { seeds, held } = await sift(chain, tenant)
    const batch = await decideBatch(call, chain, seeds, { tenant, reach, now }, { by: call.context.principal.id, rule })
    return { batch, held, ...(await append(chain, tenant, batch.changes)) }
  })
  const items = itemsOf(batch.cascade)
  const end = entries.at(-1)
  if (end) bus.emit('stored', storedOf(tenant, entries, batch))
  return { items, held, receipt: end && sign(end, { ids: items.map(({ id }) => id), count: items.length }) }
}

function itemsOf({ taken }: Cascade): Output<'ledger.erase'>['items'] {
  return [...taken.values()].map(({ recordedAt: _, ...item }) => item)
}

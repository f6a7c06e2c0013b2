import {
  CairnError,
  linkedBy,
  type Memory,
  type Output,
  type Parsed,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'
import { activeAmong } from './upkeep/holdings.js'

const type = 'contradicts'
const PAGE = 1000

export async function contradictions(
  bus: Requester,
  { scope, limit }: Parsed<'contradictions'>,
): Promise<Output<'contradictions'>> {
  const items: Output<'contradictions'>['items'] = []
  for (let offset = 0; items.length < limit; offset += PAGE) {
    const pairs = await bus.request('store.disputed', { scope, offset, limit: PAGE })
    const seen = await activeAmong(bus, tenantOf(scope), pairs.flat())
    for (const pair of pairs) {
      const memories = pair.flatMap((id) => seen.get(id) ?? [])
      if (memories.length === pair.length) items.push({ memories })
    }
    if (pairs.length < PAGE) break
  }
  return { items: items.slice(0, limit) }
}

export async function resolve(bus: Requester, input: Parsed<'resolve'>): Promise<Memory> {
  const { id, other, both, reason, requestId } = input
  const memory = await bus.request('get', { id })
  if (memory.status !== 'active') {
    const hint = 'Resolve in favour of the one that is served, or recover this one.'
    throw new CairnError('INVALID_STATE', `Cannot resolve in favour of ${id}: it is ${memory.status}.`, hint)
  }
  const tenant = tenantOf(memory.scope)
  const referrers = await bus.request('store.referrers', { tenant, ids: [id], types: [type] })
  const ids = [...linkedBy(memory, type), ...referrers.map((referrer) => referrer.id)]
  const named = ids.filter((rival) => rival === (other ?? rival))
  const rivals = [...(await activeAmong(bus, tenant, named)).keys()]
  // A caller who lost our reply asks again. Keeping both has by then removed the links, and a win has left them.
  if (named.length === 0 && !both) {
    const message = `Memory ${id} does not contradict ${other ?? 'another'}.`
    throw new CairnError('INVALID_STATE', message, 'Run contradictions to see the pairs that are open.')
  }
  if (rivals.length === 0) return memory

  const why = { rule: 'resolved', reason }
  const unlinked = (from: string, to: string): Step => ({ change: from, unlink: [{ type, to }], ...why })
  const steps = rivals.flatMap((rival) =>
    both ? [unlinked(id, rival), unlinked(rival, id)] : { change: rival, supersededBy: id, ...why },
  )
  await bus.request('ledger.apply', { tenant, steps, requestId })
  return bus.request('get', { id })
}

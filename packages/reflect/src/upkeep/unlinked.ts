import { linksOf, type Memory, type Requester } from '@cairn/core/internal'
import { activeAmong, type Holdings } from './holdings.js'

/** Of some of a scope's memories, those that no link joins to an active one. */
export async function unlinkedAmong(bus: Requester, holdings: Holdings, memories: Memory[]): Promise<Memory[]> {
  const { tenant, claims, entities } = holdings
  const targetsOf = (memory: Memory): string[] => linksOf(memory).map(({ to }) => to)
  // Most links are within a scope, and those need no query.
  const nearby = new Set([...claims, ...entities].flatMap(targetsOf))
  const unsure = memories.filter(({ id }) => !nearby.has(id))
  const active = await activeAmong(bus, tenant, unsure.flatMap(targetsOf))
  const loose = unsure.filter((memory) => !targetsOf(memory).some((id) => active.has(id)))
  const referrers = await bus.request('store.referrers', { tenant, ids: loose.map(({ id }) => id) })
  const held = new Set(referrers.filter(({ status }) => status === 'active').flatMap(targetsOf))
  return loose.filter(({ id }) => !held.has(id))
}

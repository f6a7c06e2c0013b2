import { linkedBy, type Memory, type Requester, tenantOf } from '@cairn/core/internal'

const types = ['contradicts']

/** Each open contradiction that one of these claims has with another that a read in `scope` sees, once. */
export async function contradictionsOf(bus: Requester, scope: string, claims: Memory[]): Promise<[Memory, Memory][]> {
  const rivalsOf = (memory: Memory): string[] => linkedBy(memory, 'contradicts')
  const own = new Set(claims.map(({ id }) => id))
  const referrers = await bus.request('store.referrers', { tenant: tenantOf(scope), ids: [...own], types })
  const ends = [...claims, ...referrers].flatMap((claim) => rivalsOf(claim).map((to) => [claim.id, to].sort()))
  const seen = await bus.request('store.nodes', { scope, ids: [...new Set(ends.flat())] })
  const byId = new Map(seen.map((memory) => [memory.id, memory]))
  const pairs = new Map<string, [Memory, Memory]>()
  for (const pair of ends.filter((ids) => ids.some((id) => own.has(id)))) {
    const [one, other] = pair.map((id) => byId.get(id))
    if (one && other) pairs.set(pair.join(), [one, other])
  }
  return [...pairs.values()]
}

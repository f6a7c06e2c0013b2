import { edgesOf, getNode, type Memory, type Output, type Parsed, type Requester } from '@cairn/core/internal'

/** Breadth first. The start may spend the whole limit; after it, no hub can crowd out the others. */
export async function neighbors(bus: Requester, input: Parsed<'neighbors'>): Promise<Output<'neighbors'>> {
  const { scope, types, direction, limit } = input
  const start = await getNode(bus, scope, input.of)
  const found = new Map<string, Memory & { hops: number }>([[start.id, { ...start, hops: 0 }]])
  let truncated = false

  /** Adds the neighbours of some memories, and says whether there is room for more. */
  async function widen(frontier: string[], hops: number, fanOut: number): Promise<boolean> {
    const taken = new Map<string, number>()
    for (let from = frontier; from.length > 0; ) {
      // One more than can be taken shows whether there are more.
      const asked = { fanOut: fanOut + 1, limit: limit + 2 - found.size, except: [...found.keys()] }
      const steps = await bus.request('store.adjacent', { scope, from, types, direction, ...asked })
      const spent = new Set<string>()
      for (const { from: origin, memory } of steps) {
        if (found.has(memory.id)) continue
        if (found.size > limit) return false
        const count = taken.get(origin) ?? 0
        if (count === fanOut) spent.add(origin)
        else found.set(memory.id, { ...memory, hops })
        taken.set(origin, Math.min(fanOut, count + 1))
      }
      truncated ||= spent.size > 0
      // Several links can lead to one memory, so an answer that was cut short may have left room.
      const counts = countBy(steps)
      const unread = steps.length === asked.limit ? from.indexOf(String(steps.at(-1)?.from)) : from.length
      from = from.filter((id, place) => !spent.has(id) && (place >= unread || counts.get(id) === asked.fanOut))
    }
    return true
  }

  for (let hops = 1; hops <= input.hops; hops++) {
    const frontier = [...found.values()].filter((item) => item.hops === hops - 1).map(({ id }) => id)
    if (await widen(frontier, hops, hops === 1 ? limit : input.fanOut)) continue
    truncated = true
    break
  }
  const items = [...found.values()]
  const links = items.flatMap(edgesOf).filter(({ to, type }) => found.has(to) && (types?.includes(type) ?? true))
  return { items, links, truncated }
}

function countBy(steps: { from: string }[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { from } of steps) counts.set(from, (counts.get(from) ?? 0) + 1)
  return counts
}

import { edgesOf, getNode, type Memory, type Output, type Parsed, type Requester } from '@cairn/core/internal'

/** The most steps that one hop takes from one memory, and in all. */
const FAN_OUT = 1000
const STEPS_IN_A_HOP = 5000

type Direction = Parsed<'path'>['direction']

const opposite = { out: 'in', in: 'out', both: 'both' } as const

/** The search from one end. */
interface Side {
  direction: Direction
  /** Each memory that it has reached, with the way back to its end. */
  trails: Map<string, Memory[]>
  frontier: string[]
  hops: number
}

/** Searches from both ends, always on the narrower side, so that a hub on the way is met and seldom opened. */
export async function path(bus: Requester, input: Parsed<'path'>): Promise<Output<'path'>> {
  const { scope, types, direction } = input
  const [start, end] = [await getNode(bus, scope, input.from), await getNode(bus, scope, input.to)]
  if (start.id === end.id) return { items: [start], links: [], truncated: false }
  const [forward, backward] = [sideAt(start, direction), sideAt(end, opposite[direction])]
  let truncated = false

  while (forward.hops + backward.hops < input.hops) {
    const isWider = forward.frontier.length - backward.frontier.length || forward.hops - backward.hops
    const [near, far] = isWider > 0 ? [backward, forward] : [forward, backward]
    if (near.frontier.length === 0) break
    const hop = { from: near.frontier, except: [], direction: near.direction, fanOut: FAN_OUT, limit: STEPS_IN_A_HOP }
    const steps = await bus.request('store.adjacent', { scope, types, ...hop })
    truncated ||=
      steps.length === STEPS_IN_A_HOP || steps.some(({ from }, at) => from === steps[at + FAN_OUT - 1]?.from)
    near.frontier = []
    near.hops += 1
    for (const { from, memory } of steps) {
      if (near.trails.has(memory.id)) continue
      near.trails.set(memory.id, [memory, ...(near.trails.get(from) ?? [])])
      near.frontier.push(memory.id)
      if (!far.trails.has(memory.id)) continue
      const [there, onward] = [forward.trails.get(memory.id) ?? [], backward.trails.get(memory.id) ?? []]
      const items = [...there.toReversed(), ...onward.slice(1)]
      return { items, links: linksAlong(items, input), truncated }
    }
  }
  return { items: [], links: [], truncated }
}

function sideAt(memory: Memory, direction: Direction): Side {
  return { direction, trails: new Map([[memory.id, [memory]]]), frontier: [memory.id], hops: 0 }
}

function linksAlong(items: Memory[], { types, direction }: Parsed<'path'>): Output<'path'>['links'] {
  return items.slice(1).flatMap((next, index) => {
    const previous = items[index] as Memory
    const outward = direction === 'in' ? [] : edgesOf(previous).filter(({ to }) => to === next.id)
    const inward = direction === 'out' ? [] : edgesOf(next).filter(({ to }) => to === previous.id)
    return [...outward, ...inward].find(({ type }) => types?.includes(type) ?? true) ?? []
  })
}

import { type Filter, filterOf, type Hit, linkedBy, type Memory, type Requester, tenantOf } from '@cairn/core/internal'
import type { Matcher } from './text/excerpt.js'

/** A memory with how it stands among the others that a read sees. */
export type Marked = Memory & Pick<Hit, 'overtakenBy' | 'contradictedBy'>

type Read = Filter & { scope: string }

const MOST_SUCCESSIONS = 32

/**
 * Marks the evidence that has been overtaken and the memories in dispute, and puts the current belief or the other side
 * beside each, as far as the read's filters allow. `beside` makes the item for such a one, given its own if it has one.
 * The links are on the memories, so a read that has none asks nothing more of the store.
 */
export async function withBeliefs<Item extends { memory: Marked }>(
  bus: Requester,
  read: Read,
  items: Item[],
  { match, beside }: { match: Matcher; beside: (item: Item, memory: Marked, own?: Item) => Item },
): Promise<Item[]> {
  const memories = items.map(({ memory }) => memory)
  if (!memories.some((memory) => rivalsOf(memory).length + successorsOf(memory).length > 0)) return items

  const { scope, asOf, knownAt } = read
  const lines = await successions(bus, scope, memories.flatMap(successorsOf))
  const nodes = async (ids: string[], filter: Filter): Promise<Map<string, Memory>> =>
    new Map((await bus.request('store.nodes', { scope, ids, filter })).map((memory) => [memory.id, memory]))
  const heirs = await nodes([...lines.values()].flat(), { asOf, knownAt })
  const held = await nodes([...memories, ...heirs.values()].flatMap(rivalsOf), { asOf, knownAt })
  const passing = await nodes([...heirs.keys(), ...held.keys()], filterOf(read))
  const isAbout = await overtakenParts(bus, scope, memories, match)

  const found = new Map(items.map((item) => [item.memory.id, item]))
  const isHeld = (id: string): boolean => held.has(id) || heirs.has(id) || found.get(id)?.memory.status === 'active'
  const placed = new Map<string, Item>()
  const visited = new Set<string>()
  function place(item: Item): void {
    const { memory } = item
    if (visited.has(memory.id)) return
    visited.add(memory.id)
    const current = successorsOf(memory).flatMap((id) => lines.get(id)?.find((heir) => heirs.has(heir)) ?? [])
    const overtakenBy = [...new Set(current)]
    const contradictedBy = rivalsOf(memory).filter((id) => isHeld(memory.id) && isHeld(id))
    const placeAll = (ids: string[]): void => {
      for (const other of ids.flatMap((id) => passing.get(id) ?? [])) place(beside(item, other, found.get(other.id)))
    }

    if (isAbout(memory)) placeAll(overtakenBy)
    const marks = {
      ...(overtakenBy.length > 0 && { overtakenBy }),
      ...(contradictedBy.length > 0 && { contradictedBy }),
    }
    placed.set(memory.id, { ...item, memory: { ...memory, ...marks } })
    placeAll(contradictedBy)
  }
  for (const item of items) place(item)
  return [...placed.values()]
}

const rivalsOf = (memory: Memory): string[] => linkedBy(memory, 'contradicts')
const successorsOf = (memory: Memory): string[] => linkedBy(memory, 'overtaken')

/** For each claim, itself and then those that took its place in turn. */
async function successions(bus: Requester, scope: string, ids: string[]): Promise<Map<string, string[]>> {
  const lines = new Map(ids.map((id) => [id, [id]]))
  let open = [...lines.values()]
  for (let step = 0; open.length > 0 && step < MOST_SUCCESSIONS; step++) {
    const lasts = open.flatMap((line) => line.slice(-1))
    const { memories } = await bus.request('store.lookup', { tenant: tenantOf(scope), ids: lasts })
    const next = new Map(memories.map(({ id, supersededBy }) => [id, supersededBy]))
    open = open.filter((line, index) => {
      const successor = next.get(String(lasts[index]))
      return successor !== undefined && !line.includes(successor) && line.push(successor)
    })
  }
  return lines
}

/** A turn may say many things. Only if it was found for the one that has changed does the belief go ahead of it. */
async function overtakenParts(
  bus: Requester,
  scope: string,
  memories: Memory[],
  match: Matcher,
): Promise<(evidence: Memory) => boolean> {
  const ids = memories.filter((memory) => successorsOf(memory).length > 0).map(({ id }) => id)
  const query = { tenant: tenantOf(scope), ids, types: ['source'] }
  const drawn = ids.length > 0 ? await bus.request('store.referrers', query) : []
  return ({ id, text }) => {
    const retired = drawn.filter(({ status, sources }) => status === 'superseded' && sources?.includes(id))
    const words = retired.flatMap((claim) => claim.quotes ?? text).join('\n')
    return retired.length > 0 && (match(words).size > 0 || match(text).size === 0)
  }
}

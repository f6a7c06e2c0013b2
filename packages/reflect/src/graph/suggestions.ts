import { getNode, isEntity, type Memory, namesOf, type Output, type Parsed, type Requester } from '@cairn/core/internal'
import { mentions, phrasesIn } from './names.js'

type Suggestion = Output<'suggestions'>['items'][number]

/** With no memory named, so many of the latest claims are looked at. */
const LATEST = 30
const MENTIONS_SEARCHED = 100
const SIMILAR = { limit: 4, minScore: 0.7 }
const FEWEST_SHARED = 2

const surestFirst: Suggestion['reason'][] = ['named', 'shared-neighbors', 'similar']

export async function suggestions(bus: Requester, input: Parsed<'suggestions'>): Promise<Output<'suggestions'>> {
  const { scope, of, limit } = input
  const memories =
    of === undefined
      ? await bus.request('store.latest', { scope, filter: {}, only: 'claims', limit: LATEST })
      : [await getNode(bus, scope, of)]
  const byPair = new Map<string, Suggestion>()
  for (const memory of memories) {
    for (const suggestion of await suggestFor(bus, scope, memory)) {
      const pair = [suggestion.from.id, suggestion.to.id].sort().join()
      if (!byPair.has(pair)) byPair.set(pair, suggestion)
    }
  }
  const items = surestFirst.flatMap((reason) => [...byPair.values()].filter((each) => each.reason === reason))
  return { items: items.slice(0, limit) }
}

async function suggestFor(bus: Requester, scope: string, memory: Memory): Promise<Suggestion[]> {
  const near = await bus.request('neighbors', { scope, of: memory.id, hops: 2, limit: 300 })
  const related = (reason: Suggestion['reason']) => (other: Memory) => {
    // A link is kept where it starts, and a scope can write only its own.
    const [from, to] = other.scope.length > memory.scope.length ? [other, memory] : [memory, other]
    return { from, to, type: 'related' as const, reason }
  }
  const similar = isEntity(memory)
    ? []
    : await bus.request('retrieval.related', { scope, text: memory.text, ...SIMILAR })
  return [
    ...(await named(bus, scope, memory)),
    ...sharingNeighbors(near).map(related('shared-neighbors')),
    ...similar.map(related('similar')),
  ].filter(({ from, to }) => from.id !== to.id && !pointsAt(from, to) && !pointsAt(to, from))
}

/** For an entity, the claims that name it. For anything else, the entities that it names. */
async function named(bus: Requester, scope: string, memory: Memory): Promise<Suggestion[]> {
  const why = { type: 'mentions', reason: 'named' } as const
  if (isEntity(memory)) return (await mentioning(bus, scope, memory)).map((from) => ({ from, to: memory, ...why }))
  const entities = await bus.request('store.entities', { scope: memory.scope, names: [...phrasesIn(memory.text)] })
  return entities.map((to) => ({ from: memory, to, ...why }))
}

/** The claims that have one of an entity's names in them, linked to it or not. */
export async function mentioning(
  bus: Requester,
  scope: string,
  entity: Pick<Memory, 'text' | 'aliases'>,
  limit = MENTIONS_SEARCHED,
): Promise<Memory[]> {
  const found = await bus.request('retrieval.related', { scope, text: namesOf(entity).join(', '), limit })
  return found.filter((claim) => mentions(claim, entity))
}

function sharingNeighbors({ items, links }: Output<'neighbors'>): Memory[] {
  const direct = new Set(items.filter(({ hops }) => hops === 1).map(({ id }) => id))
  return items.flatMap(({ hops, ...memory }) => {
    const ends = links.flatMap(({ from, to }) => (from === memory.id ? to : to === memory.id ? from : []))
    return hops === 2 && new Set(ends.filter((id) => direct.has(id))).size >= FEWEST_SHARED ? memory : []
  })
}

function pointsAt({ sources = [], links = [] }: Memory, { id }: Memory): boolean {
  return sources.includes(id) || links.some(({ to }) => to === id)
}

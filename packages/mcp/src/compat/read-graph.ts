import type { PartStore } from './part-store.js'
import type { Entity, Graph } from './schemas.js'

const MOST_BY_MEANING = 10

export async function readGraph(store: PartStore): Promise<Graph> {
  const [entities, observations, relations] = await Promise.all([
    store.read('entity'),
    store.read('observation'),
    store.read('relation'),
  ])
  const owned = new Map(entities.map(({ name, copy = 0 }) => [`${copy} ${name}`, [] as string[]]))
  for (const { name, copy = 0, content } of observations) owned.get(`${copy} ${name}`)?.push(content)
  return {
    entities: entities.map(({ name, entityType, copy = 0 }) => ({
      name,
      entityType,
      observations: owned.get(`${copy} ${name}`) ?? [],
    })),
    relations: relations.map(({ from, to, relationType }) => ({ from, to, relationType })),
  }
}

export async function openNodes(store: PartStore, names: string[]): Promise<Graph> {
  const graph = await readGraph(store)
  const wanted = new Set(names)
  return around(
    graph,
    graph.entities.filter(({ name }) => wanted.has(name)),
  )
}

/** The entities that hold the query as it is written. Only where that finds none is a phrase read for its meaning. */
export async function searchNodes(store: PartStore, query: string): Promise<Graph> {
  const graph = await readGraph(store)
  const sought = query.toLowerCase()
  const holding = graph.entities.filter(({ name, entityType, observations }) =>
    [name, entityType, ...observations].some((text) => text.toLowerCase().includes(sought)),
  )
  const leastScore = leastScoreFor(query)
  if (holding.length > 0 || leastScore === undefined) return around(graph, holding)

  const names = (await store.recall(query, leastScore)).flatMap((part) =>
    part.graph === 'relation' ? [part.from, part.to] : [part.name],
  )
  const meant = [...new Set(names)].flatMap((name) => graph.entities.filter((entity) => entity.name === name))
  return around(graph, meant.slice(0, MOST_BY_MEANING))
}

/**
 * How well a hit by meaning must score. A name or a short phrase is how an agent asks whether something is there, and a
 * near miss would tell it yes. A question shares few words with its answer, and wants the nearest.
 */
function leastScoreFor(query: string): number | undefined {
  const words = [...new Intl.Segmenter('en', { granularity: 'word' }).segment(query.slice(0, 200))].filter(
    ({ isWordLike }) => isWordLike,
  ).length
  if (words >= 4 || (words > 0 && /[?？]\s*$/.test(query))) return 0.125
  return words > 1 && /\S\s+\S/.test(query) ? 0.3 : undefined
}

/** Some entities, with every relation that has an end among them. */
function around({ relations }: Graph, entities: Entity[]): Graph {
  const names = new Set(entities.map(({ name }) => name))
  return { entities, relations: relations.filter(({ from, to }) => names.has(from) || names.has(to)) }
}

import {
  type Degraded,
  filterOf,
  type Memory,
  type Parsed,
  type Requester,
  type SearchQuery,
} from '@cairn/core/internal'
import { absent, modelsOn, orDegraded, pendingVectors, withheld } from './models.js'
import { type Query, readQuery } from './query/read-query.js'
import { corrected, type Frequencies } from './query/typos.js'
import { poolOf, termsFor } from './ranking/pool.js'
import { type Ranked, rank, scoreOf } from './ranking/rank.js'
import { rerank } from './ranking/rerank.js'
import { around } from './ranking/steps/date.js'
import type { Plan } from './recipe.js'

export interface Found extends Ranked {
  memory: Memory
}

/** The fewest candidates taken from each source. */
const DEPTH = 24
const DEEPEST = 1000
const NEIGHBOURS = 2
const BM25 = { k1: 1.2, b: 0.75 }

/** The read path that `recall` and `context` share: read the query, gather candidates, rank, load, rerank. */
export async function search(
  bus: Requester,
  plan: Plan,
  input: Parsed<'recall'>,
): Promise<{ query: Query; found: Found[]; degraded: Degraded[] }> {
  const degraded: Degraded[] = []
  const filter = filterOf(input)
  const models = await modelsOn(bus, input.scope)
  const embedder = plan.vector && models.embedder
  const reranking = input.mode === 'deep' ? plan.rerank : undefined
  if (plan.vector && models.withheld?.includes('embedder')) degraded.push(withheld('vectors', 'embedder'))
  else if (!embedder && !plan.keyword) degraded.push(absent('vectors', 'embedder'))
  if (reranking && models.withheld?.includes('reranker')) degraded.push(withheld('reranker', 'reranker'))
  else if (reranking && !models.reranker) degraded.push(absent('reranker', 'reranker'))

  const survey = await bus.request('store.survey', { scope: input.scope, embedder })
  const asked = await readQuery(input, survey, plan)
  if (survey.memories === 0) return { query: asked, found: [], degraded }

  // With all of the search's terms, so that the store reads them once, and while the query is being embedded.
  const sought = termsFor(asked, plan).map(({ term }) => term)
  const frequencies: Frequencies = (terms) => bus.request('store.frequencies', { survey, terms: [...sought, ...terms] })
  const [vectors, words] = await Promise.all([
    embedder
      ? orDegraded(bus.request('llm.embed', { texts: [asked.meaning], purpose: 'query' }), 'vectors', degraded)
      : undefined,
    plan.typos ? corrected(asked, plan.typos.weight, frequencies) : asked.words,
  ])
  if (vectors && survey.pending > 0) degraded.push(pendingVectors(survey.pending))

  const query = { ...asked, words }
  const wanted = Math.max(input.limit, reranking && models.reranker ? reranking.depth : 0)
  const terms = termsFor(query, plan)
  const { k1, b } = plan.keyword ?? BM25
  let ranked: Ranked[]
  for (let depth = Math.max(DEPTH, wanted); ; depth *= 4) {
    const result = await bus.request('store.search', {
      survey,
      filter,
      terms,
      bm25: { k1, b },
      vector: vectors?.[0],
      depth,
      prefer: preferenceOf(query),
      neighbours: plan.nearby || plan.reply ? NEIGHBOURS : 0,
    })
    ranked = rank(poolOf(query, terms, result, plan), plan, wanted, input.perSource)
    // One long document can fill the whole pool, and hide the other sources below it.
    const isShort = input.perSource !== undefined && ranked.length < wanted && result.candidates.length >= depth
    if (!isShort || depth >= DEEPEST) break
  }
  const memories = await bus.request('store.load', {
    survey,
    filter,
    refs: ranked.map(({ entry }) => entry.candidate.ref),
  })
  let found = ranked.flatMap((hit, index) => (memories[index] ? [{ ...hit, memory: memories[index] }] : []))

  if (reranking && models.reranker) {
    found = (await orDegraded(rerank(bus, query, found, reranking), 'reranker', degraded)) ?? found
  }
  const { minScore = 0, limit } = input
  return { query, found: found.filter(({ points }) => scoreOf(points) >= minScore).slice(0, limit), degraded }
}

function preferenceOf({ speakers, periods }: Query): SearchQuery['prefer'] {
  if (speakers.length === 0 && periods.length === 0) return undefined
  return { speakers, periods: periods.map(around) }
}

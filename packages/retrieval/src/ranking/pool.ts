import type { Candidate, QueryTerm, SearchResult } from '@cairn/core/internal'
import { markerOf, type Trait } from '../indexing/traits.js'
import type { Query } from '../query/read-query.js'
import type { Plan } from '../recipe.js'

/** A candidate as the steps see it. */
export interface Entry {
  candidate: Candidate
  /** The positions, in the query's `words`, of those that it holds. */
  words: number[]
  /** Its BM25 score, on the scale of `Pool.worth`. */
  keyword: number
  /** How far its cosine lies above that of a text which is neither near nor far. */
  closeness?: number
  asks: boolean
  hasExpected: boolean
  previous?: Entry
  next?: Entry
}

export interface Pool {
  query: Query
  entries: Entry[]
  /** What holding each word of the query is worth. A lone word that only one memory holds is worth 1. */
  worth: number[]
  /** The highest `keyword` of any entry. */
  bestKeyword: number
}

/** A pure step of the ranking. It reads the pool once, and then gives each entry its points, before weighting. */
export type Step = (pool: Pool) => (entry: Entry) => number

/** What the store is asked for: the query's words, then the markers of the traits that the steps will read. */
export function termsFor(query: Query, plan: Plan): QueryTerm[] {
  if (!plan.keyword) return []
  const traits: Trait[] = plan.reply || plan.statement ? ['asks'] : []
  if (plan.answer && query.expects) traits.push(query.expects)
  return [
    ...query.words.map(({ term, weight, language }) => ({ term, weight, language })),
    ...[...query.stems.keys()].flatMap((language) =>
      traits.map((trait) => ({ term: markerOf(trait), weight: 0, language })),
    ),
  ]
}

export function poolOf(query: Query, terms: QueryTerm[], result: SearchResult, plan: Plan): Pool {
  const { worth, scale } = weigh(query, result)
  // Some embedders put all texts close together, as any does with a language that it does not know.
  const neutral = Math.max(plan.vector?.neutral ?? 0, result.usualSimilarity ?? 0)
  const asks = markerOf('asks')
  const byRef = new Map<number | undefined, Entry>()
  for (const candidate of result.candidates) {
    const entry: Entry = {
      candidate,
      words: [],
      keyword: candidate.keyword / scale,
      closeness: candidate.similarity === undefined ? undefined : candidate.similarity - neutral,
      asks: false,
      hasExpected: false,
      previous: undefined,
      next: undefined,
    }
    for (const position of candidate.matched) {
      if (position < query.words.length) entry.words.push(position)
      else if (terms[position]?.term === asks) entry.asks = true
      else entry.hasExpected = true
    }
    byRef.set(candidate.ref, entry)
  }
  const entries = [...byRef.values()]
  for (const entry of entries) {
    entry.previous = byRef.get(entry.candidate.previous)
    entry.next = byRef.get(entry.candidate.next)
  }
  return { query, entries, worth, bestKeyword: entries.reduce((best, { keyword }) => Math.max(best, keyword), 0) }
}

/**
 * Raw BM25 grows with the scope and with the query. Dividing by the weight of the rarest possible word takes out the
 * first. The square root of the query's size takes out half of the second: four words of four are better evidence
 * than one of one, and one of four is worse.
 */
function weigh({ words, stems }: Query, { searched, frequencies }: SearchResult): { worth: number[]; scale: number } {
  const idf = (holders: number): number => Math.log(1 + (Math.max(searched, holders) - holders + 0.5) / (holders + 0.5))
  const weights = words.map(({ weight }, index) => weight * idf(frequencies[index] || 1))
  const size = weights.reduce((sum, weight) => sum + weight, 0) / stems.size / idf(1)
  const scale = idf(1) * Math.sqrt(size || 1)
  return { worth: weights.map((weight) => weight / scale), scale }
}

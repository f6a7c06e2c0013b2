import type { Requester } from '@cairn/core'
import { matcherOf } from '../query/matcher.js'
import type { Query } from '../query/read-query.js'
import type { Found } from '../search.js'
import { excerpt } from '../text/excerpt.js'
import { rounded } from './rank.js'

/** A cross-encoder's time grows with what it reads, so it reads the best passage of a long memory. */
const PASSAGE_SIZE = 640
/** Log-odds beyond this say nothing more, and a score of exactly 0 or 1 has none. */
const SUREST = 12
/** The log-odds that earn no points. Rerankers learn from passages written as answers, and give talk long odds. */
const NEUTRAL = -4

/** Adds the cross-encoder's log-odds to the points of the best hits, and sorts again. */
export async function rerank(
  bus: Requester,
  query: Query,
  found: Found[],
  { weight, depth }: { weight: number; depth: number },
): Promise<Found[]> {
  const match = matcherOf(query)
  const texts = found.slice(0, depth).map(({ memory: { text, speaker } }) => {
    const { start, end } = excerpt(text, PASSAGE_SIZE, match)
    return `${speaker ? `${speaker}: ` : ''}${text.slice(start, end)}`
  })
  const scores = await bus.request('llm.rerank', { query: query.text, texts })
  // Those that it did not read stay behind those that it did.
  const lowest = Math.min(...scores)
  return found
    .map((hit, index) => {
      const score = scores[index]
      const part = weight * (logOdds(score ?? lowest) - NEUTRAL)
      const place = score === undefined ? undefined : { rerank: 1 + scores.filter((other) => other > score).length }
      const why = {
        ...hit.why,
        ranks: { ...hit.why.ranks, ...place },
        parts: { ...hit.why.parts, rerank: rounded(part) },
      }
      return { ...hit, points: hit.points + part, why }
    })
    .sort((a, b) => b.points - a.points)
}

function logOdds(probability: number): number {
  return Math.max(-SUREST, Math.min(SUREST, Math.log(probability / (1 - probability))))
}

import type { Requester } from '@cairn/core'
import { matcherOf } from '../query/matcher.js'
import type { Query } from '../query/read-query.js'
import type { Found } from '../search.js'
import { excerpt } from '../text/excerpt.js'
import type { Entry } from './pool.js'
import { rounded } from './rank.js'

/** A cross-encoder's time grows with what it reads, so it reads the best passage of a long memory. */
const PASSAGE_SIZE = 640
/** Log-odds beyond this say nothing more, and a score of exactly 0 or 1 has none. */
const SUREST = 12
/** The log-odds that earn no points. Rerankers learn from passages written as answers, and give talk long odds. */
const NEUTRAL = -4
/** It reads a turn alone, but talk leans on what came before: a turn gains this share of the lead of the two before it. */
const INHERITED = 0.5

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
  const lowest = logOdds(Math.min(...scores))
  const odds = new Map<Entry | undefined, number>(scores.map((score, index) => [found[index]?.entry, logOdds(score)]))
  const oddsOf = (entry: Entry): number => {
    const own = odds.get(entry)
    if (own === undefined) return lowest
    const best = Math.max(own, odds.get(entry.previous) ?? own, odds.get(entry.previous?.previous) ?? own)
    return own + INHERITED * (best - own)
  }
  return found
    .map((hit, index) => {
      const score = scores[index]
      const part = weight * (oddsOf(hit.entry) - NEUTRAL)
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

import type { Output, Parsed, Requester } from '@cairn/core'
import { withBeliefs } from './beliefs.js'
import { matcherOf } from './query/matcher.js'
import { rounded, scoreOf } from './ranking/rank.js'
import type { Plan } from './recipe.js'
import { type Found, search } from './search.js'

export async function recall(bus: Requester, plan: Plan, input: Parsed<'recall'>): Promise<Output<'recall'>> {
  const { query, found, degraded } = await search(bus, plan, input)
  const served = await withBeliefs(bus, input, found, { match: matcherOf(query), beside: lifted })
  const hits = served.slice(0, input.limit)
  return { hits: hits.map(({ memory, points, why }) => ({ ...memory, score: scoreOf(points), why })), degraded }
}

/** A belief has the score of the hit that brought it along, so that scores still fall. */
function lifted(hit: Found, memory: Found['memory'], own?: Found): Found {
  const { terms = [], ranks = {}, parts } = own?.why ?? {}
  const belief = rounded(hit.points - (own?.points ?? 0))
  return { ...hit, memory, why: { terms, ranks, parts: { ...parts, belief } } }
}

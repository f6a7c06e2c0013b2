import type { Output, Parsed, Requester } from '@cairn/core'
import { scoreOf } from './ranking/rank.js'
import type { Plan } from './recipe.js'
import { search } from './search.js'

export async function recall(bus: Requester, plan: Plan, input: Parsed<'recall'>): Promise<Output<'recall'>> {
  const { found, degraded } = await search(bus, plan, input)
  return { hits: found.map(({ memory, points, why }) => ({ ...memory, score: scoreOf(points), why })), degraded }
}

import { type Call, type Hit, type Middleware, mayLeaveFor, type Output } from '@cairn/core/internal'
import { combine } from './combine.js'
import { unknownPeer } from './peers.js'

/** Serves a recall of several scopes as one recall of each, and keeps from a peer what may not go to it. */
export const recallScopes: Middleware = async ({ name, input }, next, call) => {
  if (name !== 'recall') return next()
  const { scopes = [], peers: [peer] = [], asPeer } = input
  if (peer !== undefined) throw unknownPeer(peer)
  if (scopes.length === 0 && !asPeer) return next()
  const each = [...new Set([input.scope, ...scopes])]
  const answers = (await Promise.all(each.map((scope) => next({ ...input, scope })))) as Output<'recall'>[]
  if (!asPeer) return combine(answers, input.limit)
  const cleared = answers.map(async ({ hits, degraded }) => ({
    hits: await clearedFor(call, asPeer.residency, hits),
    degraded,
  }))
  return combine(await Promise.all(cleared), input.limit)
}

async function clearedFor(call: Call, region: string | undefined, hits: Hit[]): Promise<Hit[]> {
  const open = new Set<string>()
  for (const scope of new Set(hits.map((hit) => hit.scope))) {
    if (mayLeaveFor(region, await call.request('store.settings', { scope }))) open.add(scope)
  }
  return hits.filter(({ scope }) => open.has(scope))
}

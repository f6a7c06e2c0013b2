import {
  CairnError,
  type Call,
  canSee,
  type Hit,
  isSelected,
  isWithin,
  type Middleware,
  type Output,
  operations,
  type Parsed,
  parseSelector,
  type Requester,
  sightOf,
  tenantOf,
} from '@cairn/core/internal'
import { combine } from './combine.js'

type Recalled = Output<'recall'>

const TIMEOUT_MS = 5000

export interface Peers {
  /** The way to each peer that the operator has named. No caller can name another. */
  byName: ReadonlyMap<string, Requester>
  /** This side's region, as peers are told it. */
  residency?: string
}

/** Lets `recall` also ask peers. This side answers first, and so checks that the caller may read those scopes. */
export function recallPeers({ byName, residency }: Peers): Middleware {
  return async ({ name, input }, next, call) => {
    if (name !== 'recall' || !input.peers?.length) return next()
    const { peers, ...asked } = input
    const own = (await next(asked)) as Recalled
    const named = [...new Set(peers)].map((peer) => {
      const requester = byName.get(peer)
      if (!requester) throw unknownPeer(peer)
      return { peer, requester }
    })
    // What a peer lets this side have is not passed on to a third.
    if (asked.asPeer) return own
    const answers = named.map(({ peer, requester }) => ask(call, peer, requester, { ...asked, asPeer: { residency } }))
    const theirs = await Promise.all(answers)
    const gone = await erasedAmong(
      call,
      theirs.flatMap(({ hits }) => hits),
    )
    return combine(
      [own, ...theirs.map(({ hits, degraded }) => ({ hits: hits.filter(({ id }) => !gone.has(id)), degraded }))],
      input.limit,
    )
  }
}

async function ask(call: Call, peer: string, requester: Requester, input: Parsed<'recall'>): Promise<Recalled> {
  const { context } = call
  const source = `peer ${peer}`
  const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(context.signal ? [context.signal] : [])])
  const principal = { id: 'peer', agent: context.principal.agent || context.principal.grants !== undefined }
  try {
    const { hits, degraded } = operations.recall.output.parse(
      await requester.request('recall', input, { signal, principal }),
    )
    const selectors = [input.scope, ...(input.scopes ?? [])]
    const isAsked = (scope: string): boolean =>
      selectors.some((each) => isSelected(scope, each) || isWithin(parseSelector(each).path, scope))
    // The peer has answered the operator's key, which may see more than this caller.
    const seen = hits.filter((hit) => isAsked(hit.scope) && !hit.private && canSee(sightOf(context.principal), hit))
    return {
      hits: seen.map((hit) => ({ ...hit, peer, trust: hit.trust === 'reviewed' ? 'derived' : hit.trust })),
      degraded: degraded.map((each) => ({ ...each, source: `${source}: ${each.source}` })),
    }
  } catch (cause) {
    if (context.signal?.aborted) throw cause
    const { code } = CairnError.from(cause)
    if (code === 'FORBIDDEN' && input.scopes?.length) {
      // The key may read some of the scopes, and one that it may not should not cost the others.
      const each = [input.scope, ...input.scopes].map((scope) => ({ ...input, scope, scopes: undefined }))
      return combine(await Promise.all(each.map((one) => ask(call, peer, requester, one))), input.limit)
    }
    const why = signal.aborted
      ? `did not answer within ${TIMEOUT_MS / 1000} s`
      : `failed with ${code}${code === 'FORBIDDEN' ? ` in ${input.scope}` : ''}`
    return { hits: [], degraded: [{ source, reason: 'unavailable', message: `The peer ${peer} ${why}.` }] }
  }
}

/** A stale peer may still hold what was erased here. */
async function erasedAmong(call: Call, hits: Hit[]): Promise<Set<string>> {
  const scopes = new Map(hits.map(({ scope }) => [tenantOf(scope), scope]))
  const found = [...scopes].map(([tenant, scope]) => {
    const among = hits.filter((hit) => tenantOf(hit.scope) === tenant).map(({ id }) => id)
    return call.request('erasures', { scope, among })
  })
  return new Set((await Promise.all(found)).flatMap(({ items }) => items.map(({ id }) => id)))
}

export function unknownPeer(name: string): CairnError {
  const hint = "Peers are named in Cairn's configuration, under peers. A URL cannot be given here."
  return new CairnError('INVALID_INPUT', `There is no peer called ${JSON.stringify(name)}.`, hint)
}

import { CairnError, newId, type Output, type Requester } from '@cairn/core/internal'
import { type SyncOptions, type SyncPlan, type SyncResult, tally } from './plan.js'

const MOST_ROUNDS = 8

/** What one side makes of the other's changes is a change too, so this goes back and forth until nothing moves. */
export async function syncOnce(
  here: Requester,
  peer: Requester,
  plan: SyncPlan,
  { signal, onProgress }: SyncOptions,
  results: SyncResult[],
): Promise<void> {
  const { scope, direction = 'both' } = plan
  const context = { signal }
  let fingerprint = plan.fingerprint

  async function ask(
    side: Requester,
    input: { cursor?: string; limit?: number; residency?: string },
  ): Promise<Output<'offer'>> {
    const nonce = newId()
    const offer = await side.request('offer', { scope, nonce, ...input }, context)
    if (side !== peer) return offer
    fingerprint ??= offer.fingerprint
    if (offer.nonce !== nonce || (plan.fingerprint && offer.fingerprint !== fingerprint))
      throw impostor(offer.fingerprint)
    return offer
  }

  // Accepting an empty page checks its signature, so nothing is sent to a peer that has not shown its key.
  const greeted = await here.request('accept', { scope, offer: await ask(peer, { limit: 0 }) }, context)
  for (const result of results) result.fingerprint = String(fingerprint)
  const streams: Stream[] = []
  if (direction !== 'push')
    streams.push({ way: 'pull', from: peer, to: here, residency: plan.ownResidency, cursor: greeted.cursor })
  if (direction !== 'pull') {
    const { cursor } = await peer.request('accept', { scope, offer: await ask(here, { limit: 0 }) }, context)
    streams.push({ way: 'push', from: here, to: peer, residency: plan.residency, cursor })
  }
  if (plan.again) for (const stream of streams) stream.cursor = undefined

  async function drain(stream: Stream, isFirst: boolean): Promise<boolean> {
    const { way, from, to, residency } = stream
    const start = stream.cursor
    for (let more = true; more; ) {
      const offer = await ask(from, { cursor: stream.cursor, residency })
      if (offer.cursor === stream.cursor && !isFirst) break
      const { problems, cursor: _, ...counts } = await to.request('accept', { scope, offer }, context)
      for (const result of results) tally(result, way, { ...counts, withheld: offer.withheld }, problems)
      onProgress?.(results[0] as SyncResult)
      stream.cursor = offer.cursor
      more = offer.more
    }
    return stream.cursor !== start
  }

  for (let round = 0, moved = true; moved && round < MOST_ROUNDS; round++) {
    moved = false
    for (const stream of streams) moved = (await drain(stream, round === 0)) || moved
    if (streams.length === 1) break
  }
}

interface Stream {
  way: 'push' | 'pull'
  from: Requester
  to: Requester
  residency?: string
  cursor?: string
}

function impostor(fingerprint: string): CairnError {
  const hint = 'Check the URL. If its key was rotated, pin the one that `cairn checkpoint` prints there.'
  return new CairnError(
    'PEER_UNTRUSTED',
    `The peer signs as ${fingerprint}, which is not the pinned fingerprint, or its answer is not fresh.`,
    hint,
  )
}

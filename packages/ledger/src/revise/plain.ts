import { CairnError, type Draft, type Requester, relationsOf } from '@cairn/core/internal'
import { statedConflict } from './compare.js'

/**
 * No index leads to or from a plain sentence, which has no subject and predicate. So a claim that tells of a change is
 * linked to those that it overtakes, and they give way as any others do: by when they held, once it is let in.
 */
export async function withOvertaken<Claim extends Draft>(call: Requester, claim: Claim): Promise<Claim> {
  const read = await call.request('reflect.readChange', claim).catch((error) => {
    if (error instanceof CairnError && error.code === 'NO_HANDLER') return undefined
    throw error
  })
  if (!read?.near.length) return claim
  const { links: own = [], scope } = claim
  const relations = relationsOf((await call.request('store.settings', { scope })).predicates)
  const links = read.near.flatMap((peer) => {
    const label = statedConflict(read.change, peer, relations)
    return label && !own.some(({ to }) => to === peer.id) ? { type: 'overtakes', to: peer.id, label } : []
  })
  return links.length > 0 ? { ...claim, links: [...own, ...links] } : claim
}

import {
  audienceKey,
  CairnError,
  findNode,
  isWithin,
  type Link,
  type Memory,
  namesOf,
  type Parsed,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'
import { applyEach } from './apply-each.js'
import { getEntity, requireOwn, restated } from './entity.js'

/** From an entity to one that it took over, by which an erasure reaches that one too. */
const MERGED = 'merged'

/** The entity that goes may be in a scope below. Merging what is one already changes nothing. */
export async function mergeEntities(bus: Requester, { scope, from, into }: Parsed<'mergeEntities'>): Promise<Memory> {
  const survivor = requireOwn(await getEntity(bus, scope, into), scope)
  if (survivor.links?.some(({ type, to }) => type === MERGED && to === from)) return survivor
  const other = await getEntity(bus, (await findNode(bus, scope, from)) ? scope : `${scope}/**`, from)
  if (other.id === survivor.id) return survivor
  if (!isWithin(other.scope, scope)) requireOwn(other, scope)
  if (audienceKey(other) !== audienceKey(survivor)) {
    const message = `The entities ${other.id} and ${survivor.id} are not for the same readers.`
    throw new CairnError('INVALID_STATE', message, 'Link them instead.')
  }
  await absorb(bus, other, survivor)
  return bus.request('get', { id: survivor.id })
}

/** Retires an entity in favour of another. Doing it again only passes on the links that still lead to it. */
export async function absorb(bus: Requester, other: Memory, survivor: Memory, rule?: string): Promise<void> {
  const tenant = tenantOf(other.scope)
  const isAbsorbed = survivor.links?.some(({ type, to }) => type === MERGED && to === other.id)
  if (!isAbsorbed) {
    const ids = other.links?.map(({ to }) => to) ?? []
    const present = new Set((await bus.request('store.lookup', { tenant, ids })).memories.map(({ id }) => id))
    const links = other.links?.filter(({ to }) => present.has(to)) ?? []
    const metadata = other.metadata && { ...other.metadata, ...survivor.metadata }
    const steps: Step[] = [
      {
        change: survivor.id,
        expectedVersion: survivor.version,
        link: [...links, { type: MERGED, to: other.id }],
        rule,
      },
      ...(other.status === 'active' ? [{ change: other.id, supersededBy: survivor.id, rule }] : []),
      {
        record: { ...restated(survivor), aliases: namesOf(other), tags: other.tags, metadata },
        derived: other.trust === 'derived',
        rule,
      },
    ]
    await bus.request('ledger.apply', { tenant, steps })
  }

  const isStale = ({ type, to }: Link): boolean => to === other.id && type !== MERGED
  const referrers = await bus.request('store.referrers', { tenant, ids: [other.id] })
  await applyEach(bus, tenant, referrers, ({ id, links = [] }) => {
    const unlink = links.filter(isStale)
    return [{ change: id, unlink, link: unlink.map((link) => ({ ...link, to: survivor.id })), rule }]
  })
}

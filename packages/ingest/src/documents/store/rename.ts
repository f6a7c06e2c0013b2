import { audienceOf, type Memory, newId, type Requester, type Step, tenantOf } from '@cairn/core/internal'
import { documentKey } from '../keys.js'
import { applyEach, membersOf } from './members.js'

const rule = 'document-renamed'

/**
 * A key cannot change, so another document takes over the chunks. The former one rests on it, and so is erased with it.
 * `holder` is what last had the new source, if anything.
 */
export async function rename(bus: Requester, former: Memory, source: string, holder?: Memory): Promise<Memory> {
  const { scope, session, title, tags, links, at } = former
  const { stamp: _, ...metadata } = former.metadata ?? {}
  const id = newId()
  const members = await membersOf(bus, former)
  if (holder) await release(bus, holder)
  const record = {
    id,
    scope,
    session,
    title,
    tags,
    links,
    at,
    ...audienceOf(former),
    kind: 'document',
    text: source,
    key: documentKey(source),
    metadata: { ...metadata, source },
  }
  const steps: Step[] = [
    { record, expectNew: true, rule },
    { change: former.id, set: { sources: [id] }, supersededBy: id, expectedVersion: former.version, rule },
    ...members.map(({ id: member, sources = [], metadata }) => {
      return { change: member, set: { sources: [id, ...sources.slice(1)], metadata: { ...metadata, source } }, rule }
    }),
  ]
  await applyEach(bus, scope, steps)
  return bus.request('get', { id })
}

/** What takes up a source becomes the next version of what had it, and must not be erased with that one's successor. */
export async function release(bus: Requester, { id, scope }: Memory): Promise<void> {
  await bus.request('ledger.apply', { tenant: tenantOf(scope), steps: [{ change: id, set: { sources: null }, rule }] })
}

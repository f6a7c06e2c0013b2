import type { Output, Parsed, Requester, Session } from '@cairn/core/internal'
import { asMetadata, each } from '../records.js'
import { asSession, type HeldSession, standing } from './session.js'

type Query = Parsed<'listSessions'>

export async function listSessions(bus: Requester, input: Query): Promise<Output<'listSessions'>> {
  const { scope, user, stage, limit } = input
  // One that is recorded as open may have ended by now, but not the other way round.
  const metadata = asMetadata({ user, stage: stage && stage !== 'ended' ? 'open' : undefined })
  const items: Session[] = []
  let { cursor = null } = input
  do {
    const page = await bus.request('list', { scope, kind: 'session', metadata, limit: limit - items.length, cursor })
    items.push(...(await standing(bus, page.items.map(asSession))).filter((each) => !stage || each.stage === stage))
    cursor = page.cursor
  } while (cursor !== null && items.length < limit)
  return { items, cursor, count: await countOf(bus, input) }
}

async function countOf(bus: Requester, { scope, user, stage }: Query): Promise<number> {
  const recorded = (): Promise<number> =>
    bus.request('store.countMemories', { scope, filter: { kind: 'session', metadata: asMetadata({ user, stage }) } })
  if (!stage) return recorded()
  const open: HeldSession[] = []
  const query = { scope, kind: 'session', metadata: asMetadata({ user, stage: 'open' }) }
  for await (const session of each(bus, query)) open.push(asSession(session))
  const now = (await standing(bus, open)).filter((each) => each.stage === stage).length
  return stage === 'ended' ? now + (await recorded()) : now
}

import {
  CairnError,
  type Call,
  type Input,
  type Output,
  type Parsed,
  parseSelector,
  type Requester,
  type Step,
} from '@cairn/core/internal'
import { commit, type Plan } from '../commit.js'
import { after, asMetadata, each, ifActive } from '../records.js'
import { handoffSteps, type Stated } from './handoff.js'
import {
  asSession,
  endOf,
  filingOf,
  findSession,
  type HeldSession,
  keptFor,
  type Named,
  noSession,
  type SessionFields,
  sessionDraft,
  standingOf,
  watching,
} from './session.js'

type Ended = Output<'endSession'>['items'][number]

export async function endSession(call: Call, input: Parsed<'endSession'>): Promise<Output<'endSession'>> {
  const { scope, session, user, done, requestId } = input
  const open = input.open === undefined ? undefined : [input.open].flat()
  if (session !== undefined && user === undefined && !parseSelector(scope).subtree) {
    return { items: [await endNamed(call, { scope, session }, { done, open }, requestId)] }
  }
  if (user === undefined || (session ?? done ?? open) !== undefined) {
    const hint = 'Give a session in one scope, with any done and open. Or give only a user.'
    throw new CairnError('INVALID_INPUT', 'Cannot endSession with that set of fields.', hint)
  }
  const items: Ended[] = []
  for await (const { id, scope: home } of each(call, { scope, kind: 'session', metadata: { user, stage: 'open' } })) {
    const [ended] = await commit(call, { scope: home, name: 'endSession' }, async () => {
      const found = await sessionAt(call, id)
      return found?.metadata.stage === 'open' ? ending(call, found, {}) : undefined
    })
    if (ended) items.push(await endedAs(call, ended))
  }
  return { items }
}

async function endNamed(call: Call, named: Named, stated: Stated, requestId?: string): Promise<Ended> {
  const isStated = (stated.done ?? stated.open) !== undefined
  let known = ''
  const [id] = await commit(call, { scope: named.scope, name: 'endSession', requestId }, async () => {
    const found = await findSession(call, named)
    const turn = async (order: 'newest' | 'oldest') =>
      (await call.request('list', { ...named, kind: 'turn', order, limit: 1 })).items[0]
    if (found) {
      known = found.id
      const { endedAt } = found.metadata
      const hasNews = !endedAt || isStated || ((await turn('newest'))?.recordedAt ?? '') > endedAt
      return hasNews ? ending(call, found, stated) : undefined
    }
    // A conversation that was only ever captured becomes a session as it ends.
    const first = await turn('oldest')
    if (!first && !isStated) noSession(named)
    const filing = { ...named, private: first?.private, privateTo: first?.privateTo }
    const now = after(0)
    const record = {
      ...sessionDraft(filing, { stage: 'ended', state: {}, activeAt: now, endedAt: now }),
      at: first?.at,
    }
    return withHandoff(record.id, { record, expectNew: true }, await handoffSteps(call, filingOf(filing), stated))
  })
  return endedAs(call, id ?? known)
}

/** Ends a session that nobody has used for its scope's `sessionHours`, or else waits until that would be. */
export async function watchSession(bus: Requester, { id }: Input<'coordination.watchSession'>): Promise<undefined> {
  const scope = (await sessionAt(bus, id))?.scope
  if (scope === undefined) return
  await commit(bus, { scope, name: 'endSession' }, async () => {
    const found = await sessionAt(bus, id)
    if (found?.metadata.stage !== 'open') return undefined
    const { stage, activeAt } = await standingOf(bus, found)
    if (stage === 'ended') return ending(bus, found, {}, 'session-unused')
    const settings = await bus.request('store.settings', { scope })
    return bus.request('store.enqueue', { jobs: [watching(id, endOf(activeAt, settings))] })
  })
}

async function sessionAt(bus: Requester, id: string): Promise<HeldSession | undefined> {
  return (await ifActive<SessionFields>(bus, id)) as HeldSession | undefined
}

async function ending(bus: Requester, session: HeldSession, stated: Stated, rule?: string): Promise<Plan> {
  const { activeAt, endedAt } = await standingOf(bus, session)
  const metadata = asMetadata({ ...session.metadata, stage: 'ended', activeAt, endedAt: rule ? endedAt : after(0) })
  const reason = rule ? 'Nobody was using it.' : 'Ended.'
  const step = { change: session.id, set: { metadata }, expectedVersion: session.version, rule, reason }
  return withHandoff(session.id, step, await handoffSteps(bus, filingOf(session), stated))
}

function withHandoff(id: string, end: Step, handoff: Step[]): Plan {
  return { steps: [end, ...handoff], jobs: [{ name: 'reflect.draw', input: { ids: [id] } }] }
}

async function endedAs(bus: Requester, id: string): Promise<Ended> {
  const session = asSession(await bus.request('get', { id }))
  return { ...(await standingOf(bus, session)), handoff: await keptFor(bus, 'handoff', [filingOf(session)]) }
}

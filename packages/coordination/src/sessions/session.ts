import {
  audienceKey,
  audienceOf,
  CairnError,
  type Call,
  DAY_MS,
  type Draft,
  type Job,
  keyIdentity,
  type Memory,
  newId,
  type Requester,
  type Session,
  type Settings,
  tenantOf,
} from '@cairn/core/internal'
import type { Filing } from '../continuity/thread.js'
import { Marks } from '../marks.js'
import { after, asMetadata, each, type Held, held, isPast } from '../records.js'

export interface SessionFields extends Pick<Session, 'user' | 'state' | 'activeAt' | 'endedAt'> {
  /** An open one may be active, idle or overdue: the time tells which. */
  stage: 'open' | 'ended'
}

export type HeldSession = Held<SessionFields> & { session: string }

export interface Named {
  scope: string
  session: string
}

const MINUTE_MS = 60_000
const touches = new Marks<string>('session')
/** A touch is needed until its session has been ended, which waits for a worker. */
const TOUCH_KEPT_MS = 30 * DAY_MS

export function asSession(memory: Memory): HeldSession {
  return held(memory) as HeldSession
}

export function sessionDraft(filing: Filing & Named, fields: SessionFields): Draft & { id: string } {
  return {
    ...filing,
    id: newId(),
    kind: 'session',
    key: filing.session,
    text: filing.session,
    metadata: asMetadata(fields),
  }
}

/** What is added to a session goes where the session is, and is seen by those who see it. */
export function filingOf(session: Filing & Named): Filing & Named {
  return { scope: session.scope, session: session.session, ...audienceOf(session) }
}

/** The active memory of a kind that a session has one of, under the session's name. */
export async function keptFor(bus: Requester, kind: string, filings: (Filing & Named)[]): Promise<Memory | undefined> {
  const keys = filings.map((filing) => String(keyIdentity({ ...filing, kind, key: filing.session, text: '' })))
  const { memories } = await bus.request('store.lookup', { tenant: tenantOf(filings[0]?.scope ?? ''), keys })
  const active = memories.filter(({ status }) => status === 'active')
  return active.find(({ privateTo }) => privateTo !== undefined) ?? active[0]
}

/** The caller's private session of that name, or else the shared one. */
export async function findSession(call: Call, { scope, session }: Named): Promise<HeldSession | undefined> {
  const found = await keptFor(call, 'session', [
    { scope, session },
    { scope, session, privateTo: call.context.principal.id },
  ])
  return found && asSession(found)
}

export function noSession({ scope }: Named): never {
  throw new CairnError(
    'NOT_FOUND',
    `The scope ${scope} has no session of that name.`,
    'Start it, or list the sessions.',
  )
}

/** A session's turns that all its readers may see. A job has no sight that would leave out the others. */
export async function* turnsOf(
  bus: Requester,
  { scope, session, ...audience }: Filing & Named,
  order: 'newest' | 'oldest',
): AsyncIterable<Memory> {
  for await (const turn of each(bus, { scope, session, kind: 'turn', order })) {
    if (audienceKey(audienceOf(audience, turn)) === audienceKey(audience)) yield turn
  }
}

export async function touch(
  bus: Requester,
  { id, scope }: Pick<Memory, 'id' | 'scope'>,
  settings: Settings,
): Promise<void> {
  await touches.write(bus, scope, id, after(0), after(TOUCH_KEPT_MS, endOf(after(0), settings)))
}

/** When a session ends by itself, if it is not used again. */
export function endOf(activeAt: string, { sessionHours }: Settings): string {
  return after(sessionHours * 60 * MINUTE_MS, activeAt)
}

export function watching(id: string, runAt: string): Job {
  return { name: 'coordination.watchSession', input: { id }, runAt }
}

/** Some sessions of one tenant, as they stand now. */
export async function standing(bus: Requester, sessions: HeldSession[]): Promise<Session[]> {
  const open = sessions.filter(({ metadata }) => metadata.stage === 'open').map(({ id }) => id)
  const touched = await touches.read(bus, sessions[0]?.scope ?? '', open)
  const byScope = new Map<string, Settings>()
  const all: Session[] = []
  for (const record of sessions) {
    const { id, scope, session, version, at: startedAt, metadata } = record
    const { user, state, activeAt, endedAt } = metadata
    const fixed = { id, scope, session, user, state, version, startedAt }
    if (metadata.stage === 'ended') {
      all.push({ ...fixed, stage: 'ended', activeAt, endedAt })
      continue
    }
    const settings = byScope.get(scope) ?? (await bus.request('store.settings', { scope }))
    byScope.set(scope, settings)
    all.push({ ...fixed, ...(await activityOf(bus, record, later(activeAt, touched.get(id)), settings)) })
  }
  return all
}

export async function standingOf(bus: Requester, session: HeldSession): Promise<Session> {
  return (await standing(bus, [session]))[0] as Session
}

/** A plain `capture` touches nothing, but a session that still gets turns that way has not ended. */
async function activityOf(
  bus: Requester,
  { scope, session }: Named,
  touchedAt: string,
  settings: Settings,
): Promise<Pick<Session, 'stage' | 'activeAt' | 'endedAt'>> {
  const turns =
    isPast(endOf(touchedAt, settings)) && (await bus.request('list', { scope, session, kind: 'turn', limit: 1 }))
  const activeAt = later(touchedAt, turns ? turns.items[0]?.recordedAt : undefined)
  const endedAt = endOf(activeAt, settings)
  if (isPast(endedAt)) return { stage: 'ended', activeAt, endedAt }
  return { stage: isPast(after(settings.idleMinutes * MINUTE_MS, activeAt)) ? 'idle' : 'active', activeAt }
}

function later(instant: string, other = instant): string {
  return other > instant ? other : instant
}

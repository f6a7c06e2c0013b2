import {
  CairnError,
  type Call,
  type Output,
  operations,
  type Parsed,
  type Requester,
  type Step,
} from '@cairn/core/internal'
import { commit, type Plan } from '../commit.js'
import { intending } from '../continuity/intentions.js'
import { type Filing, threadDraft } from '../continuity/thread.js'
import { asMetadata } from '../records.js'
import { draftOf } from '../tasks/create.js'
import { filingOf, findSession, type HeldSession, noSession, standingOf, touch } from './session.js'
import { noteGrowth } from './summary.js'

type Update = Parsed<'updateSession'>
type FollowUp = NonNullable<Update['followUps']>[number]

export async function updateSession(call: Call, input: Update): Promise<Output<'updateSession'>> {
  const { scope, turns = [], followUps = [], state, requestId } = input
  const read = async (): Promise<HeldSession> => (await findSession(call, input)) ?? noSession(input)

  const [, ...ids] = await commit(call, { scope, name: 'updateSession', requestId }, async () => {
    const session = await read()
    await checkOpen(call, session, input.expectedVersion)
    if (state === undefined && turns.length + followUps.length === 0) return undefined
    const filing = filingOf(session)
    const plans = await Promise.all(followUps.map((followUp) => planOf(call, filing, followUp, input.timeZone)))
    // It changes nothing if there is no new state, but fails the write if the session has ended meanwhile.
    const own: Step = {
      change: session.id,
      set: state && { metadata: asMetadata({ ...session.metadata, state }) },
      expectedVersion: session.version,
    }
    const captures = turns.map((turn) => ({ capture: { ...filing, turns: [turn] } }))
    return {
      steps: [own, ...captures, ...plans.flatMap(({ steps }) => steps)],
      jobs: plans.flatMap(({ jobs = [] }) => jobs),
    }
  }).catch(withoutPlace)

  const session = await read()
  await touch(call, session, await call.request('store.settings', { scope }))
  await noteGrowth(call, session, turns)
  return { ...(await standingOf(call, session)), turns: ids.slice(0, turns.length), followUps: ids.slice(turns.length) }
}

async function checkOpen(bus: Requester, session: HeldSession, expected = session.version): Promise<void> {
  if ((await standingOf(bus, session)).stage === 'ended') {
    throw new CairnError('INVALID_STATE', 'The session has ended.', 'Resume it with startSession. Nothing was written.')
  }
  if (expected === session.version) return
  const message = `The session is at version ${session.version}, not ${expected}.`
  throw new CairnError(
    'VERSION_CONFLICT',
    message,
    'Read its state again, and repeat what still applies. Nothing was written.',
  )
}

async function planOf(bus: Requester, filing: Filing, followUp: FollowUp, timeZone?: string): Promise<Plan> {
  const { text, when, topic } = followUp
  const hasTrigger = (when ?? topic) !== undefined
  const { kind = hasTrigger ? 'intention' : 'thread' } = followUp
  if (kind === 'intention') return intending(bus, filing, { text, when, topic, timeZone })
  if (hasTrigger) {
    throw new CairnError(
      'INVALID_INPUT',
      `A ${kind} has no when or topic.`,
      'Leave out its kind, to make it an intention.',
    )
  }
  if (kind !== 'task') return { steps: [{ record: threadDraft(filing, kind, text) }] }
  return { steps: [{ record: { ...draftOf(operations.createTask.input.parse({ text })), ...filing } }] }
}

/** Each turn is a step of its own, so the place that the ledger names is always the first. */
function withoutPlace(error: unknown): never {
  if (!(error instanceof CairnError && error.details?.turns)) throw error
  const { turns: _, ...details } = error.details
  throw CairnError.fromJSON({ ...error.toJSON(), message: error.message.replace('turns[0]', 'a turn'), details })
}

import {
  CairnError,
  type Input,
  type Job,
  type Memory,
  type Parsed,
  type Requester,
  type Thread,
  toInstant,
} from '@cairn/core/internal'
import { commit, type Plan } from '../commit.js'
import { after, asMetadata, ifActive, isPast } from '../records.js'
import { type Filing, type ThreadFields, threadDraft, threadOf } from './thread.js'
import { termsOf } from './topics.js'

type Intention = Pick<Parsed<'remind'>, 'text' | 'when' | 'topic' | 'timeZone'>

export async function remind(bus: Requester, input: Parsed<'remind'>): Promise<Thread> {
  const { scope, session, requestId } = input
  const [id = ''] = await commit(bus, { scope, name: 'remind', requestId }, () =>
    intending(bus, { scope, session, private: input.private }, input),
  )
  return threadOf(await bus.request('get', { id }))
}

/** The step that records an intention, and the job that fires it on time. */
export async function intending(bus: Requester, filing: Filing, { text, when, ...given }: Intention): Promise<Plan> {
  const topic = given.topic === undefined ? undefined : [given.topic].flat()
  if (when === undefined && !topic) {
    throw new CairnError('INVALID_INPUT', 'An intention needs a time or a topic.', 'Give when, topic or both.')
  }
  const settings = await bus.request('store.settings', { scope: filing.scope })
  if ((await termsOf(bus, topic ?? [], settings.language)).some((terms) => terms.size === 0)) {
    throw new CairnError(
      'INVALID_INPUT',
      'A topic has only words that are too common to look for.',
      'Name the thing itself.',
    )
  }
  const timeZone = given.timeZone ?? settings.timeZone
  const due = when && {
    dueAt: await instantOf(bus, { phrase: when, now: after(0), timeZone, language: settings.language }),
    timeZone,
  }
  const record = threadDraft(filing, 'intention', text, { stage: 'waiting', topic, ...due })
  return { steps: [{ record }], jobs: due ? [firing(record.id, due.dueAt)] : [] }
}

async function instantOf(bus: Requester, input: Input<'retrieval.when'>): Promise<string> {
  const instant = await bus.request('retrieval.when', input)
  // A program's own time may have just gone by. Words that come to the past were misread.
  if (instant && (toInstant(input.phrase) || instant > after(-60_000, input.now))) return instant
  const message = instant
    ? `The time in when is past: it was read as ${instant}.`
    : 'The words in when name no single time.'
  throw new CairnError('INVALID_INPUT', message, 'Write it like "tomorrow at 9", "in 2 hours" or 2025-03-01T09:00.')
}

function firing(id: string, runAt: string): Job {
  return { name: 'coordination.fire', input: { id }, runAt }
}

export async function fireIfDue(bus: Requester, { id }: Input<'coordination.fire'>): Promise<undefined> {
  const intention = await ifActive<ThreadFields>(bus, id)
  const dueAt = intention?.metadata.dueAt
  if (!intention || !dueAt) return
  // Jobs go by the database's clock, which may be ahead of this one.
  if (isPast(dueAt)) await fire(bus, intention, 'Its time came.')
  else await bus.request('store.enqueue', { jobs: [firing(id, dueAt)] })
}

/** Of all who try, one changes it, and its entry and its webhook's job are one commit. */
export async function fire(bus: Requester, { id, scope }: Pick<Memory, 'id' | 'scope'>, reason: string): Promise<void> {
  await commit(bus, { scope, name: 'fire' }, async () => {
    const intention = await ifActive<ThreadFields>(bus, id)
    if (intention?.metadata.stage !== 'waiting') return undefined
    const metadata = asMetadata({ ...intention.metadata, stage: 'open', firedAt: after(0) })
    return {
      steps: [{ change: id, set: { metadata }, as: 'fired', expectedVersion: intention.version, reason }],
      jobs: [{ name: 'coordination.announce', input: { id, tries: 0 } }],
    }
  })
}

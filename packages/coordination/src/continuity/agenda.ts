import { DAY_MS, type Memory, type Parsed, type Requester, threadKinds } from '@cairn/core/internal'
import { clockOf } from '../clock.js'
import { after, type Held, held, isPast } from '../records.js'
import type { TaskFields } from '../tasks/task.js'
import type { ThreadFields } from './thread.js'
import { broughtUp, intentionsIn } from './topics.js'
import { withoutSuspect } from './withhold.js'

const MOST_DUE = 10
const MOST_THREADS = 15
const MOST_TASKS = 5
const HANDOFFS_COMPARED = 10
const SAME_SITTING_MS = 60 * 60 * 1000

const lastingKinds = threadKinds.filter((kind) => kind !== 'intention')

/** What a briefing leads with, the most pressing first. */
export async function agenda(bus: Requester, { scope, query }: Parsed<'agenda'>): Promise<Memory[]> {
  return withoutSuspect(bus, await (query === undefined ? inHand(bus, scope) : due(bus, scope, query)))
}

async function inHand(bus: Requester, scope: string): Promise<Memory[]> {
  const latest = (kind: string | string[], stage: string, limit: number): Promise<Memory[]> =>
    bus.request('store.latest', { scope, filter: { kind, metadata: { stage } }, limit })
  const [notes, intentions, tasks, threads] = await Promise.all([
    handoffs(bus, scope),
    due(bus, scope),
    latest('task', 'escalated', MOST_TASKS),
    latest(lastingKinds, 'open', MOST_THREADS),
  ])
  return [
    ...notes.map((note) => worded(note, `${note.at.slice(0, 10)} ${note.at.slice(11, 16)} UTC`)),
    ...intentions,
    ...tasks.map((task) => worded(task, 'escalated', held<TaskFields>(task).metadata.error)),
    ...threads.map((thread) => {
      const standing = `${thread.kind === 'hypothesis' ? 'unconfirmed' : 'open'} since ${thread.at.slice(0, 10)}`
      return worded(thread, standing, held<ThreadFields>(thread).metadata.note)
    }),
  ]
}

/** The last of the scope, or else of its ancestors. One that was only quoted does not hide one written just before it. */
async function handoffs(bus: Requester, scope: string): Promise<Memory[]> {
  const [filter, limit] = [{ kind: 'handoff' }, HANDOFFS_COMPARED]
  const own = await bus.request('list', { scope, ...filter, limit })
  const items = own.items.length > 0 ? own.items : await bus.request('store.latest', { scope, filter, limit })
  const [last] = items.sort((a, b) => Date.parse(b.at) - Date.parse(a.at))
  if (!last) return []
  const written = items.find(({ trust, at }) => trust === 'stated' && at > after(-SAME_SITTING_MS, last.at))
  return [...new Set([written ?? last, last])]
}

async function due(bus: Requester, scope: string, query?: string): Promise<Memory[]> {
  // Every `context` comes here, and most scopes have no intention.
  if ((await intentionsIn(bus, scope, {}, 1)).length === 0) return []
  const stages = (['open', 'waiting'] as const).map((stage) => intentionsIn(bus, scope, { stage }))
  const intentions = (await Promise.all(stages)).flat()
  const raised = query === undefined ? undefined : await broughtUp(bus, scope, intentions, [query])
  const from = query === undefined ? '' : after(-DAY_MS)

  return intentions
    .map((intention) => ({ intention, since: raised?.has(intention) ? after(0) : dueSince(intention) }))
    .filter(({ since }) => since > from)
    .sort((a, b) => Date.parse(b.since) - Date.parse(a.since))
    .slice(0, MOST_DUE)
    .map(({ intention }) => worded(intention, standingOf(intention.metadata), intention.metadata.note))
}

/** One whose time has come is due even if no worker has fired it yet. Empty for one that still waits. */
function dueSince({ recordedAt, metadata: { stage, firedAt, dueAt } }: Held<ThreadFields>): string {
  if (stage === 'open') return firedAt ?? recordedAt
  return dueAt && isPast(dueAt) ? dueAt : ''
}

function standingOf({ dueAt, timeZone = 'UTC', topic }: ThreadFields): string {
  if (topic && !(dueAt && isPast(dueAt))) return `due when ${topic.join(' or ')} comes up`
  return dueAt ? `due ${clockOf(dueAt, timeZone)} ${timeZone}` : 'due'
}

function worded(memory: Memory, title: string, note?: string): Memory {
  return { ...memory, title, text: note ? `${memory.text}\n${note}` : memory.text }
}

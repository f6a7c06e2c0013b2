import { DAY_MS, type Input, type Job, type Requester } from '@cairn/core/internal'
import { commit } from '../commit.js'
import { Marks } from '../marks.js'
import { after, ifActive, isPast } from '../records.js'
import { type HeldTask, type Lease, released, type TaskFields } from './task.js'

/** Where an attempt stands. A type, since an interface is no JSON to the compiler. */
export type Progress = { until: string; using: number }

const renewals = new Marks<Progress>('lease')
/** A renewal outlives its lease, so that its tokens are counted however late the lease is found to have ended. */
const KEPT_MS = 30 * DAY_MS

/** For those of some tasks of one tenant that are claimed, by id. */
export async function progressOf(bus: Requester, tasks: HeldTask[]): Promise<Map<string, Progress>> {
  const leased = tasks.flatMap(({ id, metadata: { lease } }) => (lease ? { id, lease, key: `${id} ${lease.id}` } : []))
  const keys = leased.map(({ key }) => key)
  const renewed = await renewals.read(bus, tasks[0]?.scope ?? '', keys)
  return new Map(leased.map(({ id, lease, key }) => [id, renewed.get(key) ?? { until: lease.until, using: 0 }]))
}

export async function renew(bus: Requester, { id, scope }: HeldTask, lease: Lease, using: number): Promise<void> {
  const until = after(lease.seconds * 1000)
  await renewals.write(bus, scope, `${id} ${lease.id}`, { until, using }, after(KEPT_MS, until))
}

export function watching(id: string, lease: string, until: string): Job {
  return { name: 'coordination.watchLease', input: { id, lease }, runAt: until }
}

/** Takes a task from its holder if this lease has run out. If it still runs, it answers until when. */
export async function lapse(bus: Requester, { id, scope }: HeldTask, lease: string): Promise<string | undefined> {
  let runsUntil: string | undefined
  await commit(bus, { scope, name: 'lapse' }, async () => {
    const task = await ifActive<TaskFields>(bus, id)
    const progress = task?.metadata.lease?.id === lease && (await progressOf(bus, [task])).get(id)
    if (!progress) return undefined
    if (!isPast(progress.until)) {
      runsUntil = progress.until
      return undefined
    }
    // The agent that it was meant for may be dead, so now anyone may take it.
    const step = released(task, 'The lease ran out.', progress.using, { agent: null })
    return { steps: [{ ...step, rule: 'lease-ran-out' }] }
  })
  return runsUntil
}

export async function watchLease(bus: Requester, { id, lease }: Input<'coordination.watchLease'>): Promise<undefined> {
  const task = await ifActive<TaskFields>(bus, id)
  if (!task) return
  const until = await lapse(bus, task, lease)
  if (until) await bus.request('store.enqueue', { jobs: [watching(id, lease, until)] })
  else await renewals.write(bus, task.scope, `${id} ${lease}`, null)
}

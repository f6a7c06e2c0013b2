import type { Bus, Call, Input, Memory } from '@cairn/core'
import { unlessOvertaken } from '../graph/apply-each.js'
import { inTurn } from './progress.js'
import { Reading } from './reading.js'

const MINUTE_MS = 60_000
/** After this long a job queues the rest of its work, behind the jobs that are waiting. */
const SHIFT_MS = MINUTE_MS
/** How long a replica that dies while it reads keeps the others out of a scope. */
const LEASE_MS = 10 * MINUTE_MS

export async function drawInBackground(bus: Bus, call: Call, input: Input<'reflect.draw'>): Promise<undefined> {
  for (const id of input.ids) {
    const memory = await call.request('get', { id }).catch(unlessOvertaken)
    if (memory) await drawAround(bus, call, memory, input.whenQuiet ?? false)
  }
}

async function drawAround(bus: Bus, call: Call, memory: Memory, whenQuiet: boolean): Promise<void> {
  const { id, scope, recordedAt } = memory
  const { reflection, quietMinutes } = await call.request('store.settings', { scope })
  if (!reflection) return
  const later = (milliseconds: number): string => new Date(Date.now() + milliseconds).toISOString()
  const requeue = (runAt?: string): Promise<undefined> =>
    call.request('store.enqueue', { jobs: [{ name: 'reflect.draw', input: { ids: [id], whenQuiet }, runAt }] })

  await inTurn(call, scope, async (progress) => {
    const [unread] = await call.request('store.evidence', { scope, after: progress.all, limit: 1 })
    if (!unread || (whenQuiet && (await hasGoneOn(call, memory)))) return
    const lease = { chain: progress.chain, name: 'reflecting', key: progress.key }
    const takers = await call.request('store.tally', { ...lease, add: 1, expiresAt: later(LEASE_MS) })
    if (takers > 1) return requeue(later(MINUTE_MS))

    const until = whenQuiet ? [recordedAt, later(-quietMinutes * MINUTE_MS)].sort().at(-1) : undefined
    const reading = new Reading(bus, call, { scope, until, deadline: Date.now() + SHIFT_MS }, progress)
    // On the bus itself, since the call may have been cancelled.
    await reading.run().finally(() => bus.request('store.mark', { ...lease, value: null }))
    if (reading.unfinished) await requeue()
  })
}

/** What was added since has queued a job of its own. */
async function hasGoneOn(call: Call, { scope, session, recordedAt }: Memory): Promise<boolean> {
  const { items } = await call.request('list', { scope, session, kind: ['turn', 'chunk'], limit: 1 })
  return items.some((latest) => latest.recordedAt > recordedAt)
}

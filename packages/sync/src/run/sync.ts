import { setTimeout } from 'node:timers/promises'
import { CairnError, type Requester } from '@cairn/core'
import { syncOnce } from './once.js'
import { emptyResult, type SyncOptions, type SyncPlan, type SyncResult } from './plan.js'
import { namingRefusals } from './refusals.js'

const WAIT_SECONDS = 30
const RETRY_MS = { first: 500, most: 30_000 }
/** A watch outlasts these. */
const PASSING = ['DATABASE_UNREACHABLE', 'OWNER_UNAVAILABLE', 'RATE_LIMITED', 'CLOSED']

/** Replicates a scope between two Cairns, through their operations alone. */
export async function sync(
  here: Requester,
  peer: Requester,
  plan: SyncPlan,
  options: SyncOptions = {},
): Promise<SyncResult> {
  if (!['push', 'pull', 'both'].includes(plan.direction ?? 'both')) {
    throw new CairnError('INVALID_INPUT', 'Cannot sync: there is no such direction.', 'Write push, pull or both.')
  }
  const total = emptyResult()
  const there = namingRefusals(peer)
  if (plan.watch) await watch(here, there, plan, options, total)
  else await syncOnce(here, there, plan, options, [total])
  return total
}

async function watch(
  here: Requester,
  peer: Requester,
  plan: SyncPlan,
  options: SyncOptions,
  total: SyncResult,
): Promise<void> {
  const { signal, onSync, onError } = options
  const { scope, direction } = plan
  const senders = [direction !== 'push' && peer, direction !== 'pull' && here].filter((side) => side !== false)
  for (let delay = RETRY_MS.first; !signal?.aborted; ) {
    try {
      const starts = await Promise.all(senders.map((side) => side.request('events', { scope }, { signal })))
      const result = emptyResult()
      await syncOnce(here, peer, { ...plan, again: plan.again && !total.fingerprint }, options, [total, result])
      onSync?.(result)
      delay = RETRY_MS.first
      const heard = new AbortController()
      const either = { signal: AbortSignal.any([heard.signal, ...(signal ? [signal] : [])]) }
      const waits = senders.map((side, index) =>
        side.request('events', { scope, cursor: starts[index]?.cursor, wait: WAIT_SECONDS }, either),
      )
      // Whatever ends a wait, the next sync finds it too.
      await Promise.race(waits.map((wait) => wait.catch(() => setTimeout(RETRY_MS.first))))
      heard.abort()
    } catch (cause) {
      if (signal?.aborted) return
      const error = CairnError.from(cause)
      if (!PASSING.includes(error.code)) throw error
      onError?.(error)
      await setTimeout(delay, undefined, { signal }).catch(() => {})
      delay = Math.min(delay * 2, RETRY_MS.most)
    }
  }
}

import { setTimeout } from 'node:timers/promises'
import type { Bus } from '@cairn/core'
import { explain } from '../database/errors.js'
import type { Database } from '../store.js'

const POLL_MS = 2000
const AFTER_TROUBLE_MS = 30_000

export interface Worker {
  /** Whether it has work in hand. */
  readonly busy: boolean
  /** Leaves the jobs queued, the one in hand too. */
  stop(): Promise<void>
}

/** Does all the jobs that it can find. It answers false if they cannot be done for now. */
export type Shift = (signal: AbortSignal, first: boolean) => Promise<boolean>

/** Works a shift whenever jobs are queued, and now and then. Waiting for work does not keep the process alive. */
export function startWorker(
  database: Database,
  report: Bus['report'],
  shift: Shift,
): Worker & { ended: Promise<void> } {
  const stopped = new AbortController()
  let woken = new AbortController()
  let busy = true
  const unsubscribe = database.onQueued(() => woken.abort())

  async function loop(): Promise<void> {
    for (let first = true; !stopped.signal.aborted; first = false) {
      woken = new AbortController()
      busy = true
      const fine = await shift(stopped.signal, first).catch((error: unknown) => report(explain(error, database.label)))
      busy = false
      const { signal } = fine ? woken : stopped
      await setTimeout(fine ? POLL_MS : AFTER_TROUBLE_MS, undefined, { signal, ref: false }).catch(() => undefined)
    }
  }

  const running = loop().finally(unsubscribe)
  return {
    ended: running,
    get busy() {
      return busy
    },
    stop() {
      stopped.abort()
      woken.abort()
      return running
    },
  }
}

import { setTimeout } from 'node:timers/promises'
import { type Bus, CairnError, type RequestName, SYSTEM } from '@cairn/core/internal'
import type { Worker } from '@cairn/store'
import type { Safekeeping } from '../safekeeping.js'

const MINUTE_MS = 60_000
const HOUR_MS = 60 * MINUTE_MS

/** Requests with no input that one replica makes every so many hours. */
const routines: [name: RequestName, everyHours: number][] = [
  ['store.sweep', 1],
  ['enforce', 24],
  ['store.trimLog', 24],
  ['store.trimReceipts', 24],
  ['reflect.upkeep', 24],
  ['store.resumeEncrypting', 1],
]

/** Signs checkpoints, takes backups and does the routines as they fall due. None happens in a process's first minute. */
export function startSchedule(bus: Bus, { checkpoints, backups }: Safekeeping): Worker {
  const stopped = new AbortController()
  const { signal } = stopped
  let running = 0

  async function repeat(intervalMs: number, task: () => Promise<unknown>): Promise<void> {
    for (let wait = Math.min(MINUTE_MS, intervalMs); intervalMs > 0; wait = intervalMs) {
      await setTimeout(Math.min(wait, 2 ** 31 - 1), undefined, { signal, ref: false }).catch(() => {})
      if (signal.aborted) return
      running += 1
      await task().catch((error: unknown) => signal.aborted || bus.report(error))
      running -= 1
    }
  }

  async function checkpoint(): Promise<void> {
    if ((await bus.request('heads', {}, { principal: SYSTEM, signal })).items.length === 0) return
    const { problems, undelivered } = await bus.request('checkpoint', {}, { principal: SYSTEM, signal })
    if (problems[0])
      throw new CairnError('DATABASE_DAMAGED', `A chain was not signed. ${problems[0].message}`, 'Run verify.')
    if (undelivered) throw new CairnError('INVALID_CONFIG', undelivered, 'It is tried again at the next checkpoint.')
  }

  /** The first to count a routine in each period does it. */
  async function doRoutines(): Promise<void> {
    for (const [name, hours] of routines) {
      const expiresAt = new Date(Date.now() + hours * HOUR_MS).toISOString()
      const turn = await bus.request('store.tally', { name: 'routine', key: name, add: 1, expiresAt }, { signal })
      if (turn === 1) await bus.request(name, {} as never, { principal: SYSTEM, signal }).catch(bus.report)
    }
  }

  const { everyHours } = backups
  const loops = Promise.all([
    repeat(checkpoints.everyMinutes * MINUTE_MS, checkpoint),
    repeat(10 * MINUTE_MS, doRoutines),
    // The age of the last backup decides, and that is in its name, so a restart neither skips nor repeats one.
    repeat(Math.min(everyHours * 60, 10) * MINUTE_MS, () =>
      bus.request('ingest.backupIfDue', { everyHours }, { principal: SYSTEM, signal }),
    ),
  ])
  return {
    get busy() {
      return running > 0
    },
    async stop() {
      stopped.abort()
      await loops
    },
  }
}

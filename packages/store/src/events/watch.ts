import { setTimeout } from 'node:timers/promises'
import type { Db } from '../database/tables.js'
import { anyAhead, headsFor, type Interest } from './heads.js'

/** Behind a pooler no notification arrives, and this alone finds another process's commits. */
const POLL_MS = 500
const LEAST_REST_MS = 10
const MOST_REST_MS = 2000
/** A look at many tenants is slow, and must not take more than about a tenth of the time. */
const REST_PER_WORK = 10

/** Tells readers when their chains have moved. One query serves them all, and with no reader it does nothing. */
export class HeadWatch {
  private readonly waiting = new Map<() => void, Interest>()
  private woken = new AbortController()
  private running = false

  constructor(
    private readonly db: Db,
    /** Called before each wait, where other processes write too. */
    private readonly listen?: () => void,
  ) {}

  /** Something may have been committed. */
  wake(): void {
    if (this.running) this.woken.abort(null)
  }

  /** Resolves once there may be more to read, or at `signal`. It does not keep the process alive. */
  moved(interest: Interest, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return Promise.resolve()
    return new Promise((resolve) => {
      const done = (): void => {
        this.waiting.delete(done)
        signal.removeEventListener('abort', done)
        resolve()
      }
      signal.addEventListener('abort', done)
      this.waiting.set(done, interest)
      // A commit may have come between the reader's own look and now.
      this.woken.abort(null)
      if (!this.running) void this.run()
    })
  }

  private async run(): Promise<void> {
    this.running = true
    while (this.waiting.size > 0) {
      this.woken = new AbortController()
      const started = performance.now()
      await this.look()
      const rest = Math.min(Math.max((performance.now() - started) * REST_PER_WORK, LEAST_REST_MS), MOST_REST_MS)
      await setTimeout(rest, undefined, { ref: false })
      await this.pause()
    }
    this.running = false
  }

  private async look(): Promise<void> {
    const waiting = [...this.waiting]
    const interests = waiting.map(([, interest]) => interest)
    // If the look fails, each reader meets the failure for itself.
    const hasNews = await headsFor(this.db, interests).then(anyAhead, () => () => true)
    for (const [done, interest] of waiting) if (hasNews(interest)) done()
  }

  private async pause(): Promise<void> {
    if (this.waiting.size === 0) return
    this.listen?.()
    const ms = this.listen ? POLL_MS : 20 * POLL_MS
    await setTimeout(ms, undefined, { signal: this.woken.signal, ref: false }).catch(() => {})
  }
}

import { setImmediate } from 'node:timers/promises'

/** Work that pauses wherever other work may go first. */
export type Steps<T> = AsyncGenerator<void, T>

export interface Job<T> {
  steps: Steps<T>
  /** Someone is waiting for it, so it goes before every job that is not urgent. */
  urgent: boolean
  /** How much work it is, in any unit that all jobs share. */
  size: number
  resolve(result: T): void
  reject(error: unknown): void
}

/**
 * Runs jobs one step at a time, and chooses again after each. Within a class, a job is due at the work finished
 * before it came plus its own size: a note overtakes a book, yet a stream of notes cannot hold the book up for ever.
 */
export class Scheduler<T> {
  readonly #jobs = new Map<number, Job<T> & { due: number }>()
  #finished = 0
  #running = false

  add(id: number, job: Job<T>): void {
    this.#jobs.set(id, { ...job, due: this.#finished + job.size })
    if (!this.#running) void this.#drain()
  }

  /** The job takes no further step, and never settles. */
  cancel(id: number): void {
    this.#jobs.delete(id)
  }

  async #drain(): Promise<void> {
    this.#running = true
    while (this.#jobs.size > 0) {
      const [id, job] = [...this.#jobs].reduce((first, other) =>
        (Number(other[1].urgent) - Number(first[1].urgent) || first[1].due - other[1].due) > 0 ? other : first,
      )
      await this.#advance(id, job)
      // A model's run blocks this thread, so this is when new messages arrive.
      await setImmediate()
    }
    this.#running = false
  }

  async #advance(id: number, job: Job<T>): Promise<void> {
    try {
      const step = await job.steps.next()
      if (!step.done) return
      job.resolve(step.value)
    } catch (error) {
      job.reject(error)
    }
    this.#jobs.delete(id)
    this.#finished += job.size
  }
}

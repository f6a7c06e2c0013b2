import { CairnError } from '@cairn/core'

/** The requests that a caller has open, so that closing loses no write. */
export class InFlight {
  private readonly open = new Map<Promise<unknown>, AbortController | undefined>()
  private ended = false

  /** Closing cancels a read, and waits for anything else. */
  async run<Result>(
    isRead: boolean,
    given: AbortSignal | undefined,
    work: (signal?: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    if (this.ended) throw new CairnError('CLOSED', 'This memory has been closed.', 'Open it again with openMemory.')
    const controller = isRead && !given?.aborted ? new AbortController() : undefined
    const abort = (): void => controller?.abort(given?.reason)
    given?.addEventListener('abort', abort)
    const running = work(controller?.signal ?? given)
    this.open.set(running, controller)
    try {
      return await running
    } finally {
      this.open.delete(running)
      given?.removeEventListener('abort', abort)
    }
  }

  async end(): Promise<void> {
    this.ended = true
    for (const controller of this.open.values()) controller?.abort()
    await Promise.allSettled(this.open.keys())
  }
}

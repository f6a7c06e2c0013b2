export interface Listener<Chunk> {
  chunk(chunk: Chunk): void
  /** Called once, however the stream ends, and at once on an abort. A reader sees a clean end only after it. */
  end(): Promise<void>
}

/** The same chunks and the same failure, overheard. The source is read to its end even if the reader wanders off. */
export function tap<Chunk>(
  source: ReadableStream<Chunk>,
  listener: Listener<Chunk>,
  signal?: AbortSignal | null,
): ReadableStream<Chunk> {
  const reader = source.getReader()
  let ended: Promise<void> | undefined
  let isCancelled = false
  let failure: { error: unknown } | undefined

  function end(): Promise<void> {
    signal?.removeEventListener('abort', end)
    ended ??= listener.end()
    return ended
  }

  async function pump(controller: ReadableStreamDefaultController<Chunk>): Promise<void> {
    try {
      for (let next = await reader.read(); !next.done && !isCancelled; next = await reader.read()) {
        listener.chunk(next.value)
        controller.enqueue(next.value)
      }
      await end()
      if (!isCancelled) controller.close()
    } catch (error) {
      void end()
      failure = { error }
      // Failing drops what is queued, which a reader who did not ask to stop is still owed.
      if (signal?.aborted || controller.desiredSize === 0) controller.error(error)
    }
  }

  signal?.addEventListener('abort', end)
  return new ReadableStream<Chunk>(
    {
      start: (controller) => void pump(controller),
      pull: (controller) => failure && controller.error(failure.error),
      async cancel(reason) {
        isCancelled = true
        void end()
        if (!failure) await reader.cancel(reason)
      },
    },
    { highWaterMark: 0 },
  )
}

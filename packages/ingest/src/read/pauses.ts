const PATIENCE_MS = 250

/** Passes a stream on, and calls `onPause` while waiting for more of it, within a moment of each part. */
export async function* withPauses<Part>(parts: AsyncIterable<Part>, onPause: () => Promise<void>): AsyncIterable<Part> {
  const iterator = parts[Symbol.asyncIterator]()
  let timer: NodeJS.Timeout | undefined
  let due: Promise<'due'> | undefined
  try {
    for (;;) {
      const next = iterator.next()
      if (due && (await Promise.race([due, next])) === 'due') {
        due = undefined
        await onPause()
      }
      const { done, value } = await next
      if (done) return
      // Not put off by later parts, or a steady trickle would never be stored.
      due ??= new Promise((resolve) => {
        timer = setTimeout(resolve, PATIENCE_MS, 'due')
      })
      yield value
    }
  } finally {
    clearTimeout(timer)
    // Not awaited: it waits behind a read that may never end.
    iterator.return?.().catch(() => {})
  }
}

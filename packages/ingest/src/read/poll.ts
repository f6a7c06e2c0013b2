import { setTimeout } from 'node:timers/promises'

const POLL_MS = 500
/** However many files there are, looking at them takes at most a twentieth of the time. */
const REST_PER_LOOK = 20
/** A file that changed more recently than this may be in the middle of a write. */
const SETTLE_MS = 2000

/**
 * Looks at once, and again after each result has been dealt with, until the signal aborts. Watching is done by polling,
 * as change events are missed on network drives and in containers, and run out in a large folder.
 */
export async function* poll<Seen>(look: () => Promise<Seen>, signal?: AbortSignal): AsyncIterable<Seen> {
  while (!signal?.aborted) {
    const started = performance.now()
    const seen = await look()
    const rest = Math.max(POLL_MS, (performance.now() - started) * REST_PER_LOOK)
    yield seen
    await setTimeout(rest, undefined, { signal }).catch(() => {})
  }
}

export function mayBeHalfWritten({ mtimeMs }: { mtimeMs: number }): boolean {
  return Math.abs(Date.now() - mtimeMs) < SETTLE_MS
}

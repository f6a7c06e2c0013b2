import { CairnError, type ErrorCode, type Input } from '@cairn/core'
import type { MemoryLink } from './options.js'

type Capture = Input<'capture'>

const MOST_WAITING = 1000
/** Sending these again would change nothing. */
const FINAL: ErrorCode[] = ['INVALID_INPUT', 'INVALID_SCOPE', 'LIMIT_EXCEEDED', 'KEY_CONFLICT', 'FORBIDDEN', 'CLOSED']

const waitingFor = new WeakMap<MemoryLink, Capture[]>()

/**
 * Records turns, and never rejects. Those that memory could not take wait in this process for the next capture that
 * succeeds; their keys make that safe. The write starts at once, so closing the memory waits for it.
 */
export async function record(memory: MemoryLink, capture: Capture, report: (error: CairnError) => void): Promise<void> {
  const waiting = waitingFor.get(memory) ?? []
  waitingFor.set(memory, waiting)

  async function send(input: Capture): Promise<boolean> {
    try {
      await memory.request('capture', input)
      return true
    } catch (cause) {
      const error = CairnError.from(cause)
      if (!FINAL.includes(error.code) && waiting.length < MOST_WAITING) waiting.push(input)
      report(error)
      return false
    }
  }

  if (await send(capture)) await Promise.all(waiting.splice(0).map(send))
}

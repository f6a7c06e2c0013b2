import { setTimeout } from 'node:timers/promises'
import type { Events } from '@cairn/core'
import type { Ear } from '../link.js'
import { isStream, messagesOf, outputOf, Setback } from './answers.js'
import type { Wire } from './wire.js'

const FIRST_DELAY_MS = 100
const LONGEST_DELAY_MS = 10_000
/** A replica that restarts is no news, so an outage is reported only once it has lasted. */
const QUIET_FAILURES = 4

/**
 * Follows a server's event stream until `signal`, and resumes it on whichever replica answers. It resolves when the
 * first try has come to something, so that a write which waits for it is heard.
 */
export function hear(wire: Wire, ear: Ear, signal: AbortSignal): Promise<void> {
  let cursor: string | undefined
  let failures = 0
  let reported = false

  async function read(begun: () => void): Promise<void> {
    const response = await wire.post({
      path: 'events/stream',
      body: JSON.stringify({ cursor }),
      signal,
      background: true,
    })
    if (!isStream(response)) await outputOf(response, wire.url)
    // What comes before a cursor would come again after a break, so it is told only together with that.
    const page: Events['stored'][] = []
    for await (const { event, id, data } of messagesOf(response)) {
      if (event === 'stored') page.push(data as Events['stored'])
      if (id === undefined) continue
      cursor = id
      failures = 0
      reported = false
      for (const stored of page.splice(0)) ear.event('stored', stored)
      begun()
    }
  }

  async function follow(begun: () => void): Promise<void> {
    while (!signal.aborted) {
      const setback = await read(begun).catch((cause: unknown) => Setback.from(cause, wire.url))
      begun()
      if (signal.aborted) return
      const code = setback?.error.code
      // A token that expired is renewed. Trying again with a key that was revoked would only lock this address out.
      const renewed = code === 'UNAUTHENTICATED' && wire.renewsKey && failures === 0
      if (setback && !renewed && !reported && (!setback.mayPass || failures >= QUIET_FAILURES)) {
        reported = true
        ear.report(setback.error)
      }
      if (code === 'FORBIDDEN' || (code === 'UNAUTHENTICATED' && !renewed)) return
      if (code === 'CHAIN_CONFLICT') cursor = undefined
      const delay = Math.min(FIRST_DELAY_MS * 2 ** failures++, LONGEST_DELAY_MS) * (0.5 + Math.random())
      await setTimeout(Math.max(delay, setback?.retryAfterMs ?? 0), undefined, { signal, ref: false }).catch(() => {})
    }
  }

  return new Promise((begun) => void follow(begun))
}

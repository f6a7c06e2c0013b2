import { setTimeout } from 'node:timers/promises'
import { CairnError, cancelled } from '@cairn/core/internal/errors'
import type { Attention, Ear, Envelope, Link } from '../link.js'
import { traceHeaders } from '../telemetry.js'
import { isStream, messagesOf, outputOf, Setback, unreachable } from './answers.js'
import { hear } from './hear.js'
import type { RemoteOptions } from './options.js'
import { type Post, type Wire, wireTo } from './wire.js'

/** Long enough for a balancer to find another replica. */
const RETRY_DELAYS_MS = [25, 150, 600, 1500]
/** A rate limit's minute is waited out, and a lock-out is not. */
const PATIENCE_MS = 65_000
const STREAM_WAIT_MS = 2000

/** A link to a Cairn server. It connects at its first request. */
export async function httpLink(url: string, options: RemoteOptions, ear: Ear): Promise<Link> {
  const wire = await wireTo(url, options)
  let hearing: { stopped: AbortController; begun: Promise<void>; listeners: number } | undefined

  return {
    async send(envelope, attention = {}) {
      const post = await postOf(envelope, attention)
      if (hearing) await briefly(hearing.begun)
      return sendUntilAnswered(wire, post, attention)
    },
    listen() {
      const stopped = hearing?.stopped ?? new AbortController()
      const current = hearing ?? { stopped, begun: hear(wire, ear, stopped.signal), listeners: 0 }
      hearing = current
      current.listeners += 1
      return () => {
        if (--current.listeners > 0) return
        stopped.abort()
        hearing = undefined
      }
    },
    async close() {
      hearing?.stopped.abort()
      wire.close()
    },
  }
}

async function postOf({ name, input, principal, requestId }: Envelope, { signal }: Attention): Promise<Post> {
  if (principal.grants) {
    const hint = 'Open it with a key of that principal, or open the database itself.'
    throw new CairnError('INVALID_CONFIG', 'A remote Cairn knows its caller only by the API key.', hint)
  }
  const headers = { 'idempotency-key': requestId, ...(principal.agent && { 'cairn-agent': '1' }) }
  const body = JSON.stringify(input ?? {})
  return { path: encodeURIComponent(name), body, headers: { ...headers, ...(await traceHeaders()) }, signal }
}

/** Every try has the same request id, so a write whose answer was lost is applied once. */
async function sendUntilAnswered(wire: Wire, post: Post, { signal, progress }: Attention): Promise<unknown> {
  const deadline = Date.now() + PATIENCE_MS
  // Another try would show the start of an answer twice.
  let shown = false
  const show = (value: unknown): void => {
    shown = progress !== undefined
    progress?.(value)
  }
  for (let tries = 0; ; tries++) {
    try {
      return await sendOnce(wire, post, show)
    } catch (cause) {
      if (signal?.aborted) throw cancelled(signal.reason)
      const { error, mayPass, retryAfterMs = 0 } = Setback.from(cause, wire.url)
      const backoff = RETRY_DELAYS_MS[tries]
      if (!mayPass || shown || backoff === undefined || Date.now() + retryAfterMs > deadline) throw error
      await setTimeout(retryAfterMs + backoff * (0.5 + Math.random()), undefined, { signal }).catch(() => {
        throw cancelled(signal?.reason)
      })
    }
  }
}

async function sendOnce(wire: Wire, post: Post, show: (value: unknown) => void): Promise<unknown> {
  const response = await wire.post(post)
  if (!isStream(response)) return outputOf(response, wire.url)
  let result: { data: unknown } | undefined
  for await (const message of messagesOf(response)) {
    if (message.event === 'progress') show(message.data)
    if (message.event === 'result') result = message
  }
  if (!result) throw unreachable(wire.url, 'its answer broke off')
  return result.data
}

/** Waits a moment for the stream, whose own connection does not keep the process alive. */
function briefly(begun: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = globalThis.setTimeout(resolve, STREAM_WAIT_MS)
    void begun.then(() => resolve(clearTimeout(timer)))
  })
}

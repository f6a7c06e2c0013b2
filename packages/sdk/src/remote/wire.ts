// Node's own client, not fetch: it starts sooner, takes client certificates, and follows no redirect.
import http, { type IncomingMessage, type OutgoingHttpHeaders } from 'node:http'
import { urlToHttpOptions } from 'node:url'
import { CairnError } from '@cairn/core/internal/errors'
import { authorizationOf, type RemoteOptions, tlsOf } from './options.js'

const CONNECT_MS = 10_000
/** A server that is at work says so every few seconds. */
const SILENCE_MS = 60_000
/** Less than any usual server or balancer keeps an idle connection. */
const IDLE_MS = 4000

export interface Post {
  /** After `/v1/`. */
  path: string
  body: string
  headers?: OutgoingHttpHeaders
  signal?: AbortSignal
  /** Whether it may be under way without keeping the process alive. */
  background?: boolean
}

export interface Wire {
  /** Names the server in messages. */
  url: string
  /** Whether each request gets its key anew. */
  renewsKey: boolean
  /** Resolves with the response's head. It rejects with Node's own error if that does not come. */
  post(post: Post): Promise<IncomingMessage>
  close(): void
}

export async function wireTo(url: string, options: RemoteOptions): Promise<Wire> {
  const { protocol, hostname, port, path: base } = urlToHttpOptions(new URL(`${url}/v1/`))
  const { request, Agent } = protocol === 'https:' ? (await import('node:https')).default : http
  const agent = new Agent({ keepAlive: true, timeout: IDLE_MS, ...(protocol === 'https:' && (await secured(options))) })
  const { apiKey } = options
  const fixed = typeof apiKey === 'function' ? undefined : await authorizationOf(apiKey)

  async function post({ path, body, signal, background, ...given }: Post): Promise<IncomingMessage> {
    const headers = {
      ...given.headers,
      ...(fixed ?? (await authorizationOf(apiKey))),
      'content-type': 'application/json',
      accept: 'application/json, text/event-stream',
    }
    return new Promise((resolve, reject) => {
      const target = { hostname, port, path: `${base}${path}`, method: 'POST' }
      const sending = request({ ...target, headers, agent, signal, timeout: CONNECT_MS }, resolve)
      const giveUp = (): unknown => sending.destroy(Object.assign(new Error('no answer'), { code: 'ETIMEDOUT' }))
      sending.setTimeout(SILENCE_MS, giveUp).on('error', reject)
      if (background) sending.on('socket', (socket) => socket.unref())
      sending.end(body)
    })
  }

  return { url, renewsKey: !fixed, post, close: () => agent.destroy() }
}

async function secured({ tls }: RemoteOptions): Promise<object> {
  const given = tlsOf(tls)
  const { createSecureContext } = await import('node:tls')
  try {
    return { secureContext: createSecureContext(given) }
  } catch (cause) {
    const message = `The client certificate cannot be used (${(cause as Error).message}).`
    throw new CairnError('INVALID_CONFIG', message, 'Check that the key is its own, and the passphrase.', { cause })
  }
}

import { CairnError } from '@cairn/core'
import { openExchange } from '../exchange/exchange.js'
import type { MemoryLink, Settings } from '../exchange/options.js'
import { tap } from '../exchange/tap.js'
import { secretsOf } from '../exchange/words.js'
import { dialectOf, replyOf } from './dialect.js'
import { editJson } from './edit-json.js'
import { parse } from './json.js'

/** Both SDKs state a call's own time-out in this header, in whole seconds. */
const TIMEOUT_HEADER = 'x-stainless-timeout'
const SHORTEST_WAIT_MS = 50

/** A `fetch` that adds context to the calls that hold a conversation, and records them. Others pass untouched. */
export function rememberingFetch(send: typeof fetch, memory: MemoryLink, settings: Settings): typeof fetch {
  return async (url, init) => {
    const dialect = dialectOf(init?.method, URL.parse(String(url))?.pathname ?? '')
    if (!dialect || typeof init?.body !== 'string') return send(url, init)
    const { body, signal } = init
    const headers = new Headers(init.headers)
    if (headers.get('authorization')?.startsWith('AWS4-')) {
      const hint = 'The call went on without memory. Use an API key, or call context and capture yourself.'
      settings.onError(new CairnError('INVALID_CONFIG', 'A signed request cannot be given context.', hint))
      return send(url, init)
    }

    // The SDK's clock is running, and the provider must be left its share.
    const share = Math.max(SHORTEST_WAIT_MS, Number.parseInt(headers.get(TIMEOUT_HEADER) ?? '', 10) * 500)
    const exchange = await openExchange(
      memory,
      { ...settings, timeoutMs: Math.min(share || Number.POSITIVE_INFINITY, settings.timeoutMs) },
      dialect.transcript(parse(body)),
      { signal, secrets: secretsOf((name) => headers.get(name)) },
    )
    headers.delete('content-length')
    const edited = exchange.edits.length > 0 && { headers, body: editJson(body, exchange.edits) }
    const response = await send(url, { ...init, ...edited })
    if (!response.ok || !response.body) return response

    exchange.accepted()
    const chunks: Uint8Array[] = []
    const listener = {
      chunk: (chunk: Uint8Array) => chunks.push(chunk),
      end: () => exchange.replied(replyOf(dialect, Buffer.concat(chunks).toString())),
    }
    // Some fetches give a Node stream for a body, which a Response turns into a web stream.
    const source = new Response(response.body).body ?? response.body
    return Object.defineProperties(new Response(tap(source, listener, signal), response), {
      url: { value: response.url },
      redirected: { value: response.redirected },
    })
  }
}

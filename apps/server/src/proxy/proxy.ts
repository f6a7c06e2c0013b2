import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { CairnError } from '@cairn/core/internal/errors'
import { type AdapterOptions, dialectOf, type MemoryLink, settingsOf } from '@cairn/sdk/internal/exchange'
import { relayCall } from './call.js'
import { isLocal } from './headers.js'
import { forward, sendBack } from './relay.js'
import { type Saving, type StubPlan, Stubs } from './stubs.js'

export interface ProxyOptions extends Omit<AdapterOptions, 'session'> {
  upstream: URL
  port: number
  stubs?: StubPlan
  onSaving?(saving: Saving): void
}

export interface Totals {
  /** Those that held a conversation. */
  calls: number
  tokensSaved: number
}

export interface RunningProxy {
  url: string
  /** Cuts off the calls under way, and keeps what they had said. */
  close(): Promise<Totals>
}

const STATS_PATH = '/cairn/stats'

/** Listens on loopback, and relays everything to one upstream. No header is ever stored or reported. */
export async function startProxy(memory: MemoryLink, options: ProxyOptions): Promise<RunningProxy> {
  const { upstream, port, stubs: plan, onSaving, ...rest } = options
  const settings = settingsOf(memory, rest)
  const stubs = plan && new Stubs(memory, settings, plan)
  const totals: Totals = { calls: 0, tokensSaved: 0 }
  const underWay = new Set<Promise<void>>()

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [pathname = ''] = String(request.url).split('?')
    if (!isLocal(request) || !pathname.startsWith('/')) return fail(response, 403, notLocal())
    if (pathname === STATS_PATH) return answer(response, 200, totals)

    const hungUp = new AbortController()
    response.on('close', () => response.writableEnded || hungUp.abort())
    const relay = { upstream, request, signal: hungUp.signal }
    const dialect = dialectOf(request.method, pathname)
    try {
      if (dialect) await relayCall({ ...relay, dialect, memory, settings, stubs, count }, response)
      else await sendBack(await forward(relay), response, relay.signal)
      if (response.socket?.writable !== false) response.end()
    } catch (cause) {
      if (relay.signal.aborted || response.headersSent) return void response.destroy()
      const error = unreachable(upstream, cause)
      settings.onError(error)
      fail(response, 502, error)
    }
  }

  function count(saving?: Saving): void {
    totals.calls += 1
    if (!saving?.results) return
    totals.tokensSaved += saving.tokens
    onSaving?.(saving)
  }

  const server = createServer((request, response) => {
    const serving = serve(request, response).finally(() => underWay.delete(serving))
    underWay.add(serving)
  })
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((cause) => {
    const message = `Cannot listen on port ${port} (${cause.code}).`
    throw new CairnError('INVALID_CONFIG', message, 'Choose another with --port.', { cause })
  })
  // Opens the database and loads the model, so that the first call need not wait for them.
  const warming = new AbortController()
  memory
    .request('context', { scope: settings.scope, query: 'hello', maxTokens: 1 }, { signal: warming.signal })
    .catch((error) => warming.signal.aborted || settings.onError(error))

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      warming.abort()
      server.close().closeAllConnections()
      await Promise.all(underWay)
      return totals
    },
  }
}

function answer(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
}

/** In a shape that the SDKs of both providers show. */
function fail(response: ServerResponse, status: number, error: CairnError): void {
  answer(response, status, { type: 'error', error: { type: 'cairn_proxy_error', ...error.toJSON() } })
}

function notLocal(): CairnError {
  const hint = 'Use 127.0.0.1 or localhost as the base URL, from a program and not from a web page.'
  return new CairnError('FORBIDDEN', 'The proxy serves only clients on this machine.', hint)
}

function unreachable({ origin }: URL, cause: unknown): CairnError {
  const message = `The proxy could not reach ${origin} (${(cause as NodeJS.ErrnoException).code ?? 'no answer'}).`
  return new CairnError('MODEL_UNAVAILABLE', message, 'Check --upstream and the network.', { cause })
}

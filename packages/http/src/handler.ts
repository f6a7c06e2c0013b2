import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Requester } from '@cairn/core'
import { connectionOf, listenerOf } from './node/listener.js'
import { type Connection, checkOptions, type HttpOptions, type McpMount } from './options.js'
import { type App, apiRoutes, appOf, monitorRoutes } from './routes.js'
import { readiness } from './watch/readiness.js'
import { Traffic } from './watch/traffic.js'

const GRACE_MS = 20_000

export interface HttpHandler {
  /** For Hono, Next.js and any server that has `Request` and `Response`. `connection` may be Hono's bindings for Node. */
  fetch(request: Request, connection?: Connection | object): Promise<Response>
  /** For Express and `node:http`. */
  listener(request: IncomingMessage, response: ServerResponse): void
  /** Serves only /health, /ready and /metrics, for a port of their own. */
  monitor(request: Request): Promise<Response>
  /** Refuses new requests, ends the event streams, and waits for the rest. The memory is still yours to close. */
  close(options?: { graceMs?: number }): Promise<void>
}

/** Every operation as `POST /v1/NAME`, with the event stream, MCP, OpenAPI and the probes. */
export function createHttpHandler(memory: Requester, options: HttpOptions): HttpHandler {
  checkOptions(options)
  const traffic = new Traffic(memory, options.log)
  const isReady = readiness(memory)
  const { mcp: makeMcp, metrics = false } = options
  let mcp: Promise<McpMount> | undefined
  const mountMcp = makeMcp && (() => (mcp ??= (async () => makeMcp(traffic.memory))()))

  const routes = { ...apiRoutes(traffic, options, mountMcp), ...monitorRoutes(traffic, isReady, metrics) }
  const serving =
    (app: App): HttpHandler['fetch'] =>
    (request, connection) =>
      traffic.serve(request, connectionOf(connection), (exchange) => app.fetch(request, exchange))
  const fetch = serving(appOf(routes, options.basePath))

  return {
    fetch,
    listener: listenerOf(fetch),
    monitor: serving(appOf(monitorRoutes(traffic, isReady, true))),
    async close({ graceMs = GRACE_MS } = {}) {
      await traffic.drain(graceMs)
      await (await mcp?.catch(() => undefined))?.close()
    },
  }
}

import { CairnError, defaultLimits, EVERYWHERE, type Operation, operations, type Principal } from '@cairn/core/internal'
import { Hono } from 'hono'
import { readInput } from './body.js'
import { dashboardRoutes } from './dashboard/routes.js'
import { Sessions } from './dashboard/sessions.js'
import type { Exchange } from './exchange.js'
import { Gate, METADATA_PATH } from './gate.js'
import { openApi } from './openapi.js'
import type { HttpOptions, McpMount } from './options.js'
import { runOperation } from './run-operation.js'
import { streamEvents } from './stream-events.js'
import type { Traffic } from './watch/traffic.js'

export type App = Hono<{ Bindings: Exchange }>

type Answer = (exchange: Exchange) => Response | Promise<Response>
export type Routes = Record<string, { GET?: Answer; POST?: Answer; DELETE?: Answer }>

/** What an orchestrator and Prometheus ask. None needs a credential, and none shows any data. */
export function monitorRoutes(traffic: Traffic, isReady: () => Promise<void>, metrics: boolean): Routes {
  async function ready(exchange: Exchange): Promise<Response> {
    traffic.refuseIfDraining()
    return isReady().then(
      () => exchange.json({ ok: true }),
      (error: unknown) => exchange.refuse(error, 503),
    )
  }
  return {
    '/health': { GET: (exchange) => exchange.json({ ok: true }) },
    '/ready': { GET: ready },
    ...(metrics && { '/metrics': { GET: (exchange: Exchange) => traffic.metrics.respond(exchange) } }),
  }
}

export function apiRoutes(traffic: Traffic, options: HttpOptions, mcp?: () => Promise<McpMount>): Routes {
  const { maxBodyBytes = defaultLimits.requestBytes, version = '0.0.0', publicUrl, dashboard } = options
  const served: Operation[] = [...Object.values(operations), ...(options.operations ?? [])]
  const { memory } = traffic
  const sessions = new Sessions(memory)
  const gate = new Gate(options, dashboard ? sessions : undefined)
  const inputOf = ({ request }: Exchange) => readInput(request, maxBodyBytes)
  let document: string | undefined

  /** The credential is checked before any of the body is read. */
  function guarded(answer: (exchange: Exchange, principal: Principal) => Promise<Response>, endless = false): Answer {
    return async (exchange) => {
      traffic.refuseIfDraining()
      exchange.endless = endless
      return answer(exchange, await gate.admit(exchange))
    }
  }
  const run = (operation: Operation): Answer =>
    guarded(
      async (exchange, principal) => runOperation(memory, exchange, operation, await inputOf(exchange), principal),
      operation.name === 'events',
    )
  const follow = (read: (exchange: Exchange) => Promise<object> | object): Answer =>
    guarded(async (exchange, principal) => streamEvents(memory, gate, exchange, await read(exchange), principal), true)
  const serveMcp =
    mcp &&
    guarded(async (exchange, principal) => {
      const caller = { principal, defaultScope: homeOf(principal), traceId: exchange.traceId }
      const answer = await (await mcp()).fetch(exchange.request, caller)
      const response = new Response(answer.body, answer)
      for (const [name, value] of Object.entries(exchange.headers)) {
        if (!response.headers.has(name)) response.headers.set(name, value)
      }
      return response
    })
  function describe(exchange: Exchange): Response {
    document ??= JSON.stringify(openApi(served, version, publicUrl))
    return exchange.respond(document, 'application/json')
  }

  return {
    ...Object.fromEntries(served.map((operation) => [`/v1/${operation.name}`, { POST: run(operation) }])),
    '/v1/events': {
      POST: run(operations.events),
      GET: follow(({ request }) => Object.fromEntries(new URL(request.url).searchParams)),
    },
    // The cursor of many tenants is too long for a header.
    '/v1/events/stream': { POST: follow(inputOf) },
    '/openapi.json': { GET: describe },
    [METADATA_PATH]: { GET: (exchange) => exchange.json(gate.metadata(exchange, '')) },
    ...(dashboard && dashboardRoutes(dashboard, gate, sessions)),
    ...(serveMcp && {
      '/mcp': { GET: serveMcp, POST: serveMcp, DELETE: serveMcp },
      [`${METADATA_PATH}/mcp`]: { GET: (exchange: Exchange) => exchange.json(gate.metadata(exchange, '/mcp')) },
    }),
  }
}

export function appOf(routes: Routes, basePath = ''): App {
  const app: App = new Hono({ strict: false })
  for (const [path, answers] of Object.entries(routes)) {
    app.all(`${basePath}${path}`.replace(/\/+/g, '/').replace(/(?!^)\/$/, ''), ({ env: exchange, req: { method } }) => {
      exchange.route = path
      const answer = answers[method as keyof typeof answers] ?? (method === 'HEAD' && isPlain(path) && answers.GET)
      return answer ? answer(exchange) : wrongMethod(exchange, Object.keys(answers))
    })
  }
  const hint = 'An operation is POST /v1/NAME, and /openapi.json lists them. A newer client may need a newer server.'
  app.notFound(({ env }) => env.refuse(new CairnError('NO_HANDLER', 'There is no such route.', hint)))
  return app.onError((error, { env }) => env.refuse(error))
}

/** A HEAD would start a stream that nobody reads. */
function isPlain(path: string): boolean {
  return path !== '/v1/events' && path !== '/mcp'
}

function wrongMethod(exchange: Exchange, allowed: string[]): Response {
  exchange.headers.allow = allowed.join(', ')
  const error = new CairnError('INVALID_INPUT', 'This route does not take that method.', `Use ${allowed.join(' or ')}.`)
  return exchange.refuse(error, 405)
}

/** Where an agent's calls go if they name no scope: that of its first grant that can write, or else read. */
function homeOf({ grants = [] }: Principal): string | undefined {
  const named = grants.filter(({ scope }) => scope !== EVERYWHERE)
  return (named.find(({ role }) => role !== 'reader') ?? named[0])?.scope
}

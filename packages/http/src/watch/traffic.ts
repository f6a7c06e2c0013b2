import { setTimeout } from 'node:timers/promises'
import { CairnError, type Requester } from '@cairn/core'
import type { Span } from '@opentelemetry/api'
import { Exchange } from '../exchange.js'
import { faultOf, shuttingDown, statusOf } from '../failure.js'
import type { Connection, HttpOptions } from '../options.js'
import { Metrics } from './metrics.js'
import { endSpan, inSpan, methodOf } from './span.js'

const PROBES = ['/health', '/ready', '/metrics']
const LOOK_AGAIN_MS = 20

/** All that is under way: it is traced, counted and logged, and waited for at a shutdown. */
export class Traffic {
  readonly metrics: Metrics
  /** The memory, with its operations counted. MCP answers before its tools have run, so they are waited for here. */
  readonly memory: Requester
  private readonly open = new Set<Exchange>()
  private operations = 0
  private draining = false

  constructor(
    memory: Requester,
    private readonly log: HttpOptions['log'],
  ) {
    this.metrics = new Metrics(memory, this.open)
    this.memory = { request: (name, input, context) => this.operate(name, () => memory.request(name, input, context)) }
  }

  refuseIfDraining(): void {
    if (this.draining) throw shuttingDown()
  }

  serve(
    request: Request,
    connection: Connection,
    answer: (exchange: Exchange) => Response | Promise<Response>,
  ): Promise<Response> {
    const exchange = new Exchange(request, connection)
    this.open.add(exchange)
    return inSpan(exchange, async (span) => {
      let response: Response
      try {
        response = await answer(exchange)
      } catch (error) {
        response = exchange.refuse(error)
      }
      const { status } = response
      if (exchange.streamed) void exchange.streamed.then(() => this.end(exchange, span, status))
      else this.end(exchange, span, status)
      return response
    })
  }

  /** Takes no more, ends the event streams, and gives the rest `graceMs` before they are cancelled. */
  async drain(graceMs: number): Promise<void> {
    this.draining = true
    const deadline = performance.now() + graceMs
    do {
      for (const exchange of this.open) if (exchange.endless) exchange.cut()
      await setTimeout(LOOK_AGAIN_MS)
    } while (this.open.size + this.operations > 0 && performance.now() < deadline)
    for (const exchange of this.open) exchange.cut()
  }

  private async operate<Output>(name: string, run: () => Promise<Output>): Promise<Output> {
    const started = performance.now()
    let code = 'OK'
    this.operations += 1
    try {
      return await run()
    } catch (error) {
      code = CairnError.from(error).code
      throw error
    } finally {
      this.operations -= 1
      this.metrics.operated(name, code, performance.now() - started)
    }
  }

  private end(exchange: Exchange, span: Span, status: number): void {
    this.open.delete(exchange)
    const { route, traceId, principal, failure } = exchange
    const ms = performance.now() - exchange.started
    this.metrics.answered(exchange, status, ms)
    endSpan(span, exchange, status)
    if (PROBES.includes(route) && !failure) return
    const isFault = failure !== undefined && statusOf(failure) >= 500 && failure.code !== 'CLOSED'
    try {
      this.log?.({
        level: isFault ? 'error' : 'info',
        message: 'request',
        method: methodOf(exchange),
        route,
        status,
        ms: Math.round(ms * 10) / 10,
        traceId,
        key: principal?.via?.key,
        code: failure?.code,
        fault: isFault ? faultOf(failure) : undefined,
      })
    } catch (error) {
      process.emitWarning(CairnError.from(error))
    }
  }
}

import { CairnError, type Principal } from '@cairn/core'
import { forStranger, shuttingDown, statusOf } from './failure.js'
import type { Connection } from './options.js'

/** One request, from its arrival to the last byte of its answer. */
export class Exchange {
  readonly started = performance.now()
  /** For whatever answer it gets. */
  readonly headers: Record<string, string> = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' }
  /** One of a fixed few, whatever the path. */
  route = 'other'
  traceId = ''
  principal?: Principal
  failure?: CairnError
  /** Whether it waits for events, and so is not waited for at a shutdown. */
  endless = false
  /** Resolves when a streamed answer has ended. */
  streamed?: Promise<void>

  private readonly aborter = new AbortController()
  private cutShort = false

  constructor(
    readonly request: Request,
    readonly connection: Connection,
  ) {
    if (request.signal.aborted) this.abort()
    else request.signal.addEventListener('abort', () => this.abort())
  }

  get signal(): AbortSignal {
    return this.aborter.signal
  }

  /** The client has gone. */
  abort(): void {
    this.aborter.abort()
  }

  /** The server is going, and the client should try another. */
  cut(): void {
    this.cutShort = true
    this.abort()
  }

  respond(body: string | Buffer | ReadableStream, type: string, status = 200): Response {
    return new Response(body, { status, headers: { ...this.headers, 'content-type': type } })
  }

  json(value: unknown, status = 200): Response {
    return this.respond(JSON.stringify(value ?? null), 'application/json', status)
  }

  /** Records a failure, and returns it as the client may see it. */
  failed(cause: unknown): { error: CairnError } {
    const thrown = CairnError.from(cause)
    const error = this.cutShort ? shuttingDown() : thrown
    this.failure = error
    return { error: statusOf(error) >= 500 && error.code !== 'CLOSED' && !this.principal ? forStranger(error) : error }
  }

  refuse(cause: unknown, status?: number): Response {
    const body = this.failed(cause)
    return this.json(body, status ?? statusOf(body.error))
  }
}

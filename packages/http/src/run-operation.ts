import { CairnError, type Operation, type Principal, type Requester, type RequestName } from '@cairn/core'
import type { Exchange } from './exchange.js'
import { HEARTBEAT, HEARTBEAT_MS, message, streamOf } from './sse.js'

/** Answers with an operation's output. A client that accepts events gets its progress first. */
export async function runOperation(
  memory: Requester,
  exchange: Exchange,
  operation: Operation,
  input: Record<string, unknown>,
  principal: Principal,
): Promise<Response> {
  const { request, signal, traceId } = exchange
  refuseFiles(operation, input)
  const key = request.headers.get('idempotency-key')
  if (key && 'requestId' in operation.input.shape) input.requestId ??= key
  const run = (progress?: (value: unknown) => void): Promise<unknown> =>
    memory.request(operation.name as RequestName, input as never, { principal, signal, traceId, progress })

  const accept = request.headers.get('accept') ?? ''
  if (!accept.includes('text/event-stream')) return exchange.json(await run())

  // The status waits for the first thing to say, so that a refusal has its own, and a quick answer needs no stream.
  const running = new Running(run)
  await running.news()
  const { outcome } = running
  if (outcome && running.shown.length === 0) {
    if ('error' in outcome) throw outcome.error
    if (accept.includes('application/json')) return exchange.json(outcome.output)
  }
  return streamOf(exchange, running.messages())
}

function refuseFiles({ name, files = [] }: Operation, input: Record<string, unknown>): void {
  const field = files.find((each) => input[each] !== undefined)
  if (field === undefined) return
  const hint = `Leave it out, or run \`cairn ${name}\` with the URL of the database itself.`
  throw new CairnError('FORBIDDEN', `A remote caller cannot name a file on the server, as "${field}" does.`, hint)
}

/** An operation under way, and what it has to show. */
class Running {
  readonly shown: unknown[] = []
  outcome?: { output: unknown } | { error: unknown }
  private wake?: () => void

  constructor(run: (progress: (value: unknown) => void) => Promise<unknown>) {
    const settle = (outcome: Running['outcome']): void => {
      this.outcome = outcome
      this.wake?.()
    }
    run((value) => {
      this.shown.push(value)
      this.wake?.()
    }).then(
      (output) => settle({ output }),
      (error: unknown) => settle({ error }),
    )
  }

  /** Waits until there is something to send, if only a heartbeat. */
  async news(): Promise<void> {
    if (this.outcome || this.shown.length > 0) return
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      this.wake = resolve
      timer = setTimeout(resolve, HEARTBEAT_MS)
    })
    clearTimeout(timer)
  }

  async *messages(): AsyncGenerator<string> {
    while (!this.outcome || this.shown.length > 0) {
      const progress = this.shown.splice(0).map((value) => message('progress', value))
      yield progress.join('') || HEARTBEAT
      await this.news()
    }
    if ('error' in this.outcome) throw this.outcome.error
    yield message('result', this.outcome.output)
  }
}

import type { Exchange } from './exchange.js'

/** Often enough that no proxy takes a stream for dead. */
export const HEARTBEAT_MS = 5000
export const HEARTBEAT = ':\n\n'

const encoder = new TextEncoder()

/** JSON has no line breaks, so data is always one line. */
export function message(event: string, data: unknown, id?: string): string {
  return `event: ${event}\n${id === undefined ? '' : `id: ${id}\n`}data: ${JSON.stringify(data ?? null)}\n\n`
}

/** Answers with server-sent events, which are made only as the client takes them. A failure is the last. */
export function streamOf(exchange: Exchange, messages: AsyncGenerator<string>): Response {
  exchange.headers['cache-control'] = 'no-store, no-transform'
  exchange.headers['x-accel-buffering'] = 'no'
  let ended: () => void
  exchange.streamed = new Promise((resolve) => {
    ended = resolve
  })
  // A client that has stopped reading asks for nothing more, so the end cannot wait for that.
  exchange.signal.addEventListener('abort', () => setImmediate(ended))
  let open = true

  const body = new ReadableStream({
    async pull(controller) {
      const { done, value } = await messages.next().catch((cause: unknown) => ({
        done: true,
        value: open ? message('error', exchange.failed(cause)) : undefined,
      }))
      if (!open) return
      if (value) controller.enqueue(encoder.encode(value))
      if (!done) return
      controller.close()
      ended()
    },
    cancel() {
      open = false
      exchange.abort()
    },
  })
  return exchange.respond(body, 'text/event-stream')
}

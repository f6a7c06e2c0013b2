// OpenTelemetry's API is loaded only in a process that has registered an SDK with it.
import type { Bus } from '@cairn/core'
import { CairnError } from '@cairn/core/internal/errors'

function isTraced(): boolean {
  return Symbol.for('opentelemetry.js.api.1') in globalThis
}

/** The headers that carry the active span to a server. */
export async function traceHeaders(): Promise<Record<string, string>> {
  const headers = {}
  if (!isTraced()) return headers
  const { context, propagation } = await import('@opentelemetry/api')
  propagation.inject(context.active(), headers)
  return headers
}

/** Gives each operation a span, and each request within one. A span holds a name and an error's code, and no input. */
export function installSpans(bus: Bus): void {
  if (!isTraced()) return
  const api = import('@opentelemetry/api')
  bus.use(async ({ name, operation }, next) => {
    const { trace, SpanStatusCode } = await api
    if (!operation && !trace.getActiveSpan()?.isRecording()) return next()
    return trace.getTracer('cairn').startActiveSpan(`cairn ${name}`, async (span) => {
      try {
        return await next()
      } catch (error) {
        span.setAttribute('error.type', CairnError.from(error).code).setStatus({ code: SpanStatusCode.ERROR })
        throw error
      } finally {
        span.end()
      }
    })
  })
}

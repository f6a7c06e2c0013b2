import {
  type Context,
  context,
  isSpanContextValid,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TextMapGetter,
  trace,
} from '@opentelemetry/api'
import type { Exchange } from '../exchange.js'

const TRACEPARENT = /^(?!ff)[\da-f]{2}-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})(?:$|-)/

const tracer = trace.getTracer('cairn')
const fromHeaders: TextMapGetter<Headers> = {
  get: (headers, name) => headers.get(name) ?? undefined,
  keys: (headers) => [...headers.keys()],
}

/** Runs `work` in a span of the request's, and gives the exchange its trace id, with or without an SDK. */
export function inSpan<Result>(exchange: Exchange, work: (span: Span) => Result): Result {
  const parent = parentOf(exchange.request.headers)
  const span = tracer.startSpan(methodOf(exchange), { kind: SpanKind.SERVER }, parent)
  const ids = span.spanContext()
  exchange.traceId = isSpanContextValid(ids) ? ids.traceId : crypto.randomUUID().replaceAll('-', '')
  exchange.headers['x-trace-id'] = exchange.traceId
  return context.with(trace.setSpan(parent, span), () => work(span))
}

export function endSpan(span: Span, exchange: Exchange, status: number): void {
  const { route, failure } = exchange
  const method = methodOf(exchange)
  span.updateName(`${method} ${route}`)
  span.setAttributes({ 'http.request.method': method, 'http.route': route, 'http.response.status_code': status })
  if (failure) span.setAttribute('error.type', failure.code)
  if (status >= 500) span.setStatus({ code: SpanStatusCode.ERROR })
  span.end()
}

export function methodOf({ request: { method } }: Exchange): string {
  return /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(method) ? method : '_OTHER'
}

/** A server that mounts the handler may have begun a span. If not, the caller's is the parent. */
function parentOf(headers: Headers): Context {
  const active = context.active()
  if (trace.getSpan(active)) return active
  const extracted = propagation.extract(active, headers, fromHeaders)
  const [, traceId, spanId, flags = ''] = TRACEPARENT.exec(headers.get('traceparent') ?? '') ?? []
  if (trace.getSpan(extracted) || !traceId || !spanId) return extracted
  return trace.setSpanContext(extracted, { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true })
}

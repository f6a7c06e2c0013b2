import type { IncomingMessage } from 'node:http'
import { CairnError, type ErrorCode } from '@cairn/core/internal/errors'

/** The failures that another try may get past. */
const PASSING: ErrorCode[] = ['DATABASE_UNREACHABLE', 'OWNER_UNAVAILABLE', 'CLOSED', 'RATE_LIMITED']
const ROUTE = /\/(v1|mcp)$/
const TLS_FAILURE = /CERT|SSL|TLS|UNABLE_TO_|EPROTO/

/** A failure of one try. */
export class Setback extends Error {
  constructor(
    readonly error: CairnError,
    /** What the server asked us to wait. */
    readonly retryAfterMs?: number,
  ) {
    super(error.message)
  }

  get mayPass(): boolean {
    return PASSING.includes(this.error.code)
  }

  static from(cause: unknown, url: string): Setback {
    if (cause instanceof Setback) return cause
    if (cause instanceof CairnError) return new Setback(cause)
    if (cause instanceof SyntaxError) return new Setback(notCairn(url, 'answered with something other than JSON'))
    const { code, message } = cause as NodeJS.ErrnoException
    if (code === undefined) return new Setback(CairnError.from(cause))
    if (!TLS_FAILURE.test(code)) return new Setback(unreachable(url, code, cause))
    const hint = 'Check http or https, the authority (CAIRN_CA), and the client certificate (CAIRN_CLIENT_CERT).'
    return new Setback(new CairnError('INVALID_CONFIG', `TLS with ${url} failed (${code}).`, hint, { cause: message }))
  }
}

export interface Message {
  event?: string
  id?: string
  data: unknown
}

export function isStream({ statusCode, headers }: IncomingMessage): boolean {
  return statusCode === 200 && Boolean(headers['content-type']?.startsWith('text/event-stream'))
}

/** The messages of an event stream. One that is an error is thrown. */
export async function* messagesOf(response: IncomingMessage): AsyncGenerator<Message> {
  const { createParser } = await import('eventsource-parser')
  const ready: Message[] = []
  const parser = createParser({ onEvent: (message) => ready.push({ ...message, data: JSON.parse(message.data) }) })
  for await (const text of response.setEncoding('utf8')) {
    parser.feed(text)
    for (const message of ready.splice(0)) {
      const error = message.event === 'error' && errorIn(message.data)
      if (error) throw error
      yield message
    }
  }
}

/** The output in a response that is not a stream. A failure is thrown as a `Setback`. */
export async function outputOf(response: IncomingMessage, url: string): Promise<unknown> {
  const { statusCode: status = 0, headers } = response
  const text = await textOf(response)
  const json: unknown = headers['content-type']?.startsWith('application/json') ? JSON.parse(text) : undefined
  if (status === 200 && json !== undefined) return json
  const error = errorIn(json)
  if (error?.code === 'NO_HANDLER' && ROUTE.test(url)) throw new Setback(notCairn(url, 'ends in a route'))
  throw new Setback(error ?? strangerSaid(response, url), retryAfterOf(headers['retry-after']))
}

export function unreachable(url: string, why: string, cause?: unknown): CairnError {
  // That is how a server with TLS answers plain HTTP.
  const maybeTls = url.startsWith('http:') && why.includes('ECONNRESET') ? ' (it may want https://)' : ''
  const hint = `Check the URL${maybeTls} and that the server is running. A write is safe to repeat with its requestId.`
  return new CairnError('DATABASE_UNREACHABLE', `The Cairn at ${url} cannot be reached (${why}).`, hint, { cause })
}

function textOf(response: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    response.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
    response.on('end', () => resolve(Buffer.concat(chunks).toString()))
  })
}

function errorIn(json: unknown): CairnError | undefined {
  const error = Object(Object(json).error)
  const isOurs = [error.code, error.message, error.hint].every((field) => typeof field === 'string')
  return isOurs ? CairnError.fromJSON(error) : undefined
}

/** What a proxy, or another program at that address, answered. */
function strangerSaid({ statusCode: status = 0, headers }: IncomingMessage, url: string): CairnError {
  if ([502, 503, 504].includes(status)) return unreachable(url, `status ${status}`)
  const said = `A proxy before ${url} answered with status ${status}.`
  if (status === 429) return new CairnError('RATE_LIMITED', said, 'Wait, then try again.')
  if (status === 413) return new CairnError('LIMIT_EXCEEDED', said, "Send less at once, or raise the proxy's limit.")
  if (status < 300 || status >= 400) return notCairn(url, `answered with status ${status}`)
  const message = `${url} redirects to ${URL.parse(headers.location ?? '', url)?.origin}, where the key is not sent.`
  return new CairnError('INVALID_CONFIG', message, 'If that is your Cairn, give its final URL.')
}

function notCairn(url: string, what: string): CairnError {
  const hint = 'Give the URL that `cairn serve` printed, or where the handler is mounted, without /v1 or /mcp.'
  return new CairnError('INVALID_CONFIG', `${url} ${what}, and does not seem to be a Cairn.`, hint)
}

/** It is in seconds, or a date. */
function retryAfterOf(header: string | undefined): number | undefined {
  const ms = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now()
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0)
}

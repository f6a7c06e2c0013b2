import type { IncomingMessage, ServerResponse } from 'node:http'
import { CairnError } from '@cairn/core/internal/errors'
import {
  type Dialect,
  type Exchange,
  editJson,
  type MemoryLink,
  openExchange,
  replyOf,
  type Settings,
  secretsOf,
} from '@cairn/sdk/internal/exchange'
import { decode, MOST_BYTES, unread } from './decode.js'
import { forward, type Relay, readBody, SESSION_HEADER, sendBack } from './relay.js'
import type { Saving, Stubs } from './stubs.js'

export interface Call extends Relay {
  dialect: Dialect
  memory: MemoryLink
  settings: Settings
  stubs?: Stubs
  /** Called before the client has its answer, with what the stubs saved. */
  count(saving?: Saving): void
}

interface Prepared {
  exchange: Exchange
  edited?: Buffer
  saving?: Saving
}

/** Relays a call that holds a conversation. */
export async function relayCall(call: Call, response: ServerResponse): Promise<void> {
  const { request, signal, dialect, settings } = call
  const report = (error: unknown): undefined => void settings.onError(CairnError.from(error))
  const read = await readBody(request, MOST_BYTES)
  const prepared = await prepare(call, read).catch(report)
  const answer = await forward({ ...call, read, edited: prepared?.edited })
  const isAccepted = Number(answer.statusCode) < 300
  call.count(isAccepted ? prepared?.saving : undefined)
  if (!prepared || !isAccepted) return sendBack(answer, response, signal)

  const { exchange } = prepared
  exchange.accepted()
  const sent = sendBack(answer, response, signal)
  const copy = copyOf(answer)
  await sent
  const body = await decode(Buffer.concat(copy), answer.headers['content-encoding']).catch(report)
  await exchange.replied(replyOf(dialect, body ?? ''))
}

async function prepare({ request, signal, dialect, memory, settings, stubs }: Call, body: Buffer): Promise<Prepared> {
  if (body.length > MOST_BYTES) throw unread()
  const { headers } = request
  const json = await decode(body, headers['content-encoding'])
  const transcript = dialect.transcript(parse(json))
  const secrets = secretsOf((name) => headers[name])
  const session = headers[SESSION_HEADER]?.toString() || undefined
  const [exchange, stubbed] = await Promise.all([
    openExchange(memory, { ...settings, session }, transcript, { signal, secrets }),
    stubs?.replace(transcript, secrets),
  ])
  const edits = [...exchange.edits, ...(stubbed?.edits ?? [])]
  return {
    exchange,
    saving: stubbed?.saving,
    edited: edits.length > 0 ? Buffer.from(editJson(json, edits)) : undefined,
  }
}

/** The parser's own error would quote the body. */
function parse(json: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(json) }
  } catch {
    throw unread('is not JSON')
  }
}

function copyOf(answer: IncomingMessage): Buffer[] {
  const chunks: Buffer[] = []
  let size = 0
  answer.on('data', (chunk: Buffer) => {
    size += chunk.length
    if (size <= MOST_BYTES) chunks.push(chunk)
  })
  return chunks
}

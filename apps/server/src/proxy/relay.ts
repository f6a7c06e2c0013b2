import http, { type IncomingMessage, type ServerResponse } from 'node:http'
import https from 'node:https'
import { pipeline } from 'node:stream/promises'
import { endToEnd } from './headers.js'
import { pathAt } from './upstream.js'

export const SESSION_HEADER = 'x-cairn-session'

export interface Relay {
  upstream: URL
  request: IncomingMessage
  signal: AbortSignal
  /** As much of the request's body as has been read. The rest follows it. */
  read?: Buffer
  /** A plain body to send in place of the request's own. */
  edited?: Buffer
}

/** Sends a request on. `fetch` would add headers, follow redirects and decompress the answer. */
export function forward({ upstream, request, signal, read, edited }: Relay): Promise<IncomingMessage> {
  const own = ['host', 'expect', SESSION_HEADER, ...(edited ? ['content-length', 'content-encoding'] : [])]
  const chunked = request.headers['transfer-encoding'] ? ['Transfer-Encoding', 'chunked'] : []
  const framing = edited ? ['Content-Length', String(edited.length)] : chunked
  const headers = ['Host', upstream.host, ...endToEnd(request, own), ...framing]
  const options = { method: request.method, path: pathAt(upstream, String(request.url)), headers, signal }

  return new Promise((resolve, reject) => {
    const outgoing = (upstream.protocol === 'https:' ? https : http).request(upstream, options, resolve)
    outgoing.on('error', reject)
    if (request.readableEnded) return void outgoing.end(edited ?? read)
    if (read) outgoing.write(read)
    request.pipe(outgoing)
  })
}

/** Relays an answer byte for byte as it comes, but leaves the response open. If either side breaks, so does the other. */
export async function sendBack(answer: IncomingMessage, response: ServerResponse, signal: AbortSignal): Promise<void> {
  response.sendDate = false
  response.writeHead(Number(answer.statusCode), answer.statusMessage, endToEnd(answer)).flushHeaders()
  try {
    await pipeline(answer, response, { end: false, signal })
  } catch {
    // What did arrive is still owed to the client. It then sees the break, and not a clean end.
    if (response.socket) response.socket.destroySoon()
    else response.destroy()
    answer.destroy()
  }
}

/** Reads a request's body, or leaves off once it has more than `most` bytes. */
export async function readBody(request: IncomingMessage, most: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    chunks.push(chunk)
    size += chunk.length
    if (size > most) break
  }
  return Buffer.concat(chunks)
}

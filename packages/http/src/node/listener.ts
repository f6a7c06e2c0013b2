import type { IncomingMessage, ServerResponse } from 'node:http'
import type { TLSSocket } from 'node:tls'
import { getRequestListener } from '@hono/node-server'
import type { Connection } from '../options.js'

const connections = new WeakMap<object, Connection>()

/** Lets Express or `node:http` call a fetch handler. The process is another's, so its globals are left alone. */
export function listenerOf(
  fetch: (request: Request, bindings: object) => Promise<Response>,
): (request: IncomingMessage, response: ServerResponse) => void {
  const listener = getRequestListener(fetch, { overrideGlobalObjects: false })
  return (request, response) => {
    const { body, rawBody } = request as { body?: unknown; rawBody?: unknown }
    // A body parser that came first has emptied the stream.
    if (request.readableDidRead && body !== undefined && !Buffer.isBuffer(rawBody)) {
      const text = typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body)
      Object.assign(request, { rawBody: Buffer.from(text) })
      delete request.headers['content-encoding']
    }
    void listener(request, response)
  }
}

/** From a `Connection`, from what Hono's Node server passes, or from anything else that a framework does. */
export function connectionOf(given: object | undefined): Connection {
  const { incoming, address, certificate } = (given ?? {}) as Connection & { incoming?: IncomingMessage }
  const socket = incoming?.socket as TLSSocket | undefined
  if (!socket) return { address, certificate }
  let connection = connections.get(socket)
  if (!connection) {
    const name: unknown = socket.authorized ? socket.getPeerCertificate().subject?.CN : undefined
    connection = { address: socket.remoteAddress, certificate: typeof name === 'string' ? name : undefined }
    connections.set(socket, connection)
  }
  return connection
}

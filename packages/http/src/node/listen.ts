import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import type { AddressInfo, Socket } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { CairnError } from '@cairn/core'
import { getRequestListener } from '@hono/node-server'
import type { HttpHandler } from '../handler.js'

/** Longer than a balancer keeps an idle connection, so that it is the one to hang up. */
const KEEP_ALIVE_MS = 75_000
/** For the last answers to leave, once all have been made. */
const FLUSH_MS = 3000

export interface ListenOptions {
  /** Default: 127.0.0.1. */
  host?: string
  /** 0 takes a free one. */
  port: number
  /** PEM. With `clientCa`, every client must show a certificate that it signed. */
  tls?: { cert: string | Buffer; key: string | Buffer; clientCa?: string | Buffer }
  /** A second port, in plain HTTP, for the probes and the metrics. */
  monitorPort?: number
}

export interface HttpServer {
  url: string
  monitorUrl?: string
  /** Stops listening, and closes the handler. */
  close: HttpHandler['close']
}

/** Serves a handler in a process of its own, whose `Request` and `Response` become Hono's quicker ones. */
export async function listen(
  handler: HttpHandler,
  { host = '127.0.0.1', port, tls, monitorPort }: ListenOptions,
): Promise<HttpServer> {
  const server = serverOf(getRequestListener(handler.fetch), tls)
  const api = await bind(server, host, port)
  const monitor =
    monitorPort === undefined
      ? undefined
      : await bind(serverOf(getRequestListener(handler.monitor)), host, monitorPort).catch(async (error: unknown) => {
          await api.close()
          throw error
        })
  return {
    url: `${tls ? 'https' : 'http'}://${api.address}`,
    monitorUrl: monitor && `http://${monitor.address}`,
    async close(options) {
      server.close()
      await handler.close(options)
      await Promise.all([api.close(), monitor?.close()])
    },
  }
}

function serverOf(listener: RequestListener, tls?: ListenOptions['tls']): Server {
  const options = { keepAliveTimeout: KEEP_ALIVE_MS }
  const answer: RequestListener = (request, response) => {
    // A client that kept its connection is sent on to another replica.
    if (!server.listening) response.shouldKeepAlive = false
    listener(request, response)
  }
  const server = tls ? secure(tls, options, answer) : createServer(options, answer)
  return server
}

function secure({ cert, key, clientCa }: Required<ListenOptions>['tls'], options: object, answer: RequestListener) {
  try {
    // Node takes anything for an authority, and would then refuse every client.
    if (clientCa !== undefined && !clientCa.includes('-----BEGIN '))
      throw new Error("the clients' authority is not PEM")
    return createSecureServer({ ...options, cert, key, ca: clientCa, requestCert: clientCa !== undefined }, answer)
  } catch (cause) {
    const message = `TLS cannot be set up (${(cause as Error).message}).`
    const hint = 'Give PEM files: the certificate with its chain, and its own key with no passphrase.'
    throw new CairnError('INVALID_CONFIG', message, hint, { cause })
  }
}

async function bind(server: Server, host: string, port: number): Promise<{ address: string; close(): Promise<void> }> {
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  const bare = host.replace(/^\[|\]$/g, '')
  try {
    await once(server.listen(port, bare), 'listening')
  } catch (cause) {
    const message = `Cannot listen on ${host}:${port} (${(cause as NodeJS.ErrnoException).code}).`
    throw new CairnError('INVALID_CONFIG', message, 'Choose a free port, and an address of this machine.', { cause })
  }
  return {
    address: `${bare.includes(':') ? `[${bare}]` : bare}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close()
      for (const deadline = Date.now() + FLUSH_MS; sockets.size > 0 && Date.now() < deadline; await setTimeout(20)) {
        server.closeIdleConnections()
      }
      for (const socket of sockets) socket.destroy()
    },
  }
}

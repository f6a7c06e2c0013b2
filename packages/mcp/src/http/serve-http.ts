import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { hostname, networkInterfaces } from 'node:os'
import { setTimeout as delay } from 'node:timers/promises'
import { CairnError, type Requester } from '@cairn/core'
import { hostnameOf, refusal } from './guard.js'
import { createMcpHandler, type McpHandlerOptions } from './handler.js'

const PATH = '/mcp'
const DEFAULT_PORT = 7433
/** How long calls may still run once the server is told to close. */
const GRACE_MS = 5000

export interface McpHttpOptions extends Omit<McpHandlerOptions, 'anyHost'> {
  /** The address to listen on (default: 127.0.0.1). Any but loopback needs a `token`. */
  host?: string
  /** 0 takes a free one (default: 7433). */
  port?: number
}

export interface McpHttp {
  /** Where clients connect. */
  url: string
  /** Gives the calls in flight a few seconds to be answered. The requester is still the caller's to close. */
  close(): Promise<void>
}

/** Serves MCP at /mcp, on an HTTP server of its own. Resolves once that listens. */
export async function serveMcpHttp(
  requester: Requester | Promise<Requester>,
  { host = '127.0.0.1', port = DEFAULT_PORT, allowedHosts = [], ...options }: McpHttpOptions = {},
): Promise<McpHttp> {
  const name = hostnameOf(host)
  const everywhere = name === '0.0.0.0' || name === '[::]'
  // Another name leads here through a proxy, which opens loopback to whoever reaches that.
  if (options.token === undefined && ![name, ...allowedHosts.map(hostnameOf)].every(isLoopback)) {
    const hint = 'Give it one (for `cairn mcp`, in CAIRN_MCP_TOKEN), or stay on 127.0.0.1.'
    throw new CairnError('INVALID_CONFIG', 'A server that other machines can reach needs a bearer token.', hint)
  }
  const handler = createMcpHandler(requester, {
    ...options,
    allowedHosts: [...allowedHosts, ...(everywhere ? ownNames() : [name])],
  })

  const { getRequestListener } = await import('@hono/node-server')
  const route = (request: Request): Promise<Response> | Response =>
    new URL(request.url).pathname === PATH ? handler.fetch(request) : refusal(404, `MCP is served at ${PATH}.`)
  const listener = getRequestListener(route, { overrideGlobalObjects: false })
  const calls = new Set<Promise<void>>()
  // With Node's five seconds, a busy client often sends on a connection that has just been closed.
  const server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
    const served = listener(request, response).finally(() => calls.delete(served))
    // A GET is a stream that only closing ends.
    if (request.method === 'POST') calls.add(served)
  })
  try {
    await once(server.listen(port, name.replace(/^\[|\]$/g, '')), 'listening')
  } catch (cause) {
    const message = `Cannot listen on ${name}:${port} (${(cause as NodeJS.ErrnoException).code}).`
    throw new CairnError('INVALID_CONFIG', message, 'Choose a free port, and an address of this machine.', { cause })
  }

  return {
    url: `http://${everywhere ? hostname() : name}:${(server.address() as AddressInfo).port}${PATH}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve))
      await Promise.race([Promise.allSettled(calls), delay(GRACE_MS, undefined, { ref: false })])
      await handler.close()
      server.closeAllConnections()
      await closed
    },
  }
}

function isLoopback(name: string): boolean {
  return name === 'localhost' || name === '[::1]' || /^127(\.\d+){3}$/.test(name)
}

function ownNames(): string[] {
  return [hostname(), ...Object.values(networkInterfaces()).flatMap((each = []) => each.map(({ address }) => address))]
}

import { defaultLimits, type Requester } from '@cairn/core/internal'
import { createMcpHandler as createSdkHandler } from '@modelcontextprotocol/server'
import { serverFactory } from '../create-server.js'
import { asAuthInfo, callerOf } from '../door.js'
import type { McpCaller, McpOptions } from '../options.js'
import { createGuard, type GuardOptions } from './guard.js'
import { Sessions } from './sessions.js'

export interface McpHandlerOptions extends McpOptions, GuardOptions {
  /** Gets the faults that no response can carry. */
  onError?: (error: Error) => void
}

export interface McpHandler {
  /** Serves one request, whatever its path. A server that has its own credentials says who the `caller` is. */
  fetch(request: Request, caller?: McpCaller): Promise<Response>
  /** Ends the calls in flight. The requester is still the caller's to close. */
  close(): Promise<void>
}

/** Streamable HTTP, in the current and the older revisions, for any server that has `Request` and `Response`. */
export function createMcpHandler(
  requester: Requester | Promise<Requester>,
  { token, allowedHosts, anyHost, onError, ...options }: McpHandlerOptions = {},
): McpHandler {
  const factory = serverFactory(requester, options)
  const refusalOf = createGuard({ token, allowedHosts, anyHost })
  const stateless = createSdkHandler(({ authInfo }) => factory(callerOf(authInfo)), {
    maxRequestBodySize: defaultLimits.requestBytes,
    onerror: onError,
  })
  const sessions = options.tiers?.includes('destructive') ? new Sessions(factory) : undefined

  return {
    fetch: async (request, caller = {}) =>
      refusalOf(request) ??
      (await sessions?.serve(request, caller)) ??
      stateless.fetch(request, { authInfo: asAuthInfo(caller) }),
    async close() {
      sessions?.close()
      await stateless.close()
    },
  }
}

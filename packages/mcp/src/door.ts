import type { Principal, Requester } from '@cairn/core'
import type { AuthInfo, ServerContext } from '@modelcontextprotocol/server'
import { confine } from './confine.js'
import type { McpCaller, McpOptions } from './options.js'

/** The only way from a tool, a resource or a prompt to the memory. */
export interface Door {
  /** The scope that the server is confined to. */
  scope?: string
  defaultScope?: string
  principalOf(context: ServerContext): Principal
  /** Its requests are the agent's, stay within `scope`, and end when the client cancels. */
  enter(context: ServerContext): Requester
}

export function createDoor(opening: Promise<Requester>, { scope, defaultScope, agent = 'mcp' }: McpOptions): Door {
  // Never from the client's own name: an agent could reconnect under another and approve what it had proposed.
  const principalOf = ({ http }: ServerContext): Principal => ({
    ...(callerOf(http?.authInfo).principal ?? { id: `agent:${agent}` }),
    agent: true,
  })
  return {
    scope,
    defaultScope,
    principalOf,
    enter(context) {
      const { traceId } = callerOf(context.http?.authInfo)
      const asAgent = { principal: principalOf(context), signal: context.mcpReq.signal, traceId }
      const memory: Requester = { request: async (name, input) => (await opening).request(name, input, asAgent) }
      return scope === undefined ? memory : confine(memory, scope)
    },
  }
}

/** The SDK carries one value from an HTTP request to its handlers, and never fills it from what a client sent. */
export function asAuthInfo(caller: McpCaller): AuthInfo {
  return { token: '', clientId: '', scopes: [], extra: { caller } }
}

export function callerOf(authInfo: AuthInfo | undefined): McpCaller {
  return authInfo?.extra?.caller ?? {}
}

import { randomBytes } from 'node:crypto'
import type { Requester } from '@cairn/core'
import { createRequestStateCodec, McpServer } from '@modelcontextprotocol/server'
import { GRAPH_INSTRUCTIONS, registerGraph } from './compat/register-graph.js'
import { Turns } from './compat/turns.js'
import { createDoor } from './door.js'
import { instructionsFor } from './instructions.js'
import { checkOptions, type McpCaller, type McpOptions } from './options.js'
import { registerPrompts } from './prompts.js'
import { registerResources } from './resources.js'
import { registerTools } from './tools/register-tools.js'

const UNCHANGING = { listChanged: false }

/** An MCP server for one connection. Its tools and resources are listed without waiting for `requester`. */
export function createMcpServer(requester: Requester | Promise<Requester>, options: McpOptions = {}): McpServer {
  return serverFactory(requester, options)()
}

/** Checks the options once, and then makes a server for each connection or HTTP request. */
export function serverFactory(
  requester: Requester | Promise<Requester>,
  given: McpOptions,
): (caller?: McpCaller) => McpServer {
  const opening = Promise.resolve(requester)
  // A failure to open is each tool call's answer, and there may never be one.
  opening.catch(() => {})
  const options = checkOptions(given)
  const { tiers = [], compat, secret = randomBytes(32), version = '0.0.0' } = options
  const info = { name: 'cairn', title: 'Cairn', version }
  const questions = createRequestStateCodec<string>({ key: secret })
  const turns = new Turns()

  return ({ defaultScope = options.defaultScope } = {}) => {
    const door = createDoor(opening, { ...options, defaultScope })
    if (compat) {
      const capabilities = { tools: UNCHANGING, resources: UNCHANGING }
      const server = new McpServer(info, { instructions: GRAPH_INSTRUCTIONS, capabilities })
      registerGraph(server, door, turns)
      return server
    }
    const server = new McpServer(info, {
      instructions: instructionsFor(tiers, door),
      capabilities: { tools: UNCHANGING, resources: UNCHANGING, prompts: UNCHANGING },
      requestState: { verify: questions.verify },
    })
    registerTools(server, door, tiers, questions)
    registerResources(server, door)
    registerPrompts(server, door, tiers)
    return server
  }
}

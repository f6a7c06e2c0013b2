import { once } from 'node:events'
import type { McpHttpOptions, McpTier } from '@cairn/mcp'
import { type Command, Option } from 'commander'
import { addCommand } from '../help.js'
import { connectTo } from '../open.js'
import { version } from '../precomputed.js'
import { agentScope } from '../project/project.js'
import { interruption, urlOf } from '../session.js'
import { writeError } from '../terminal/write-error.js'
import { whenNeeded } from '../when-needed.js'
import { listOf, portOf, TIERS_HELP, tiersOf } from './flags.js'

interface Flags extends Pick<McpHttpOptions, 'scope' | 'compat' | 'agent' | 'host' | 'port'> {
  tools?: McpTier[]
  http?: boolean
  allowHost?: string[]
}

export function addMcp(program: Command): void {
  const overHttp = (flags: string, description: string) => new Option(flags, description).implies({ http: true })
  const command = addCommand(program, 'mcp', 'Serve memory to an agent, as MCP', 'cairn mcp --tools supervised')
    .option('--scope <value>', 'Confine the agent to this scope and those below it')
    .option('--tools <tiers>', TIERS_HELP, tiersOf)
    .option('--agent <name>', 'Record writes as made by agent:NAME (default: mcp)')
    .addOption(
      new Option('--compat <server>', 'Offer the tools of @modelcontextprotocol/server-memory instead')
        .choices(['memory'])
        .conflicts('tools'),
    )
    .option('--http', 'Serve Streamable HTTP in place of stdio')
    .addOption(overHttp('--port <number>', 'The port to listen on (default: 7433)').argParser(portOf))
    .addOption(overHttp('--host <address>', 'The address (default: 127.0.0.1). Others need CAIRN_MCP_TOKEN'))
    .addOption(overHttp('--allow-host <name>', 'Another name that Host and Origin may have').argParser(listOf))

  command.action(async ({ tools, http, host, port, allowHost, scope, compat, agent }: Flags) => {
    const { serveMcpHttp, serveMcpStdio } = await import('@cairn/mcp')
    const options = { scope, defaultScope: scope ?? agentScope(), compat, agent, tiers: tools, version }
    // The handshake does not wait for the database.
    const memory = whenNeeded(() => connectTo(urlOf(command), { worker: true }))
    const interrupted = once(interruption(), 'abort')

    if (http) {
      const token = process.env.CAIRN_MCP_TOKEN || undefined
      const server = await serveMcpHttp(memory, { ...options, host, port, token, allowedHosts: allowHost })
      process.stderr.write(`Serving MCP at ${server.url}\n`)
      memory.open().catch(writeError)
      await interrupted
      await server.close()
    } else {
      const server = serveMcpStdio(memory, options)
      memory.open().catch(writeError)
      await Promise.race([server.closed, interrupted.then(server.close)])
    }
    await memory.close()
  })
}

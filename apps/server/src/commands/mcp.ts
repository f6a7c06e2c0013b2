import type { Requester } from '@cairn/core'
import { connect } from '@cairn/sdk/client'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { version } from '../precomputed.js'
import { interruption, urlOf } from '../session.js'
import { writeError } from '../terminal/failure.js'

export function addMcp(program: Command): void {
  const command = addCommand(
    program,
    'mcp',
    'Serve memory to an agent, as MCP on stdio',
    'cairn mcp --scope ana',
  ).option('--scope <value>', "The scope of the agent's tools")

  command.action(async ({ scope }: { scope?: string }) => {
    const { serveMcpStdio } = await import('@cairn/mcp')
    let opening: ReturnType<typeof connect> | undefined

    // The handshake does not wait for the database, and one that was away is tried again at the next call.
    const open = () => {
      opening ??= connect({ url: urlOf(command), worker: true }).catch((error) => {
        opening = undefined
        throw error
      })
      return opening
    }
    const requester: Requester = { request: async (...call) => (await open()).request(...call) }

    const server = serveMcpStdio(requester, { scope, version })
    interruption().addEventListener('abort', () => void server.close())
    open().catch(writeError)
    await server.closed
    await (await opening?.catch(() => undefined))?.close()
  })
}

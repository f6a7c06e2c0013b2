import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { Client as ClientV1 } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport as StdioV1 } from '@modelcontextprotocol/sdk/client/stdio.js'
import { StreamableHTTPClientTransport as HttpV1 } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { onTestFinished } from 'vitest'
import { serveMcpHttp } from './index.js'

const v2 = { Client, Http: StreamableHTTPClientTransport, Stdio: StdioClientTransport, elicit: 'elicitation/create' }

/** The official clients, and the revision that each arrives at. */
export const clients = [
  { ...v2, label: 'v2, 2026-07-28', revision: '2026-07-28', options: { versionNegotiation: { mode: 'auto' } } },
  { ...v2, label: 'v2, 2025-11-25', revision: '2025-11-25' },
  { Client: ClientV1, Http: HttpV1, Stdio: StdioV1, elicit: ElicitRequestSchema, label: 'v1', revision: '2025-11-25' },
]

/**
 * Connects to a URL, or to a command on stdio, until the test ends. With `answer`, the client can ask its user, and
 * `asked` has the questions.
 */
export async function connect(to, { kind = clients[0], name = 'test', answer, transportOptions } = {}) {
  const client = new kind.Client(
    { name, version: '1' },
    { ...kind.options, capabilities: answer && { elicitation: {} } },
  )
  const asked = []
  if (answer) {
    client.setRequestHandler(kind.elicit, ({ params }) => {
      asked.push(params.message)
      return answer()
    })
  }
  const transport =
    typeof to === 'string'
      ? new kind.Http(new URL(to), transportOptions)
      : new kind.Stdio({ command: process.execPath, stderr: 'ignore', ...to })
  await client.connect(transport)
  onTestFinished(() => client.close())
  // Listing makes the client hold each result to its tool's output schema.
  const { tools } = await client.listTools()
  const call = async (tool, input) => {
    const { content, structuredContent, isError } = await client.callTool({ name: tool, arguments: input })
    return { data: structuredContent, text: content[0].text, isError }
  }
  return { client, transport, tools, call, asked }
}

/** The URL of a server on loopback, until the test ends. */
export async function serve(requester, options) {
  const server = await serveMcpHttp(requester, { port: 0, ...options })
  onTestFinished(() => server.close())
  return server.url
}

export const yes = () => ({ action: 'accept', content: { confirm: true } })

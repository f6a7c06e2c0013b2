import type { Requester } from '@cairn/core'
import { serveStdio } from '@modelcontextprotocol/server/stdio'
import { serverFactory } from '../create-server.js'
import type { McpOptions } from '../options.js'
import { reserveStdout } from './reserve-stdout.js'
import { FinishingTransport } from './transport.js'

export interface McpStdioOptions extends McpOptions {
  /** Gets the faults that no request can carry, such as a line that is not JSON-RPC. By default they go to stderr. */
  onError?: (error: Error) => void
}

export interface McpStdio {
  /** Resolves once the client has gone or `close` was called. The requester is still the caller's to close. */
  closed: Promise<void>
  close(): Promise<void>
}

/** Serves MCP on this process's standard input and output, in the current and the older revisions of the protocol. */
export function serveMcpStdio(
  requester: Requester | Promise<Requester>,
  { onError = warn, ...options }: McpStdioOptions = {},
): McpStdio {
  const factory = serverFactory(requester, options)
  const { output, release } = reserveStdout()
  let onClosed = (): void => {}
  const closed = new Promise<void>((resolve) => {
    onClosed = resolve
  }).then(release)
  const transport = new FinishingTransport(process.stdin, output, onClosed)
  const handle = serveStdio(() => factory(), { transport, onerror: onError })
  return { closed, close: () => handle.close().then(() => closed) }
}

function warn(error: Error): void {
  // A parser's own message would quote the line.
  const unreadable = error instanceof SyntaxError || error.name === 'ZodError'
  process.stderr.write(`cairn: ${unreadable ? 'ignored a line that is not JSON-RPC' : error.message}\n`)
}

import { PassThrough, type Readable, type Writable } from 'node:stream'
import { defaultLimits } from '@cairn/core/internal'
import type { JSONRPCMessage } from '@modelcontextprotocol/server'
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio'

/** How long requests may still run once the client has closed our input. A first one may wait for a new database. */
const GRACE_MS = 60_000

/** The SDK's transport drops unanswered requests when its input ends. This one answers them first, so a pipe works. */
export class FinishingTransport extends StdioServerTransport {
  private readonly unanswered = new Set<unknown>()
  private deadline: NodeJS.Timeout | undefined
  private readonly feed: PassThrough

  constructor(
    private readonly input: Readable,
    private readonly output: Writable,
    private readonly onClosed: () => void,
  ) {
    const feed = new PassThrough()
    // Past the bus's own limit, so that too large a request gets a coded error and not a closed connection.
    super(feed, output, { maxBufferSize: 2 * defaultLimits.requestBytes })
    this.feed = feed
  }

  override async start(): Promise<void> {
    const deliver = this.onmessage
    this.onmessage = (message) => {
      this.track(message)
      deliver?.(message)
    }
    await super.start()
    this.input.on('end', this.onInputEnd).on('error', this.onInputEnd).pipe(this.feed, { end: false })
  }

  override async send(message: JSONRPCMessage): Promise<void> {
    await super.send(message)
    if (!('method' in message)) this.unanswered.delete(message.id)
    this.closeIfDone()
  }

  override async close(): Promise<void> {
    clearTimeout(this.deadline)
    this.input.off('end', this.onInputEnd).unpipe(this.feed).pause()
    await super.close()
    this.output.end(() => this.onClosed())
  }

  private track(message: JSONRPCMessage): void {
    if (!('method' in message)) return
    if (message.method === 'notifications/cancelled') this.unanswered.delete(message.params?.requestId)
    // A subscription stays unanswered for as long as it lasts.
    else if ('id' in message && message.method !== 'subscriptions/listen') this.unanswered.add(message.id)
  }

  private readonly onInputEnd = (): void => {
    this.deadline ??= setTimeout(() => void this.close(), GRACE_MS)
    setImmediate(() => this.closeIfDone())
  }

  private closeIfDone(): void {
    if (this.deadline && this.unanswered.size === 0) void this.close()
  }
}

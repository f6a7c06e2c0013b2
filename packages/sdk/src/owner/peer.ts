import type { Socket } from 'node:net'
import { CairnError, cancelled, type ErrorJson } from '@cairn/core/internal/errors'

/** What one end offers the other: calls by name, each with its parameters and result. */
export type Methods = Record<string, (parameters: never, signal: AbortSignal, progress: Progress) => unknown>

type Progress = (value: unknown) => void

interface Waiting {
  resolve(result: unknown): void
  reject(error: unknown): void
  progress?: Progress
}

type Parameter<Offer extends Methods, Name extends keyof Offer> = Parameters<Offer[Name]>[0]

/** One line of JSON. A call with no id wants no answer. */
type Message =
  | { id?: number; call: string; parameters: unknown }
  | { id: number; result?: unknown; error?: ErrorJson }
  | { id: number; progress: unknown }
  | { cancel: number }

/** The other end went before it answered. Whether it did the work is not known. */
export class Disconnected extends CairnError {
  constructor() {
    super('OWNER_UNAVAILABLE', 'The process that owns the database went away.', 'Try again.')
  }
}

/** Calls in both directions over a socket, which keeps the process alive only while one of them is open. */
export class Peer<Theirs extends Methods> {
  readonly closed: Promise<void>
  private readonly waiting = new Map<number, Waiting>()
  private readonly serving = new Map<number, AbortController>()
  private lastId = 0

  constructor(
    private readonly socket: Socket,
    private readonly ours: Methods,
  ) {
    let unfinished = ''
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      const lines = chunk.split('\n')
      lines[0] = unfinished + lines[0]
      unfinished = lines.pop() ?? ''
      try {
        for (const line of lines) this.receive(JSON.parse(line))
      } catch {
        socket.destroy()
      }
    })
    // "close" follows every error.
    socket.on('error', () => {})
    this.closed = new Promise((resolve) => socket.once('close', () => resolve(this.abandon())))
    this.holdIfBusy()
  }

  call<Name extends keyof Theirs & string>(
    name: Name,
    parameters: Parameter<Theirs, Name>,
    signal?: AbortSignal,
    progress?: Progress,
  ): Promise<Awaited<ReturnType<Theirs[Name]>>> {
    if (this.socket.destroyed) return Promise.reject(new Disconnected())
    if (signal?.aborted) return Promise.reject(cancelled(signal.reason))
    const id = ++this.lastId
    const abort = (): void => {
      this.send({ cancel: id })
      this.waiting.get(id)?.reject(cancelled(signal?.reason))
    }
    signal?.addEventListener('abort', abort)
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve, reject, progress })
      this.holdIfBusy()
      this.send({ id, call: name, parameters })
    }).finally(() => {
      signal?.removeEventListener('abort', abort)
      this.waiting.delete(id)
      this.holdIfBusy()
    }) as Promise<never>
  }

  tell<Name extends keyof Theirs & string>(name: Name, parameters: Parameter<Theirs, Name>): void {
    this.send({ call: name, parameters })
  }

  /** Resolves when the other end has closed the socket, and keeps the process alive until then. */
  gone(): Promise<void> {
    this.socket.ref()
    return this.closed
  }

  close(): Promise<void> {
    this.socket.destroy()
    return this.closed
  }

  private receive(message: Message): void {
    if ('cancel' in message) this.serving.get(message.cancel)?.abort()
    else if ('call' in message) void this.answer(message)
    else if ('progress' in message) this.tellProgress(message.id, message.progress)
    else if (message.error) this.waiting.get(message.id)?.reject(CairnError.fromJSON(message.error))
    else this.waiting.get(message.id)?.resolve(message.result)
  }

  /** A listener that throws fails its own call, as it would in one process, and not the line. */
  private tellProgress(id: number, value: unknown): void {
    const waiting = this.waiting.get(id)
    try {
      waiting?.progress?.(value)
    } catch (error) {
      waiting?.reject(error)
    }
  }

  private async answer({ id, call, parameters }: Extract<Message, { call: string }>): Promise<void> {
    const controller = new AbortController()
    if (id !== undefined) this.serving.set(id, controller)
    this.holdIfBusy()
    try {
      const method = Object.hasOwn(this.ours, call) ? this.ours[call] : undefined
      if (!method)
        throw new CairnError('VERSION_UNSUPPORTED', `The other process has no call "${call}".`, 'Upgrade it.')
      const result = await method(parameters as never, controller.signal, (progress) => {
        if (id !== undefined) this.send({ id, progress })
      })
      if (id !== undefined) this.send({ id, result })
    } catch (error) {
      if (id !== undefined) this.send({ id, error: CairnError.from(error).toJSON() })
    } finally {
      if (id !== undefined) this.serving.delete(id)
      this.holdIfBusy()
    }
  }

  private send(message: Message): void {
    if (this.socket.writable) this.socket.write(`${JSON.stringify(message)}\n`)
  }

  private holdIfBusy(): void {
    if (this.waiting.size + this.serving.size > 0) this.socket.ref()
    else this.socket.unref()
  }

  private abandon(): void {
    for (const { reject } of this.waiting.values()) reject(new Disconnected())
    for (const controller of this.serving.values()) controller.abort()
  }
}

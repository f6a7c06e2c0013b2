import { type ChildProcess, fork } from 'node:child_process'
import { createRequire } from 'node:module'
import type { FromWorker, ModelSetup, Result, Results, Task, ToWorker } from '../worker/protocol.js'
import { modelFailed, modelUnreadable, processEnded, runtimeMissing } from './errors.js'

interface Call {
  resolve(result: Result): void
  reject(error: unknown): void
}

/**
 * A model in a child process. A thread would be lighter, but ending one in the middle of native code takes the
 * whole process down, and the host may have loaded another ONNX Runtime. The child keeps its parent alive only
 * while a call is waiting.
 */
export class ModelProcess {
  readonly #child: ChildProcess
  readonly #calls = new Map<number, Call>()
  readonly #exited: Promise<void>
  #nextId = 0
  #ended: unknown

  /** Returns once the model is loaded. If it cannot be, no process is left behind. */
  static async start(setup: ModelSetup, signal: AbortSignal): Promise<ModelProcess> {
    const model = new ModelProcess(setup)
    try {
      await model.run({ type: 'embed', texts: [], urgent: true }, signal)
      return model
    } catch (error) {
      await model.stop(error)
      throw error
    }
  }

  private constructor(private readonly setup: ModelSetup) {
    this.#child = fork(createRequire(import.meta.url).resolve('#model-worker'), [JSON.stringify(setup)], {
      // In place of the parent's flags, which may be --eval or --inspect. A small young heap saves memory.
      execArgv: ['--max-semi-space-size=1'],
      env: { ...process.env, ORT_DISABLE_TELEMETRY: '1' },
      serialization: 'advanced',
      // The parent's stdout may carry a protocol. Failures come back as messages.
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    this.#child.on('message', (message: FromWorker) => this.#receive(message))
    this.#exited = new Promise((resolve) => {
      const end = (how: string) => {
        this.#end(processEnded(how))
        resolve()
      }
      this.#child.on('exit', (status, signal) => end(signal ?? `status ${status}`))
      this.#child.on('error', (error) => end(error.message))
    })
    this.#holdParent()
  }

  get ended(): boolean {
    return this.#ended !== undefined
  }

  async run<T extends Task>(task: T, signal?: AbortSignal): Promise<Results[T['type']]> {
    signal?.throwIfAborted()
    if (this.ended) throw this.#ended
    const id = this.#nextId++
    const cancel = () => {
      this.#send({ type: 'cancel', id })
      this.#calls.get(id)?.reject(signal?.reason)
    }
    signal?.addEventListener('abort', cancel)
    try {
      const result = await new Promise<Result>((resolve, reject) => {
        this.#calls.set(id, { resolve, reject })
        this.#holdParent()
        this.#send({ type: 'run', id, task })
      })
      return result as Results[T['type']]
    } finally {
      signal?.removeEventListener('abort', cancel)
      this.#calls.delete(id)
      this.#holdParent()
    }
  }

  /** Fails the waiting calls with `reason`, and returns once the process has gone. It has nothing to save. */
  async stop(reason: unknown): Promise<void> {
    this.#end(reason)
    this.#holdParent()
    this.#child.kill('SIGKILL')
    await this.#exited
  }

  #send(message: ToWorker): void {
    // A send fails only when the child has gone, and its exit fails the call.
    if (this.#child.connected) this.#child.send(message, () => {})
  }

  #receive(message: FromWorker): void {
    const call = this.#calls.get(message.id)
    if (message.type === 'done') call?.resolve(message.result)
    else if (message.stage === 'runtime') call?.reject(runtimeMissing(message.reason))
    else if (message.stage === 'load') call?.reject(modelUnreadable(this.setup.onnx, message.reason))
    else call?.reject(modelFailed(this.setup.onnx, message.reason))
  }

  #end(reason: unknown): void {
    this.#ended ??= reason
    for (const call of this.#calls.values()) call.reject(this.#ended)
  }

  #holdParent(): void {
    const method = this.#calls.size > 0 || this.ended ? 'ref' : 'unref'
    this.#child[method]()
    this.#child.channel?.[method]()
  }
}

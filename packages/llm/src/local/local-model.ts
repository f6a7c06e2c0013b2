import { resolve } from 'node:path'
import { CairnError, cancelled, type ModelProgress } from '@cairn/core/internal'
import { closed } from '../closed.js'
import { progressBar } from '../progress.js'
import type { Results, Task } from '../worker/protocol.js'
import { cacheFolder } from './cache-folder.js'
import type { ModelSpec } from './catalog.js'
import { ModelProcess } from './model-process.js'
import { folderSource, hubSource, type ModelSource } from './source.js'

export interface LocalModelOptions {
  /** A folder that holds the model, so that nothing is downloaded. Default: `CAIRN_MODEL_DIR` or `CAIRN_RERANKER_DIR`. */
  folder?: string
  /** Where downloads are kept. Default: `CAIRN_CACHE_DIR`, or the user's cache folder. */
  cacheDir?: string
  /** Hears of a download. Default: a bar on stderr. */
  onProgress?: (progress: ModelProgress) => void
  /** The CPU threads that the model uses. Default: 1. */
  threads?: number
}

/** How long "unavailable" stands. Without it, every recall on a dead network would wait for a time-out. */
const RETRY_AFTER_MS = 5 * 60 * 1000

/** The life of a local model: fetched and started at its first use, started again if it dies, ended by `close`. */
export class LocalModel {
  readonly #source: ModelSource
  readonly #settings: { window: number; threads: number }
  readonly #closing = new AbortController()
  #process: ModelProcess | undefined
  #starting: Promise<ModelProcess> | undefined
  #unavailable: { error: CairnError; until: number } | undefined

  constructor(spec: ModelSpec, { threads = 1, ...options }: LocalModelOptions) {
    if (!Number.isInteger(threads) || threads < 1) {
      throw new CairnError('INVALID_CONFIG', `A model cannot run on ${threads} threads.`, 'Give a whole number from 1.')
    }
    const folder = options.folder || process.env[spec.folderVariable]
    this.#settings = { window: spec.window, threads }
    this.#source = folder
      ? folderSource(spec, resolve(folder))
      : hubSource(spec, {
          cacheDir: options.cacheDir || cacheFolder(),
          onProgress: options.onProgress ?? progressBar(),
          signal: this.#closing.signal,
        })
  }

  get id(): string {
    return this.#source.id()
  }

  async run<T extends Task>(task: T, signal?: AbortSignal): Promise<Results[T['type']]> {
    this.#closing.signal.throwIfAborted()
    if (signal?.aborted) throw cancelled(signal.reason)
    if (task.texts.length === 0) return []
    if (this.#unavailable && Date.now() < this.#unavailable.until) throw this.#unavailable.error
    try {
      // A caller who gives up leaves the download running for the next one.
      const child = await unlessAborted(this.#started(), signal)
      return await child.run(task, signal)
    } catch (error) {
      throw signal?.aborted ? cancelled(signal.reason) : error
    }
  }

  async close(): Promise<void> {
    this.#closing.abort(closed())
    await this.#starting?.catch(() => {})
    await this.#process?.stop(this.#closing.signal.reason)
  }

  async #started(): Promise<ModelProcess> {
    if (this.#process && !this.#process.ended) return this.#process
    this.#starting ??= this.#start().finally(() => {
      this.#starting = undefined
    })
    return this.#starting
  }

  async #start(): Promise<ModelProcess> {
    try {
      const files = await this.#source.files()
      this.#closing.signal.throwIfAborted()
      this.#process = await ModelProcess.start({ ...files, ...this.#settings }, this.#closing.signal)
      return this.#process
    } catch (cause) {
      const error = CairnError.from(cause)
      if (error.code === 'MODEL_UNAVAILABLE') this.#unavailable = { error, until: Date.now() + RETRY_AFTER_MS }
      throw error
    }
  }
}

function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason)
    signal?.addEventListener('abort', abort)
    promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort))
  })
}

import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { CairnError, cancelled, type ErrorJson, type Limits } from '@cairn/core/internal'
import type { Content } from './extract/extract.js'
import type { Split } from './split.js'

const MOST_THREADS = 2
const HEAP_MB = 2048
/** A folder of PDFs loads the parser once, and a server gets its memory back. */
const IDLE_MS = 3000

const idle = new Map<Worker, NodeJS.Timeout>()
const waiting = new Set<() => void>()
let busy = 0

/** Splits a document on another thread, which the signal ends at once. */
export async function splitApart(content: Content, limits: Limits, signal?: AbortSignal): Promise<Split> {
  await turn(signal)
  let worker: Worker | undefined
  try {
    worker = take()
    worker.postMessage({ content, limits })
    const [reply] = (await once(worker, 'message', { signal })) as [{ done: Split } | { error: ErrorJson }]
    rest(worker)
    worker = undefined
    if ('error' in reply) throw CairnError.fromJSON(reply.error)
    return reply.done
  } catch (error) {
    await worker?.terminate()
    if (signal?.aborted) throw cancelled(signal.reason)
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error
    throw new CairnError('LIMIT_EXCEEDED', `Reading the document takes more than ${HEAP_MB} MB of memory.`, 'Split it.')
  } finally {
    const [next] = waiting
    if (next) next()
    else busy -= 1
  }
}

function turn(signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      waiting.delete(settle)
      signal?.removeEventListener('abort', settle)
      if (signal?.aborted) reject(cancelled(signal.reason))
      else resolve()
    }
    if (!signal?.aborted && busy >= MOST_THREADS) {
      waiting.add(settle)
      return signal?.addEventListener('abort', settle)
    }
    if (!signal?.aborted) busy += 1
    settle()
  })
}

function take(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer)
    idle.delete(worker)
    worker.ref()
    return worker
  }
  const worker = new Worker(createRequire(import.meta.url).resolve('#document-worker'), {
    // In place of the parent's flags, which may be --eval. Its stdout may carry a protocol, so a parser's chatter is dropped.
    execArgv: [],
    stdout: true,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  })
  return worker.on('error', () => idle.delete(worker))
}

function rest(worker: Worker): void {
  const end = (): void => {
    idle.delete(worker)
    void worker.terminate()
  }
  worker.unref()
  idle.set(worker, setTimeout(end, IDLE_MS).unref())
}

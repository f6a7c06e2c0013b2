import { setTimeout as sleep } from 'node:timers/promises'
import {
  CairnError,
  type ChatModel,
  type ChatOptions,
  type ChatReply,
  type ChatRequest,
  cancelled,
} from '@cairn/core/internal'
import { reasonOf } from '../reason.js'
import { flawed } from './reply.js'

const FIRST_PAUSE_MS = 500
/** A service that wants a longer rest gets it, while the next model is asked. */
const LONGEST_WAIT_MS = 20_000

/** Until when each model's service has asked to be left alone. It holds for every call, not only the one that heard. */
const resting = new WeakMap<ChatModel, number>()

/** One try, which ends in time even if the adapter ignores its signal. */
export async function tryOnce(
  model: ChatModel,
  request: ChatRequest,
  { signal, onText, timeoutMs }: ChatOptions & { timeoutMs: number },
): Promise<ChatReply> {
  const controller = new AbortController()
  const ended = controller.signal
  const end = (): void => controller.abort()
  const timer = setTimeout(end, timeoutMs)
  signal?.addEventListener('abort', end)
  try {
    const reply = await new Promise<ChatReply>((resolve, reject) => {
      signal?.throwIfAborted()
      ended.addEventListener('abort', reject)
      const hear = onText && ((text: string) => void (ended.aborted || onText(text)))
      Promise.resolve(model.chat(request, { signal: ended, onText: hear })).then(resolve, reject)
    })
    if (typeof reply?.text !== 'string') throw flawed(model, 'malformed')
    return reply
  } catch (cause) {
    if (signal?.aborted) throw cancelled(signal.reason)
    const error = ended.aborted ? timedOut(model, timeoutMs) : coded(model, cause)
    const wait = error.details?.retryAfterMs
    if (typeof wait === 'number') resting.set(model, Date.now() + wait)
    throw error
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', end)
    end()
  }
}

/** Waits as long as the model's service asked, and after a failure that named no wait, longer with each try. */
export async function waitForTurn(model: ChatModel, failures: CairnError[], signal?: AbortSignal): Promise<void> {
  const asked = (resting.get(model) ?? 0) - Date.now()
  if (asked > LONGEST_WAIT_MS) {
    const message = `The service of ${model.id} asked not to be called for ${Math.ceil(asked / 1000)} more seconds.`
    const details = { retryable: true, retryAfterMs: asked }
    throw new CairnError('MODEL_UNAVAILABLE', message, "Try again then, and check the account's rate limit.", {
      details,
    })
  }
  const last = failures.at(-1)
  const backsOff = last?.code === 'MODEL_UNAVAILABLE' && last.details?.retryAfterMs === undefined
  const pause = backsOff ? Math.min(LONGEST_WAIT_MS, FIRST_PAUSE_MS * 2 ** (failures.length - 1)) : 0
  const wait = Math.max(asked, pause * (1 - Math.random() / 2))
  if (wait > 0) await sleep(wait, undefined, { signal }).catch(() => Promise.reject(cancelled(signal?.reason)))
}

function timedOut({ id }: ChatModel, timeoutMs: number): CairnError {
  const message = `${id} did not answer within ${timeoutMs} ms.`
  const details = { reason: 'timeout', retryable: true }
  return new CairnError('MODEL_UNAVAILABLE', message, 'Try again, or raise `timeoutMs`.', { details })
}

function coded({ id }: ChatModel, cause: unknown): CairnError {
  if (cause instanceof CairnError) return cause
  const hint = 'Check the model and its service, then try again.'
  return new CairnError('MODEL_FAILED', `The model ${id} failed: ${reasonOf(cause)}.`, hint, { cause })
}

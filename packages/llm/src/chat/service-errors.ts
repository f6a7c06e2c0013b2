import { CairnError } from '@cairn/core'
import type { ChatService } from '../providers.js'
import { reasonOf } from '../reason.js'

/** What both SDKs put on their errors. */
interface ApiFailure {
  status?: number
  code?: unknown
  error?: unknown
  headers?: Headers
}

/** A service's own message may quote the text or the key, so neither it nor its error is passed on. */
export function callFailed(service: ChatService, cause: unknown): CairnError {
  const { status, code, error, headers } = Object(cause) as ApiFailure
  const { host } = new URL(service.baseUrl)
  if (cause instanceof SyntaxError) return notAReply(service)
  if (status === undefined) {
    if (error) return brokeOff(service)
    const hint = 'Check `baseUrl`, the network, and that the service is running.'
    return unavailable(`${host} could not be reached: ${reasonOf(cause)}.`, hint, { retryable: true })
  }

  const label = typeof code === 'string' && /^[a-z_]{1,64}$/.test(code) ? ` (${code})` : ''
  const message = `${host} answered ${status}${label} for ${service.model}.`
  if (status === 401 || status === 403) {
    const { apiKeyEnv } = service
    return unavailable(
      message,
      apiKeyEnv ? `Check the key in ${apiKeyEnv}.` : "Name the key's variable in `apiKeyEnv`.",
    )
  }
  if (status === 404) return unavailable(message, 'Check `model` and `baseUrl`.')
  if (status === 402 || code === 'insufficient_quota') return unavailable(message, "Check the account's credit.")
  if (status === 408 || status === 429 || status >= 500) {
    const hint = status === 429 ? "Try again later, and check the account's rate limit." : 'Try again later.'
    return unavailable(message, hint, { retryable: true, retryAfterMs: waitIn(headers) })
  }
  const hint = "Check that the prompt fits the model's context. If the server takes no schema, set `jsonSchema: false`."
  return new CairnError('MODEL_FAILED', message, hint, { details: { retryable: false } })
}

export function brokeOff({ baseUrl }: ChatService): CairnError {
  return unavailable(`${new URL(baseUrl).host} broke off its reply.`, 'Try again.', { retryable: true })
}

export function notAReply({ baseUrl, provider }: ChatService): CairnError {
  const message = `${new URL(baseUrl).host} did not answer as the ${provider} API does.`
  return new CairnError('MODEL_FAILED', message, 'Check `provider` and `baseUrl`.', { details: { retryable: false } })
}

function unavailable(
  message: string,
  hint: string,
  details: Record<string, unknown> = { retryable: false },
): CairnError {
  return new CairnError('MODEL_UNAVAILABLE', message, hint, { details })
}

/** `Retry-After` is a number of seconds or a date. Both providers may add a finer header of their own. */
function waitIn(headers: Headers | undefined): number | undefined {
  const after = headers?.get('retry-after') || undefined
  const waits = [
    Number(headers?.get('retry-after-ms') || undefined),
    Number(after) * 1000,
    Date.parse(`${after}`) - Date.now(),
  ]
  const wait = waits.find(Number.isFinite)
  return wait === undefined ? undefined : Math.max(0, wait)
}

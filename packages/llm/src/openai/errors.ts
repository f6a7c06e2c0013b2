import { CairnError } from '@cairn/core'
import { reasonOf } from '../reason.js'

export interface Service {
  model: string
  baseUrl: string
  apiKeyEnv: string | undefined
}

/** A service's own message may quote the text or the key, so only its status and code are passed on. */
export function requestFailed({ model, baseUrl, apiKeyEnv }: Service, cause: unknown): CairnError {
  const { host } = new URL(baseUrl)
  const { status, code } = Object(cause) as { status?: number; code?: unknown }
  if (cause instanceof SyntaxError) return malformedReply(baseUrl)
  if (status === undefined) {
    const hint = 'Check `baseUrl`, the network, and that the service is running.'
    return new CairnError('MODEL_UNAVAILABLE', `${host} could not be reached: ${reasonOf(cause)}.`, hint, { cause })
  }

  const label = typeof code === 'string' && /^\w{1,64}$/.test(code) ? ` (${code})` : ''
  const message = `${host} answered ${status}${label} when asked to embed with ${model}.`
  const unavailable = (hint: string) => new CairnError('MODEL_UNAVAILABLE', message, hint, { cause })
  if (status === 401 || status === 403) {
    return unavailable(apiKeyEnv ? `Check the key in ${apiKeyEnv}.` : "Name the key's variable in `apiKeyEnv`.")
  }
  if (status === 404) return unavailable('Check `model` and `baseUrl`, which usually ends in /v1.')
  if (status === 429) return unavailable("Try again later, and check the account's rate limit and quota.")
  if (status >= 500) return unavailable('The service is in trouble. Try again later.')
  return new CairnError('MODEL_FAILED', message, 'Check that the model embeds, and takes `dimensions`.', { cause })
}

export function keyMissing(variable: string): CairnError {
  const hint = "Set it to the service's API key, or name another variable in `apiKeyEnv`."
  return new CairnError('MODEL_UNAVAILABLE', `The environment variable ${variable} holds no usable key.`, hint)
}

export function malformedReply(baseUrl: string): CairnError {
  const message = `${new URL(baseUrl).host} did not return one vector of the expected size for each input.`
  const hint = 'Check that `baseUrl` is an OpenAI-compatible API, and that the model takes `dimensions` if you set it.'
  return new CairnError('MODEL_FAILED', message, hint)
}

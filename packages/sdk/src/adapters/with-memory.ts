import { CairnError } from '@cairn/core'
import { type AdapterOptions, type MemoryLink, settingsOf } from './exchange/options.js'
import { rememberingFetch } from './wire/remembering-fetch.js'

/** An OpenAI or an Anthropic client, of whichever version the app has. */
export interface ProviderClient {
  timeout: number
  withOptions(options: object): unknown
}

/** What the clients have but do not declare, and what only Azure's has. */
interface Internals {
  fetch?: typeof fetch
  apiVersion?: string
  deploymentName?: string
}

const unwrapped = new WeakMap<typeof fetch, typeof fetch>()

/**
 * A copy of the client that recalls before each call and records after it. It works beneath the SDK, in its `fetch`,
 * so every method and helper is the SDK's own. A copy is cheap: make one for each user.
 */
export function withMemory<Client extends ProviderClient>(
  client: Client,
  memory: MemoryLink,
  options?: AdapterOptions,
): Client {
  const settings = settingsOf(memory, options)
  const { fetch: own, apiVersion, deploymentName } = (client ?? {}) as Internals
  if (typeof own !== 'function' || typeof client.withOptions !== 'function') {
    const hint = 'Write withMemory(new OpenAI(), memory) or withMemory(new Anthropic(), memory), with a current SDK.'
    throw new CairnError('INVALID_CONFIG', 'The client is not one that can be given memory.', hint)
  }
  // Wrapping twice changes the scope. It must not send one user's words to the memory of both.
  const send = unwrapped.get(own) ?? own
  const timeoutMs = Math.min(settings.timeoutMs, client.timeout / 2)
  const remembering = rememberingFetch(send, memory, { ...settings, timeoutMs })
  unwrapped.set(remembering, send)
  // Azure's client leaves these two out when it copies itself.
  const azure = apiVersion ? { apiVersion, deployment: deploymentName } : {}
  return client.withOptions({ ...azure, fetch: remembering }) as Client
}

// For a short-lived command: it reads a choice of model, and loads no schema and no SDK.
import { CairnError } from '@cairn/core/internal/errors'
import { checkAddress, keyIn, OPENAI_URL } from './address.js'

const PROVIDERS = {
  anthropic: { baseUrl: 'https://api.anthropic.com', apiKeyEnv: 'ANTHROPIC_API_KEY' },
  openai: { baseUrl: OPENAI_URL, apiKeyEnv: 'OPENAI_API_KEY' },
  ollama: { baseUrl: 'http://localhost:11434/v1', apiKeyEnv: undefined },
}

/** A model behind an API, as plain data. */
export interface ProviderModel {
  /** `openai` is also any server that speaks its API. */
  provider: keyof typeof PROVIDERS
  model: string
  /** Names it in routes and prices. Default: `PROVIDER:MODEL`. */
  id?: string
  baseUrl?: string
  /** The environment variable that holds the key. Default: the provider's own at its own address, else no key. */
  apiKeyEnv?: string
  /** Whether text stays on this machine. Default: only for Ollama on loopback, since a gateway there sends it on. */
  local?: boolean
  /** Where it runs, for scopes that have a `residency`. */
  residency?: string
  /** False for a server that refuses a JSON Schema as the format of its reply. It is then asked in words. */
  jsonSchema?: boolean
}

/** A provider's model with its defaults and its key. It is held in memory, and never stored or shown. */
export interface ChatService extends ProviderModel {
  id: string
  baseUrl: string
  local: boolean
  key?: string
}

const TYPES: Record<keyof ProviderModel, string> = {
  provider: 'string',
  model: 'string',
  id: 'string',
  baseUrl: 'string',
  apiKeyEnv: 'string',
  local: 'boolean',
  residency: 'string',
  jsonSchema: 'boolean',
}

/** Reads `anthropic:MODEL` and the like. An Ollama model has a colon of its own. */
export function providerModelOf(name: string): ProviderModel {
  const [provider, ...model] = name.trim().split(':')
  return { provider: provider as ProviderModel['provider'], model: model.join(':') }
}

/** Checks a choice, and reads its key from this process's environment. */
export function chatServiceOf(choice: string | ProviderModel): ChatService {
  const given = typeof choice === 'string' ? providerModelOf(choice) : choice
  checkFields(given)
  const { provider, model } = given
  const usual = PROVIDERS[provider]
  const baseUrl = given.baseUrl ?? usual.baseUrl
  const { origin, hostname } = checkAddress(baseUrl, given.apiKeyEnv, invalid)
  // A provider's key goes to no other host unless the caller says so.
  const apiKeyEnv = given.apiKeyEnv ?? (origin === new URL(usual.baseUrl).origin ? usual.apiKeyEnv : undefined)
  const onLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)
  // Ollama relays a model such as `gpt-oss:120b-cloud` to its own cloud.
  const local = given.local ?? (provider === 'ollama' && onLoopback && !/[:-]cloud$/i.test(model))
  return {
    ...given,
    id: given.id ?? `${provider}:${model}`,
    baseUrl,
    apiKeyEnv,
    local,
    key: apiKeyEnv && keyIn(apiKeyEnv),
  }
}

function checkFields(given: ProviderModel): void {
  if (!Object.hasOwn(PROVIDERS, given?.provider)) {
    const hint =
      'Write anthropic:MODEL, openai:MODEL or ollama:MODEL. In code, an object with `id` and `chat` will do too.'
    throw invalid('provider is not one that Cairn knows', hint)
  }
  if (!given.model) throw invalid('`model` is missing', `Name one, as in ${given.provider}:MODEL.`)
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || typeof value === TYPES[name as keyof ProviderModel]) continue
    const hint = `Its fields are ${Object.keys(TYPES).join(', ')}. A key is named by its variable, in \`apiKeyEnv\`.`
    throw invalid(`\`${name}\` is unknown, or of the wrong type`, hint)
  }
}

function invalid(what: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', `The LLM's ${what}.`, hint)
}

import { CairnError, defaultLimits, type Embedder, type Limits, type Reranker } from '@cairn/core/internal'
import { type OpenAiEmbedderOptions, openAiEmbedder } from '@cairn/llm'
import type { Recipe } from '@cairn/retrieval'
import type { Pool } from '@cairn/store'
import { type HostedEmbedder, hostedEmbedder } from './hosted-embedder.js'
import type { Setup } from './link.js'
import { type LlmChoice, llmOf } from './llm-choice.js'
import { localModel } from './local-models.js'
import type { Location } from './location.js'
import type { EncryptionOptions } from './master-key.js'
import type { PeerOptions } from './peers.js'
import type { Plugin } from './plugins/plugin.js'
import type { RemoteOptions } from './remote/options.js'
import { readReviewPrompts } from './review-prompts.js'
import { type BackupOptions, type CheckpointOptions, safekeepingOf } from './safekeeping.js'
import type { WebhookOptions } from './webhook.js'

type Local = 'local' | 'none' | { provider: 'local'; folder?: string }

export interface MemoryOptions extends RemoteOptions, PeerOptions {
  /** A folder, `memory://`, `postgres://…` or a Cairn server's `https://…`. Default: `CAIRN_URL`, or the user's data folder. */
  url?: string
  /** A pool of the package pg, in place of `url`. Cairn neither ends it nor changes its connections. */
  pool?: Pool
  /** Holds all of Cairn's tables, on a server. Default: the URL's `schema` parameter, `CAIRN_SCHEMA`, or `cairn`. */
  schema?: string
  /** The master key. Default: `CAIRN_MASTER_KEY` or `CAIRN_MASTER_KEY_FILE`, or none. */
  encryption?: EncryptionOptions
  /** Default: `CAIRN_EMBEDDER`, or `local`. With `none`, recall is by keyword alone. */
  embedder?: Local | `openai:${string}` | HostedEmbedder | Embedder
  /** For `deep` recall, which is what first loads it. Default: `CAIRN_RERANKER`, or `local`. */
  reranker?: Local | Reranker
  /** One LLM, or several with their routing. Default: `CAIRN_LLM`, or `none`. */
  llm?: LlmChoice
  /** A folder of `REVIEW.md` files for the LLM reviewer, laid out like the scopes. Default: `CAIRN_REVIEW_PROMPTS`. */
  reviewPrompts?: string
  /** The steps that rank a recall. Default: `defaultRecipe`. */
  recipe?: Recipe
  limits?: Partial<Limits>
  checkpoints?: CheckpointOptions
  backups?: BackupOptions
  webhook?: WebhookOptions
  plugins?: Plugin[]
  /** Who the history names for this caller's writes. Default: `local`. */
  author?: string
  /** With false, background jobs and schedules are left to `cairn worker` and `settle`. */
  worker?: boolean
  /** With false, a database that lacks a migration is an error. */
  migrate?: boolean
  /** Gets the failures that have no caller, such as a job's or a listener's. Default: a process warning. */
  onError?: (error: unknown) => void
}

const types: Record<keyof MemoryOptions, string[]> = {
  url: ['string'],
  apiKey: ['string', 'function'],
  tls: ['object'],
  peers: ['object'],
  residency: ['string'],
  pool: ['object'],
  schema: ['string'],
  encryption: ['object'],
  embedder: ['string', 'object'],
  reranker: ['string', 'object'],
  llm: ['string', 'object'],
  reviewPrompts: ['string'],
  recipe: ['array'],
  limits: ['object'],
  checkpoints: ['object'],
  backups: ['object'],
  webhook: ['object'],
  plugins: ['array'],
  author: ['string'],
  worker: ['boolean'],
  migrate: ['boolean'],
  onError: ['function'],
}

/** A mistyped option would otherwise open the wrong database without a word. */
export function checkOptions(options: MemoryOptions): void {
  if (typeOf(options) !== 'object') throw invalid('The options must be an object.', "Write openMemory({ url: '…' }).")
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      throw invalid(`There is no option called "${name}".`, `The options are ${Object.keys(types).join(', ')}.`)
    }
    const allowed = types[name as keyof MemoryOptions]
    if (value === undefined || allowed.includes(typeOf(value))) continue
    throw invalid(`The option ${name} must be of type ${allowed.join(' or ')}.`, 'Correct it, or leave it out.')
  }
  for (const [name, value] of Object.entries(options.limits ?? {})) {
    if (Object.hasOwn(defaultLimits, name) && Number.isSafeInteger(value) && value > 0) continue
    const hint = `Give a whole number from 1 for any of ${Object.keys(defaultLimits).join(', ')}.`
    throw invalid(`The limit "${name}" cannot be set to that.`, hint)
  }
}

/** What the host is asked for, and the adapter that had to be made for it, which its maker must close. */
export async function setupOf(location: Location, options: MemoryOptions): Promise<{ setup: Setup; made?: Embedder }> {
  const { embedder: given, reranker, recipe, limits, worker = true } = options
  const embedder = typeof given === 'object' ? given : (hostedEmbedder(given) ?? given)
  const made = isProvider(embedder, 'openai') ? openAiEmbedder(embedder as OpenAiEmbedderOptions) : undefined
  const models = {
    embedder: made ?? modelOf<Embedder>('embedder', 'embed', embedder),
    reranker: modelOf<Reranker>('reranker', 'rerank', reranker),
    llm: llmOf(options.llm),
    reviewPrompts: await readReviewPrompts(options.reviewPrompts),
  }
  return { setup: { ...models, ...safekeepingOf(location, options), recipe, limits, worker }, made }
}

function modelOf<Model>(
  role: 'embedder' | 'reranker',
  method: keyof Model & string,
  choice: string | object | undefined,
): Model | ReturnType<typeof localModel> {
  if (typeof choice !== 'object') return localModel(role, choice)
  if (typeof Reflect.get(choice, method) === 'function') return choice as Model
  if (isProvider(choice, 'local')) return localModel(role, 'local', Reflect.get(choice, 'folder'))
  throw invalid(`The ${role} is not one that Cairn knows.`, `Name a provider, or pass an object with id and ${method}.`)
}

function isProvider(choice: unknown, provider: string): boolean {
  return typeOf(choice) === 'object' && Reflect.get(choice as object, 'provider') === provider
}

function typeOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value
}

function invalid(message: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', message, hint)
}

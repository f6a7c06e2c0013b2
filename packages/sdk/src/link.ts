import type { ChatModel, Embedder, Events, Limits, Principal, RequestContext, Reranker } from '@cairn/core'
import type { Routing } from '@cairn/llm'
import type { ChatService } from '@cairn/llm/internal/providers'
import type { Recipe } from '@cairn/retrieval'
import type { Safekeeping } from './safekeeping.js'

/** A model that runs where the database is. `named` is false if the caller only left the default in place. */
export interface LocalModel {
  provider: 'local'
  named: boolean
  folder?: string
  cacheDir?: string
}

/** A provider's model runs where the database is, so that a background job can use it. An adapter stays put. */
export interface LlmSetup<Adapter = ChatModel> extends Routing {
  models: (ChatService | Adapter)[]
}

/** What one caller wants of the database's host. */
export interface Setup extends Safekeeping {
  embedder?: LocalModel | Embedder
  reranker?: LocalModel | Reranker
  llm?: LlmSetup
  /** By scope. The empty path is for every scope. */
  reviewPrompts?: Record<string, string>
  recipe?: Recipe
  limits?: Partial<Limits>
  worker: boolean
}

/** Where a caller hears of what it did not ask for. */
export interface Ear {
  event<Name extends keyof Events>(name: Name, event: Events[Name]): void
  report(error: unknown): void
}

/** One operation on its way to the host. */
export interface Envelope {
  name: string
  input: unknown
  principal: Principal
  traceId: string
  /** For a write that brought none of its own. It stays the same however often the envelope is sent. */
  requestId: string
  /** What a relative path in the input starts from. */
  cwd: string
}

/** How a caller stays with a request that is under way. */
export type Attention = Pick<RequestContext, 'signal' | 'progress'>

/** A caller's way to the database, in this process or through another. */
export interface Link {
  send(envelope: Envelope, attention?: Attention): Promise<unknown>
  /** Starts to bring what other processes store, where that takes work. Returns a function that stops it. */
  listen?(): () => void
  close(): Promise<void>
}

export function isLocal(model: object): model is LocalModel {
  return 'provider' in model && model.provider === 'local' && 'named' in model
}

export function isChatModel(model: unknown): model is ChatModel {
  return typeof Object(model).chat === 'function'
}

import type { z } from 'zod'
import type { Placement } from './models.js'

/** What a model is asked to do, by which the router picks one. A package or a user can name others. */
export type ChatTask = 'extract' | 'revise' | 'review' | 'summarise' | 'answer' | 'route' | (string & {})

export interface ChatRequest {
  task: ChatTask
  system: string
  prompt: string
  maxTokens: number
  /** A JSON Schema, if the reply must be JSON. The router checks the reply, so an adapter need only pass it on. */
  schema?: Record<string, unknown>
}

export interface ChatOptions {
  signal?: AbortSignal
  /** If given, it wants the reply piece by piece. An adapter that cannot stream may ignore it. */
  onText?: (text: string) => void
}

export interface TokenUsage {
  inputTokens: number
  outputTokens: number
}

export interface ChatReply {
  text: string
  /** Why it ended. Default: `end`. */
  stop?: 'end' | 'length' | 'refusal'
  /** Without it, the tokens are estimated. */
  usage?: TokenUsage
}

/**
 * One LLM. It tries once: time-outs, retries and fallback are the router's. To be tried again, it throws a `CairnError`
 * whose `details` has `retryable: true`, and `retryAfterMs` if the service named a wait.
 */
export interface ChatModel extends Placement {
  /** Names it in routes, prices and recorded costs. */
  readonly id: string
  chat(request: ChatRequest, options: ChatOptions): Promise<ChatReply>
}

export interface Prompt {
  task: ChatTask
  /** Every scope that the text came from. Their policies decide which models may see it. */
  scopes: string[]
  system: string
  prompt: string
  /** Default: 2,048. */
  maxTokens?: number
}

export interface Completion {
  text: string
  /** The id of the model that answered. */
  model: string
  usage: TokenUsage
  /** In the currency of the configured prices. A reply from the cache costs nothing. */
  cost: number
}

/**
 * With no model to ask, or none that answers, these fail with `MODEL_UNAVAILABLE`; with the budget spent,
 * `BUDGET_EXCEEDED`. A reply that is refused, cut off or not of the schema is `MODEL_FAILED`, with `details.reason`.
 * `details.retryable` says whether a later try may do better.
 */
export interface ChatRequests {
  /** Whether a model is configured for the task, and may see these scopes. It calls none. */
  'llm.available': { input: Pick<Prompt, 'task' | 'scopes'>; output: boolean }
  /** The pieces that `onText` gets add up to the reply's `text`. */
  'llm.complete': { input: Prompt & Pick<ChatOptions, 'onText'>; output: Completion }
  /** `value` has passed the schema, which must describe an object. */
  'llm.generate': { input: Prompt & { schema: z.ZodType }; output: Completion & { value: unknown } }

  /** The texts as they may leave the machine: without secrets or private parts. */
  'governance.screen': { input: { texts: string[] }; output: string[] }
}

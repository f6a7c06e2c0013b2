import { CairnError, type ChatModel } from '@cairn/core'
import { z } from 'zod'

export const LONGEST_TIMEOUT_MS = 3_600_000

/** How the router chooses among its models, and what it may spend. It is plain data. */
export interface Routing {
  /** For a task, the ids of the models to try, in order. Any other task tries them all. */
  routes?: Record<string, string | string[]>
  /** Puts hosted or local models first, or leaves the hosted ones out. Default: the order given. */
  mode?: 'cloud-first' | 'local-first' | 'local-only'
  /** For each model's id, what a million tokens cost. */
  prices?: Record<string, { input: number; output: number }>
  /** The most that the whole database may spend in a day or a month, in UTC. */
  budget?: { daily?: number; monthly?: number }
  /** For one try of one model. Default: two minutes. */
  timeoutMs?: number
  /** Further tries of a model before the next is asked. Default: 2. */
  retries?: number
  /** Whether a prompt that was answered lately gets the same reply, for nothing. Default: true. */
  cache?: boolean
}

export interface RouterOptions extends Routing {
  models?: ChatModel[]
}

const amount = z.number().min(0)

const routingSchema = z.strictObject({
  routes: z.record(z.string(), z.union([z.string().transform((id) => [id]), z.array(z.string())])).default({}),
  mode: z.enum(['cloud-first', 'local-first', 'local-only']).optional(),
  prices: z.record(z.string(), z.strictObject({ input: amount, output: amount })).default({}),
  budget: z.strictObject({ daily: amount.optional(), monthly: amount.optional() }).default({}),
  timeoutMs: z.int().min(1).max(LONGEST_TIMEOUT_MS).default(120_000),
  retries: z.int().min(0).max(10).default(2),
  cache: z.boolean().default(true),
})

export type Config = z.output<typeof routingSchema> & { models: ChatModel[] }

/** A mistyped id would otherwise send text to the wrong model, or spend past the budget, without a word. */
export function configOf({ models = [], ...routing }: RouterOptions): Config {
  const { data, error } = routingSchema.safeParse(routing)
  if (!data) {
    const [{ path = [], message = '' } = {}] = error.issues
    const hint = `The options are models, ${Object.keys(routingSchema.shape).join(', ')}. See docs/llm.md.`
    throw invalid(`The option ${['llm', ...path].join('.')} is not valid: ${message}.`, hint)
  }
  if (models.some((model) => typeof model?.id !== 'string' || model.id === '' || typeof model.chat !== 'function')) {
    throw invalid('An LLM is not one that Cairn can call.', 'Pass an object with a non-empty `id` and a method `chat`.')
  }
  const ids = models.map(({ id }) => id)
  const repeated = ids.find((id, index) => ids.indexOf(id) < index)
  if (repeated) throw invalid(`Two LLMs have the id ${repeated}.`, 'Give one of them an `id` of its own.')

  const stray = [...Object.values(data.routes).flat(), ...Object.keys(data.prices)].find((id) => !ids.includes(id))
  if (stray !== undefined) {
    throw invalid(
      `A route or a price names ${stray}, which is not among the models.`,
      `Their ids are: ${ids.join(', ')}.`,
    )
  }
  const unpriced = models.find(({ id, local }) => !local && !Object.hasOwn(data.prices, id))
  if (unpriced && (data.budget.daily ?? data.budget.monthly) !== undefined) {
    const hint = `Add prices: { "${unpriced.id}": { input, output } }, each for a million tokens.`
    throw invalid(`The budget cannot be kept, since ${unpriced.id} has no price.`, hint)
  }
  return { ...data, models }
}

function invalid(message: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', message, hint)
}

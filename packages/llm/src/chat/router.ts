import {
  CairnError,
  type Call,
  type ChatModel,
  type ChatOptions,
  type ChatRequest,
  type Output,
  type Prompt,
} from '@cairn/core/internal'
import type { z } from 'zod'
import type { ReplyCache } from './cache.js'
import type { Config } from './options.js'
import { tryOnce, waitForTurn } from './patience.js'
import { jsonSchemaOf, readReply } from './reply.js'
import { noRoute, routeOf } from './route.js'
import { estimate, type Purse } from './spending.js'

const USUAL_MAX_TOKENS = 2048

type Answer = Output<'llm.generate'>
type Asked = Prompt & Pick<ChatOptions, 'onText'> & { schema?: z.ZodType }

/** One request on its way through the models. */
interface Errand {
  asked: Asked
  request: ChatRequest
  signal?: AbortSignal
  /** What the caller has been given so far. It cannot be taken back, so after it nothing is tried again. */
  said: string
}

/** Asks each model of a task's route in turn, until one gives a reply that can be used. */
export class Router {
  constructor(
    private readonly config: Config,
    private readonly purse: Purse,
    private readonly cache: ReplyCache | undefined,
  ) {}

  async ask(asked: Asked, call: Call): Promise<Answer> {
    const models = await routeOf(call, this.config, asked)
    if (models.length === 0) throw noRoute(this.config, asked)
    const { task, maxTokens = USUAL_MAX_TOKENS, schema } = asked
    const [system = '', prompt = ''] = await call.request('governance.screen', { texts: [asked.system, asked.prompt] })
    const request = { task, system, prompt, maxTokens, ...(schema && { schema: jsonSchemaOf(schema) }) }
    const errand: Errand = { asked, request, signal: call.context.signal, said: '' }

    const failures: CairnError[] = []
    for (const model of models) {
      try {
        const answer = await this.cached(model, errand)
        // A reply from the cache, or from an adapter that does not stream, comes in one piece.
        if (errand.said === '') asked.onText?.(answer.text)
        return answer
      } catch (error) {
        if (!isModelsFailure(error) || errand.said !== '') throw error
        failures.push(error)
      }
    }
    throw together(failures)
  }

  private async cached(model: ChatModel, errand: Errand): Promise<Answer> {
    const slot = this.cache?.slot(model, errand.asked.scopes, errand.request)
    if (slot?.text !== undefined) {
      const value = readReply(model, { text: slot.text }, errand.asked.schema)
      return { text: slot.text, value, model: model.id, usage: { inputTokens: 0, outputTokens: 0 }, cost: 0 }
    }
    const answer = await this.persistently(model, errand)
    slot?.fill(answer.text)
    return answer
  }

  private async persistently(model: ChatModel, errand: Errand): Promise<Answer> {
    const failures: CairnError[] = []
    for (;;) {
      await waitForTurn(model, failures, errand.signal)
      try {
        return await this.paid(model, errand)
      } catch (error) {
        if (!isModelsFailure(error) || errand.said !== '' || !isWorthRepeating(error, failures)) throw error
        if (failures.push(error) > this.config.retries) throw error
      }
    }
  }

  /** One try. A reply that cannot be used is paid for all the same, and so is the part of one that was given up on. */
  private async paid(model: ChatModel, errand: Errand): Promise<Answer> {
    const { asked, request, signal } = errand
    const hear = (text: string): void => {
      errand.said += text
      asked.onText?.(text)
    }
    const options = { signal, onText: asked.onText && hear, timeoutMs: this.config.timeoutMs }
    const pay = await this.purse.reserve(model, request)
    const reply = await tryOnce(model, request, options).catch(async (error: CairnError) => {
      const wasAtWork = errand.said !== '' || error.code === 'CANCELLED' || error.details?.reason === 'timeout'
      await pay(wasAtWork ? estimate(request, errand.said) : undefined)
      throw error
    })
    const counts = [reply.usage?.inputTokens, reply.usage?.outputTokens]
    const isCounted = counts.every((count) => Number.isSafeInteger(count) && Number(count) >= 0)
    const usage = reply.usage && isCounted ? reply.usage : estimate(request, reply.text)
    const cost = await pay(usage)
    return { text: reply.text, value: readReply(model, reply, asked.schema), model: model.id, usage, cost }
  }
}

function isModelsFailure(error: unknown): error is CairnError {
  return error instanceof CairnError && (error.code.startsWith('MODEL_') || error.code === 'BUDGET_EXCEEDED')
}

/** Each bad reply costs money: one of the wrong form gets a second chance, and one that ran out of room would again. */
function isWorthRepeating({ code, details }: CairnError, earlier: CairnError[]): boolean {
  if (code === 'BUDGET_EXCEEDED' || details?.reason === 'truncated') return false
  if (details?.reason === 'malformed') return !earlier.some((failure) => failure.details?.reason === 'malformed')
  return details?.retryable === true
}

/** Says what became of each model, under the code of the first that may do better later. */
function together(failures: CairnError[]): CairnError {
  const chief = failures.reduce((best, next) => (next.details?.retryable && !best.details?.retryable ? next : best))
  const message = failures.map((failure) => failure.message).join(' ')
  return new CairnError(chief.code, message, chief.hint, {
    cause: chief.cause,
    details: { retryable: false, ...chief.details },
  })
}

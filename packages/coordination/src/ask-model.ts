import { CairnError, type Degraded, FENCE_RULE, generate, type Prompt, type Requester } from '@cairn/core/internal'
import type { z } from 'zod'
import { unless } from './records.js'

export async function hasModel(bus: Requester, query: Pick<Prompt, 'task' | 'scopes'>): Promise<boolean> {
  return (await bus.request('llm.available', query).catch(unless('NO_HANDLER'))) === true
}

/** Asks an LLM, if there is one. With no answer the caller goes by its rules, and `degraded` says if one failed. */
export async function askModel<Schema extends z.ZodType>(
  bus: Requester,
  { system, ...prompt }: Prompt & { schema: Schema },
  degraded: Degraded[],
): Promise<z.output<Schema> | undefined> {
  if (!(await hasModel(bus, { task: prompt.task, scopes: prompt.scopes }))) return undefined
  try {
    return await generate(bus, { ...prompt, system: `${system} ${FENCE_RULE}` })
  } catch (error) {
    if (!(error instanceof CairnError && /^(MODEL_|BUDGET_)/.test(error.code))) throw error
    degraded.push({ source: 'llm', reason: 'unavailable', message: `${error.message} Rules were used instead.` })
    return undefined
  }
}

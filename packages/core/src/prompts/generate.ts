import type { z } from 'zod'
import type { RequestContext, Requester } from '../bus/types.js'
import type { Prompt } from '../contracts/chat.js'

/** Asks an LLM for an object of the schema's shape. */
export async function generate<Schema extends z.ZodType>(
  bus: Requester,
  input: Prompt & { schema: Schema },
  context?: Partial<RequestContext>,
): Promise<z.output<Schema>> {
  return (await bus.request('llm.generate', input, context)).value as z.output<Schema>
}

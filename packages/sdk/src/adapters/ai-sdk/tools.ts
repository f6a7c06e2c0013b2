import { CairnError, notFound, type RequestContext, type Status } from '@cairn/core/internal'
import type { Tool } from 'ai'
import { z } from 'zod'
import { type AdapterOptions, type MemoryLink, settingsOf } from '../exchange/options.js'
import { within } from '../exchange/patience.js'

const KINDS = ['fact', 'decision', 'preference', 'convention', 'state', 'skill', 'intent', 'note'] as const

export type MemoryTools = {
  recall: Tool<{ query: string }, string>
  remember: Tool<{ text: string; kind: (typeof KINDS)[number] }, { id: string; status: Status }>
  forget: Tool<{ id: string }, { id: string; status: Status }>
}

/** Tools with which a model searches and keeps its own memory. It cannot name a scope, so it stays in this one. */
export function memoryTools(memory: MemoryLink, options?: Omit<AdapterOptions, 'recall' | 'capture'>): MemoryTools {
  const { scope, session, maxTokens, minScore, timeoutMs, onError } = settingsOf(memory, options)

  /** The SDK hands a tool's failure to the model, and the call goes on. */
  function tool<Input, Output>(
    description: string,
    inputSchema: z.ZodType<Input>,
    run: (input: Input, context: Partial<RequestContext>) => Promise<Output>,
  ): Tool<Input, Output> {
    async function execute(input: Input, { abortSignal }: { abortSignal?: AbortSignal }): Promise<Output> {
      const principal = { id: 'ai-sdk', agent: true }
      try {
        return await within(timeoutMs, (signal) => run(input, { principal, signal }), abortSignal)
      } catch (error) {
        if (!abortSignal?.aborted) onError(CairnError.from(error))
        throw error
      }
    }
    return { description, inputSchema, execute } as unknown as Tool<Input, Output>
  }

  return {
    recall: tool(
      'Search long-term memory of earlier conversations. Each result starts with its id.',
      z.object({ query: z.string().describe('A question, or words to look for') }),
      async ({ query }, context) =>
        (await memory.request('context', { scope, query, maxTokens, minScore }, context)).text || 'Nothing was found.',
    ),
    remember: tool(
      'Keep one fact, decision or preference for later conversations.',
      z.object({ text: z.string().describe('In words that stand on their own'), kind: z.enum(KINDS) }),
      async (claim, context) => {
        const { id, status } = await memory.request('remember', { ...claim, scope, session }, context)
        return { id, status }
      },
    ),
    forget: tool(
      'Move a memory that is wrong or unwanted to the trash.',
      z.object({ id: z.string().describe('As recall gave it') }),
      async ({ id }, context) => {
        if ((await memory.request('get', { id }, context)).scope !== scope) throw notFound(id)
        return { id, status: (await memory.request('forget', { id }, context)).status }
      },
    ),
  }
}

import type { LanguageModelMiddleware } from 'ai'
import { type Exchange, openExchange } from '../exchange/exchange.js'
import { type AdapterOptions, type MemoryLink, settingsOf } from '../exchange/options.js'
import { tap } from '../exchange/tap.js'
import type { Message, Reply } from '../exchange/transcript.js'
import { type Fields, items, string, textOf, userMessage } from '../wire/json.js'

type Params = Parameters<NonNullable<LanguageModelMiddleware['wrapGenerate']>>[0]['params']

/** Recalls before each call of a model and records after it. `providerOptions.cairn` changes options for one call. */
export function memoryMiddleware(memory: MemoryLink, options: AdapterOptions = {}): LanguageModelMiddleware {
  const usual = settingsOf(memory, options)

  async function open(params: Params): Promise<[Exchange, Params]> {
    const own = params.providerOptions?.cairn
    const settings = own ? settingsOf(memory, { ...options, ...own }) : usual
    const { previousResponseId, conversation } = params.providerOptions?.openai ?? {}
    const transcript = {
      messages: params.prompt.flatMap(messageOf),
      previous: string(previousResponseId),
      conversation: string(conversation),
    }
    const exchange = await openExchange(memory, settings, transcript, { signal: params.abortSignal })
    const added = new Map(exchange.edits.map(({ path, value }) => [path[0], value]))
    const prompt = params.prompt.map((message, index) =>
      added.has(index) ? ({ ...message, content: [added.get(index), ...message.content] } as typeof message) : message,
    )
    return [exchange, { ...params, prompt }]
  }

  return {
    specificationVersion: 'v3',
    async wrapGenerate({ model, params }) {
      const [exchange, edited] = await open(params)
      const result = await model.doGenerate(edited)
      exchange.accepted()
      await exchange.replied({ ...replyOf(result.content), id: result.response?.id })
      return result
    },
    async wrapStream({ model, params }) {
      const [exchange, edited] = await open(params)
      const result = await model.doStream(edited)
      exchange.accepted()
      const parts: Fields[] = []
      let id: string | undefined
      const stream = tap(
        result.stream,
        {
          chunk(part) {
            if (part.type === 'text-delta') parts.push({ type: 'text', text: part.delta })
            else if (part.type === 'tool-call') parts.push(part)
            else if (part.type === 'response-metadata') id ??= part.id
          },
          end: () => exchange.replied({ ...replyOf(parts), id }),
        },
        params.abortSignal,
      )
      return { ...result, stream }
    },
  }
}

function messageOf({ role, content }: Params['prompt'][number], index: number): Message[] {
  if (role === 'user') return [userMessage(content, [index], 'text')]
  if (role === 'assistant') return [{ role, ...replyOf(content) }]
  return role === 'tool' ? [{ role, call: String(items(content)[0]?.toolCallId), path: [index] }] : []
}

/** A tool call parts the words before it from those after it. */
function replyOf(content: unknown): Reply {
  const parts = items(content)
  const isCall = ({ type }: Fields): boolean => type === 'tool-call'
  const text = parts.map((part) => (isCall(part) ? '\n' : textOf([part]))).join('')
  return { text, call: string(parts.find(isCall)?.toolCallId) }
}

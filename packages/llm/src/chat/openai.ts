import type { ChatModel, ChatReply } from '@cairn/core'
import { OpenAI } from 'openai'
import { toStrictJsonSchema } from 'openai/lib/transform'
import type { ChatService } from '../providers.js'
import { clientOptions, withSchemaInWords } from './client-options.js'
import { brokeOff, notAReply } from './service-errors.js'
import { afterThinking } from './thinking.js'

const STOPS: Record<string, ChatReply['stop']> = { length: 'length', content_filter: 'refusal' }

/** Uses chat completions, which every compatible server has. */
export function openAiChat(service: ChatService): ChatModel['chat'] {
  const client = new OpenAI({ ...clientOptions(service), organization: null, project: null })
  const isOpenAi = /(^|\.)(api\.openai|openai\.azure)\.com$/.test(new URL(service.baseUrl).hostname)

  return async (request, { signal, onText }) => {
    const format = request.schema && service.jsonSchema !== false ? formatOf(request.schema) : undefined
    const body: OpenAI.ChatCompletionCreateParamsNonStreaming = {
      model: service.model,
      messages: [
        { role: 'system', content: format && isOpenAi ? request.system : withSchemaInWords(request) },
        { role: 'user', content: request.prompt },
      ],
      // OpenAI's reasoning models refuse the older name, and Ollama ignores the newer.
      [isOpenAi ? 'max_completion_tokens' : 'max_tokens']: request.maxTokens,
      response_format: format,
    }
    if (!onText) {
      const { choices, usage } = await client.chat.completions.create(body, { signal })
      const { message, finish_reason } = choices?.[0] ?? {}
      if (!message) throw notAReply(service)
      return replyOf(message.content ?? '', message.refusal ? 'refusal' : STOPS[`${finish_reason}`], usage)
    }

    let text = ''
    let passedOn = 0
    let stop: ChatReply['stop']
    let usage: OpenAI.CompletionUsage | undefined
    const streamed = { ...body, stream: true, stream_options: { include_usage: true } } as const
    for await (const chunk of await client.chat.completions.create(streamed, { signal })) {
      const { delta, finish_reason } = chunk.choices?.[0] ?? {}
      usage = chunk.usage ?? usage
      if (delta?.refusal) stop = 'refusal'
      if (finish_reason) stop ??= STOPS[finish_reason] ?? 'end'
      if (!delta?.content) continue
      text += delta.content
      const piece = afterThinking(text).slice(passedOn)
      passedOn += piece.length
      if (piece) onText(piece)
    }
    if (!stop) throw brokeOff(service)
    return replyOf(text, stop, usage)
  }
}

function replyOf(text: string, stop: ChatReply['stop'], usage: OpenAI.CompletionUsage | undefined): ChatReply {
  return {
    text: afterThinking(text),
    stop,
    usage: usage && { inputTokens: usage.prompt_tokens, outputTokens: usage.completion_tokens },
  }
}

/** Strict where the schema allows it, which one with an optional field does not. */
function formatOf(schema: Record<string, unknown>): OpenAI.ResponseFormatJSONSchema {
  try {
    return {
      type: 'json_schema',
      json_schema: { name: 'reply', strict: true, schema: { ...toStrictJsonSchema(schema) } },
    }
  } catch {
    return { type: 'json_schema', json_schema: { name: 'reply', schema } }
  }
}

import { Anthropic } from '@anthropic-ai/sdk'
import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema'
import type { ChatModel, ChatReply } from '@cairn/core'
import type { ChatService } from '../providers.js'
import { clientOptions, withSchemaInWords } from './client-options.js'
import { brokeOff, notAReply } from './service-errors.js'

const STOPS: Partial<Record<Anthropic.StopReason, ChatReply['stop']>> = {
  max_tokens: 'length',
  model_context_window_exceeded: 'length',
  refusal: 'refusal',
}

export function anthropicChat(service: ChatService): ChatModel['chat'] {
  const client = new Anthropic({ ...clientOptions(service), openTelemetry: false })

  return async (request, { signal, onText }) => {
    const format = request.schema && service.jsonSchema !== false ? formatOf(request.schema) : undefined
    const body: Anthropic.MessageCreateParamsNonStreaming = {
      model: service.model,
      max_tokens: request.maxTokens,
      system: (format ? request.system : withSchemaInWords(request)) || undefined,
      messages: [{ role: 'user', content: request.prompt }],
      output_config: format && { format },
    }
    if (!onText) {
      const { content, stop_reason, usage } = await client.messages.create(body, { signal })
      if (!Array.isArray(content)) throw notAReply(service)
      return replyOf(content.map((block) => (block.type === 'text' ? block.text : '')).join(''), stop_reason, usage)
    }

    let text = ''
    let stop: Anthropic.StopReason | null = null
    let usage: Usage | undefined
    for await (const event of await client.messages.create({ ...body, stream: true }, { signal })) {
      if (event.type === 'message_start') usage = event.message.usage
      if (event.type === 'content_block_delta' && event.delta.type === 'text_delta') {
        text += event.delta.text
        onText(event.delta.text)
      }
      if (event.type === 'message_delta') {
        stop = event.delta.stop_reason
        usage &&= { ...usage, output_tokens: event.usage.output_tokens }
      }
    }
    if (!stop) throw brokeOff(service)
    return replyOf(text, stop, usage)
  }
}

type Usage = Pick<Anthropic.Usage, 'input_tokens' | 'output_tokens'>

function replyOf(text: string, stop: Anthropic.StopReason | null, usage: Usage | undefined): ChatReply {
  return {
    text,
    stop: STOPS[stop ?? 'end_turn'],
    usage: usage && { inputTokens: usage.input_tokens, outputTokens: usage.output_tokens },
  }
}

/** The helper moves the bounds that the API refuses into descriptions. It throws on a field that may be anything. */
function formatOf(schema: Record<string, unknown>): Anthropic.JSONOutputFormat | undefined {
  try {
    return { type: 'json_schema', schema: jsonSchemaOutputFormat({ ...schema, type: 'object' }).schema }
  } catch {
    return undefined
  }
}

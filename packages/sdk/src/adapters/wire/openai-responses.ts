import type { Message, Reply } from '../exchange/transcript.js'
import type { Dialect } from './dialect.js'
import { type Fields, fields, items, plainTextOf, string, textOf, userMessage } from './json.js'

const BETWEEN_MESSAGES = '\n\n'

export const openAiResponses: Dialect = {
  path: /\/responses$/,
  transcript: ({ input, previous_response_id, conversation }) => ({
    messages: typeof input === 'string' ? [userMessage(input, ['input'], 'input_text')] : messagesOf(items(input)),
    previous: string(previous_response_id),
    conversation: string(conversation) ?? string(fields(conversation).id),
  }),
  reply: ({ id, output }) => ({ id: string(id), ...items(output).reduce(add, { text: '' }) }),
  delta({ type, delta, item, response }, before) {
    if (type === 'response.output_text.delta' || type === 'response.refusal.delta') return { text: string(delta) }
    if (type !== 'response.output_item.added') return { id: string(fields(response).id) }
    const { type: kind, call_id } = fields(item)
    return { text: kind === 'message' && before.text ? BETWEEN_MESSAGES : '', call: string(call_id) }
  },
}

/** One reply is a run of items: its reasoning, its messages and its calls. */
function add({ text, call }: Reply, item: Fields): Reply {
  const said = item.role === 'assistant' ? textOf(item.content, '') : ''
  return { text: [text, said].filter(Boolean).join(BETWEEN_MESSAGES), call: call ?? string(item.call_id) }
}

function messagesOf(input: Fields[]): Message[] {
  const messages: Message[] = []
  for (const [index, item] of input.entries()) {
    const { role, type, output } = item
    const last = messages.at(-1)
    if (role === 'user') messages.push(userMessage(item.content, ['input', index, 'content'], 'input_text'))
    else if (string(type)?.endsWith('_output')) {
      // The outputs of the provider's own tools have shapes that a text cannot stand in for.
      const text =
        type === 'function_call_output' || type === 'custom_tool_call_output' ? plainTextOf(output) : undefined
      messages.push({ role: 'tool', call: String(item.call_id), text, path: ['input', index, 'output'] })
    } else if (role === 'assistant' || role === undefined) {
      if (last?.role === 'assistant') Object.assign(last, add(last, item))
      else messages.push({ role: 'assistant', ...add({ text: '' }, item) })
    }
  }
  return messages
}

import type { Message, Reply } from '../exchange/transcript.js'
import type { Dialect } from './dialect.js'
import { type Fields, fields, items, plainTextOf, string, textOf, userMessage } from './json.js'

export const openAiChat: Dialect = {
  path: /\/chat\/completions$/,
  transcript: ({ messages }) => ({ messages: items(messages).flatMap(messageOf) }),
  reply: (response) => said(firstChoice(response).message),
  delta: (event) => said(firstChoice(event).delta),
}

function messageOf(message: Fields, index: number): Message[] {
  const { role, content } = message
  const path = ['messages', index, 'content']
  if (role === 'user') return [userMessage(content, path, 'text')]
  if (role === 'assistant') return [{ role, ...said(message) }]
  if (role !== 'tool' && role !== 'function') return []
  return [{ role: 'tool', call: String(message.tool_call_id ?? message.name), text: plainTextOf(content), path }]
}

function firstChoice({ choices }: Fields): Fields {
  return items(choices).find(({ index }) => !index) ?? {}
}

function said(message: unknown): Reply {
  const { content, refusal, tool_calls } = fields(message)
  return { text: textOf(content) || textOf(refusal), call: string(items(tool_calls)[0]?.id) }
}

import type { Edit, Message, Path, Reply } from '../exchange/transcript.js'
import type { Dialect } from './dialect.js'
import { type Fields, fields, items, plainTextOf, string, textOf } from './json.js'

export const anthropicMessages: Dialect = {
  path: /\/v1\/messages$/,
  transcript: ({ messages }) => ({
    messages: items(messages).flatMap((message, index): Message[] => {
      if (message.role === 'assistant') return [{ role: 'assistant', ...reply(message) }]
      return message.role === 'user' ? fromUser(message.content, ['messages', index, 'content']) : []
    }),
  }),
  reply,
  delta({ type, content_block, delta }, before) {
    if (type === 'content_block_delta') return { text: string(fields(delta).text) }
    const block = fields(content_block)
    if (block.type === 'tool_use') return { call: string(block.id) }
    // Citations cut a sentence into several blocks. Only a block of another type parts two texts.
    if (block.type === 'text') return { text: string(block.text) }
    return block.type ? { text: breakAfter(before.text) } : {}
  },
}

function reply({ content }: Fields): Reply {
  const blocks = items(content)
  const joined = blocks.reduce((text, block) => text + (block.type === 'text' ? textOf([block]) : breakAfter(text)), '')
  return { text: string(content) ?? joined, call: string(blocks.find(({ type }) => type === 'tool_use')?.id) }
}

function breakAfter(text: string): string {
  return text === '' || text.endsWith('\n') ? '' : '\n'
}

function fromUser(content: unknown, path: Path): Message[] {
  const blocks = items(content)
  const results = blocks.flatMap(({ type, tool_use_id: call, content }, index): Message[] =>
    type === 'tool_result'
      ? [{ role: 'tool', call: String(call), text: plainTextOf(content), path: [...path, index, 'content'] }]
      : [],
  )
  // A client may send one message now as a string and now as a block. The API reads the two alike, and must still do
  // so with a context, which is therefore a block of its own. Tool results have to come first.
  const block = (text: string): Fields => ({ type: 'text', text })
  const first = blocks.findIndex(({ type }) => type !== 'tool_result')
  const prepend = (context: string): Edit =>
    typeof content === 'string'
      ? { path, value: [block(context), block(content)] }
      : { path: [...path, first], value: block(context), insert: true }
  return [...results, { role: 'user', text: textOf(content), prepend }]
}

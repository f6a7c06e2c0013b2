import { createParser } from 'eventsource-parser'
import type { Reply, Transcript } from '../exchange/transcript.js'
import { anthropicMessages } from './anthropic-messages.js'
import { type Fields, parse } from './json.js'
import { openAiChat } from './openai-chat.js'
import { openAiResponses } from './openai-responses.js'

/** How one API spells a conversation. */
export interface Dialect {
  /** The path that its calls are posted to. */
  path: RegExp
  transcript(request: Fields): Transcript
  reply(response: Fields): Reply
  /** What one event of a stream adds to the reply so far. */
  delta(event: Fields, before: Reply): Partial<Reply>
}

export function dialectOf(method: string | undefined, pathname: string): Dialect | undefined {
  if (method?.toUpperCase() !== 'POST') return undefined
  return [anthropicMessages, openAiChat, openAiResponses].find(({ path }) => path.test(pathname))
}

/** Reads the body of a response, which is JSON or a stream of events, and may have been cut off. */
export function replyOf(dialect: Dialect, body: string): Reply {
  if (body.trimStart().startsWith('{')) return dialect.reply(parse(body))
  const reply: Reply = { text: '' }
  const parser = createParser({
    onEvent({ data }) {
      const { text = '', call, id } = dialect.delta(parse(data), reply)
      reply.text += text
      reply.call ??= call
      reply.id ??= id
    },
  })
  parser.feed(`${body}\n\n`)
  return reply
}

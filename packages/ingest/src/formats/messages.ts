import { notA } from './broken.js'
import type { Format, SessionTurn, Turn } from './format.js'
import { traceOf, tracesIn } from './trace.js'
import { TurnKeys } from './turn-keys.js'
import { type Fields, fieldsOf, instantOf, listOf, nameOf, textOf } from './values.js'
import { promptOf, replyOf, textsOf } from './words.js'

const UNSPOKEN = new Set(['system', 'developer', 'tool', 'function'])

const isMessage = (value: Fields): boolean =>
  typeof value.role === 'string' && ['content', 'parts', 'tool_calls', 'text'].some((name) => name in value)

/** OpenAI's and Anthropic's messages: one after another, or as conversations that are each a list or a request's body. */
export const messages: Format = {
  recognises: (value) => isMessage(value) || isMessage(fieldsOf(listOf(value.messages)[0])),
  reader({ stem, session: unnamed = stem }) {
    const keys = new TurnKeys(stem)
    let conversations = 0
    return function* (value): Iterable<SessionTurn> {
      const fields = fieldsOf(value)
      const list = Array.isArray(value) ? value : fields.messages
      const whole = Array.isArray(list)
      if (!whole && !fields.role && !fields.type) throw notA('a message')
      if (whole) conversations += 1
      const named = nameOf(fields.session ?? fields.session_id ?? fields.conversation_id ?? (whole && fields.id))
      const session = named ?? (whole && conversations > 1 ? `${unnamed}-${conversations}` : unnamed)
      for (const message of whole ? list.map(fieldsOf) : [fields]) {
        const at = timeOf(message) ?? timeOf(fields)
        for (const turn of turnsOfMessage(message)) {
          yield { session, turn: { ...turn, at, key: keys.next(session, { ...turn, at }) } }
        }
      }
    }
  },
}

function timeOf({ at, timestamp, created_at, createdAt, created }: Fields): string | undefined {
  return instantOf(at ?? timestamp ?? created_at ?? createdAt ?? created)
}

/** A message, or an item of OpenAI's Responses API. `tags` name more blocks that a client adds to prompts. */
export function turnsOfMessage(message: Fields, tags?: string[]): Turn[] {
  const type = textOf(message.type)
  if (type.endsWith('_call')) {
    return [traceOf(message.name ?? type.replace(/_call$/, ''), message.arguments ?? message.input ?? message.action)]
  }
  const role = nameOf(message.role)
  if (!role || UNSPOKEN.has(role)) return []
  const content = message.content ?? message.parts ?? message.text ?? message.refusal
  const text = role === 'assistant' ? replyOf(textsOf(content)) : promptOf(textsOf(content), tags)
  const calls = [...listOf(message.tool_calls), ...(message.function_call ? [message.function_call] : [])].map(fieldsOf)
  const traces = calls.map((call) => {
    const { name, arguments: given, input } = fieldsOf(call.function ?? call.custom ?? call)
    return traceOf(name, given ?? input)
  })
  return [...(text ? [{ speaker: nameOf(message.name) ?? role, text }] : []), ...tracesIn(content), ...traces]
}

import { notA } from './broken.js'
import type { Format, SessionTurn, Turn } from './format.js'
import { tracesIn } from './trace.js'
import { pathTo } from './tree.js'
import { TurnKeys } from './turn-keys.js'
import { type Fields, fieldsOf, instantOf, listOf, nameOf, textOf } from './values.js'
import { promptOf, replyOf, textsOf, withoutBlocks } from './words.js'

export const claudeAi: Format = {
  recognises: (value) => Array.isArray(value.chat_messages),
  reader({ stem }) {
    const keys = new TurnKeys('')
    return function* (value): Iterable<SessionTurn> {
      const { uuid, name, chat_messages, current_leaf_message_uuid } = fieldsOf(value)
      if (!Array.isArray(chat_messages)) throw notA('a Claude.ai conversation')
      const session = nameOf(uuid) ?? stem
      for (const message of inOrder(chat_messages.map(fieldsOf), current_leaf_message_uuid)) {
        const at = instantOf(message.created_at)
        for (const [part, turn] of turnsOf(message)) {
          const id = nameOf(message.uuid) ?? keys.next(session, { ...turn, at })
          yield { session, turn: { ...turn, key: id + part, at, metadata: { ...turn.metadata, title: nameOf(name) } } }
        }
      }
    }
  },
}

/** The branch that was kept, if the export says which. Else by time, which a prompt and its reply can share. */
function inOrder(messages: Fields[], leaf: unknown): Fields[] {
  const byId = new Map(messages.filter(({ uuid }) => uuid).map((message) => [message.uuid, message]))
  if (byId.get(leaf)?.parent_message_uuid) return pathTo(byId.get(leaf), (each) => byId.get(each.parent_message_uuid))
  const timeOf = ({ created_at }: Fields): number => Date.parse(instantOf(created_at) ?? '')
  if (messages.some((message) => Number.isNaN(timeOf(message)))) return messages
  const rankOf = ({ sender }: Fields): number => (sender === 'human' ? 0 : 1)
  return messages.toSorted((a, b) => timeOf(a) - timeOf(b) || rankOf(a) - rankOf(b))
}

/** The turns of a message, each after what its key adds to the message's id. */
function turnsOf({ sender, text, content }: Fields): [string, Turn][] {
  // Where there are blocks, `text` runs them all together, thinking included.
  const texts = listOf(content).length > 0 ? textsOf(content) : [textOf(text)]
  const said: Turn =
    sender === 'human'
      ? { speaker: 'user', text: promptOf(texts) }
      : {
          speaker: 'assistant',
          text: replyOf(texts.map((each) => withoutBlocks(each, '<antThinking>', '</antThinking>'))),
        }
  const traces = tracesIn(content).map((trace, index): [string, Turn] => [`-tool-${index + 1}`, trace])
  return said.text ? [...traces, ['', said]] : traces
}

import { branchTag } from './branch.js'
import type { Format, SessionTurn } from './format.js'
import { turnsOfMessage } from './messages.js'
import { TurnKeys } from './turn-keys.js'
import { type Fields, fieldsOf, instantOf, isObject, nameOf, textOf } from './values.js'
import { textsOf } from './words.js'

const LINE_TYPES = new Set<unknown>(['session_meta', 'response_item', 'event_msg', 'turn_context'])

/** What Codex sends to the model in the person's name. */
const CLIENT_TAGS = [
  'environment_context',
  'user_instructions',
  'user_shell_command',
  'turn_aborted',
  'subagent_notification',
  'skill',
]
const CLIENT_TEXT = /^(?:# AGENTS\.md instructions|<\/?image\b[^>]*>$)/
const EDITOR_CONTEXT = /^# Context from my IDE setup:.*?\n## My request for Codex:/s

/** Early versions wrote the session's header and its items bare, with no envelope. */
const isBareHeader = (line: Fields): boolean => 'id' in line && 'timestamp' in line && 'instructions' in line

export const codex: Format = {
  log: true,
  recognises: (line) => (LINE_TYPES.has(line.type) && isObject(line.payload)) || isBareHeader(line),
  reader({ stem }) {
    const keys = new TurnKeys('')
    let header: Fields | undefined
    return (value): SessionTurn[] => {
      const line = fieldsOf(value)
      const item = fieldsOf(line.payload ?? line)
      // A fork repeats its parent's header after its own.
      if (line.type === 'session_meta' || isBareHeader(line)) header ??= item
      // Events say the same again, for the screen.
      if ('payload' in line && line.type !== 'response_item') return []
      const { id, cwd, git, source, timestamp } = header ?? {}
      if (fieldsOf(source).subagent) return []

      const session = nameOf(id) ?? stem
      const at = instantOf(line.timestamp ?? timestamp)
      const message = item.role === 'user' ? { ...item, content: typedText(item.content) } : item
      return turnsOfMessage(message, CLIENT_TAGS).map((turn) => ({
        session,
        folder: textOf(cwd) || undefined,
        turn: { ...turn, at, key: keys.next(session, { ...turn, at }), ...branchTag(fieldsOf(git).branch) },
      }))
    }
  },
}

function typedText(content: unknown): string {
  const texts = textsOf(content).filter((text) => !CLIENT_TEXT.test(text))
  return texts.map((text) => text.replace(EDITOR_CONTEXT, '')).join('\n')
}

import { notA } from './broken.js'
import type { Format, SessionTurn, Turn } from './format.js'
import { traceOf } from './trace.js'
import { pathTo } from './tree.js'
import { digestOf } from './turn-keys.js'
import { type Fields, fieldsOf, instantOf, isObject, listOf, nameOf, parseJson, textOf } from './values.js'
import { promptOf, replyOf } from './words.js'

/** The other types of content are thinking, custom instructions and what tools returned. */
const SPOKEN = new Set<unknown>(['text', 'multimodal_text'])
/** Marks that the web page draws as footnotes and cards. They point into tool output, which is left out. */
const CITATION = /【[^【】†]*†[^【】]*】|\ue200[^\ue200\ue201]*\ue201|[\ue203\ue204\ue206]/g
const NAMED_ENTITY = /\ue200entity\ue202([^\ue200\ue201]*)\ue201/g

export const chatGpt: Format = {
  recognises: (value) =>
    isObject(value.mapping) && ('current_node' in value || 'create_time' in value || 'title' in value),
  reader: () => turnsOf,
}

function* turnsOf(value: unknown): Iterable<SessionTurn> {
  const { mapping, current_node, conversation_id, id, title, create_time } = fieldsOf(value)
  if (!isObject(mapping)) throw notA('a ChatGPT conversation')
  const branch = keptBranch(mapping, textOf(current_node))
  const session = nameOf(conversation_id) ?? nameOf(id) ?? digestOf([branch[0]?.key ?? '', String(create_time)])
  let at = instantOf(create_time)
  for (const { key, message } of branch) {
    at = instantOf(message.create_time) ?? at
    // The next export will hold the rest of a reply that was still being written.
    const turn = message.status === 'in_progress' && key === branch.at(-1)?.key ? undefined : turnOf(message)
    if (turn) yield { session, turn: { ...turn, key, at, metadata: { ...turn.metadata, title: nameOf(title) } } }
  }
}

/** Editing a prompt or asking again forks a conversation. What the person last saw ends at the current node. */
function keptBranch(mapping: Fields, current: string): { key: string; message: Fields }[] {
  const nodes = Object.entries(mapping).map(([key, node]) => {
    const { parent, message } = fieldsOf(node)
    return { key, parent: textOf(parent), message: fieldsOf(message) }
  })
  const byKey = new Map(nodes.map((node) => [node.key, node]))
  const parents = new Set(nodes.map(({ parent }) => parent))
  const timeOf = ({ message }: { message: Fields }): number => Number(message.create_time) || 0
  const leaves = nodes.filter(({ key }) => !parents.has(key)).sort((a, b) => timeOf(a) - timeOf(b))
  return pathTo(byKey.get(current) ?? leaves.at(-1), ({ parent }) => byKey.get(parent))
}

function turnOf({ author, content, recipient, channel, metadata }: Fields): Turn | undefined {
  const { role } = fieldsOf(author)
  const { content_type, parts, text: code } = fieldsOf(content)
  // What was said aloud is a part with a text. A picture is one without.
  const texts = listOf(parts).map((part) => textOf(part) || textOf(fieldsOf(part).text))
  if (role === 'assistant' && recipient && recipient !== 'all') return traceOf(recipient, textOf(code) || texts[0])
  if (role !== 'user' && role !== 'assistant') return undefined
  const hidden = fieldsOf(metadata).is_visually_hidden_from_conversation || channel === 'analysis'
  if (hidden || !SPOKEN.has(content_type)) return undefined
  const text = role === 'user' ? promptOf(texts) : replyOf(texts.map(withoutCitations))
  return text ? { speaker: role, text } : undefined
}

function withoutCitations(text: string): string {
  return text.replace(NAMED_ENTITY, (_, entity: string) => textOf(listOf(parseJson(entity))[1])).replace(CITATION, '')
}

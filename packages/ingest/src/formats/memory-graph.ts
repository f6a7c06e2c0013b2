import { notA } from './broken.js'
import type { Claim, Format, Item } from './format.js'
import { type Fields, fieldsOf, listOf, textOf } from './values.js'

const isEntity = (value: Fields): boolean => typeof value.name === 'string' && typeof value.entityType === 'string'
const isRelation = ({ from, relationType, to }: Fields): boolean =>
  [from, relationType, to].every((part) => typeof part === 'string')
const saysSo = ({ type }: Fields): boolean => type === 'entity' || type === 'relation'
const partsOf = ({ entities, relations }: Fields): Fields[] => [...listOf(entities), ...listOf(relations)].map(fieldsOf)

/**
 * The file of the reference MCP memory server, or what its `read_graph` returns. The claims have the text and metadata
 * that Cairn's stand-in for that server reads its graph from.
 */
export const memoryGraph: Format = {
  recognises: (value) => saysSo(value) || [value, ...partsOf(value)].some((part) => isEntity(part) || isRelation(part)),
  reader: () => itemsOf,
}

function* itemsOf(value: unknown): Iterable<Item> {
  const part = fieldsOf(value)
  if (isEntity(part)) {
    const [name, entityType] = [textOf(part.name), textOf(part.entityType)]
    const subject = name.trim() || undefined
    yield { claim: { text: `${name} (${entityType})`, subject, metadata: { graph: 'entity', name, entityType } } }
    for (const observation of listOf(part.observations)) {
      const text = `${name}: ${typeof observation === 'string' ? observation : JSON.stringify(observation)}`
      yield { claim: { kind: 'observation', text, subject, metadata: { graph: 'observation', name } } }
    }
  } else if (isRelation(part))
    yield { claim: relationClaim(textOf(part.from), textOf(part.relationType), textOf(part.to)) }
  else if ('entities' in part) for (const each of partsOf(part)) yield* itemsOf(each)
  // Forks of the server add lines of their own types.
  else if (!part.type || saysSo(part)) throw notA('an entity or a relation')
}

export function relationClaim(from: string, relationType: string, to: string): Claim {
  const [subject, predicate, object] = [from, relationType, to].map((name) => name.trim() || undefined)
  const metadata = { graph: 'relation', from, to, relationType }
  // The file gives no times, so none of its relations can be said to replace another.
  return { text: `${from} ${relationType} ${to}`, subject, predicate, object, metadata, revise: false }
}

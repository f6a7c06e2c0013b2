import { notA } from './broken.js'
import type { Claim, Format, Item } from './format.js'
import { relationClaim } from './memory-graph.js'
import { type Fields, fieldsOf, instantOf, listOf, nameOf, textOf } from './values.js'

/** Whose memory it was. Null and absent are the same to mem0. */
const OWNERS = ['user_id', 'agent_id', 'app_id', 'run_id', 'actor_id']

const isMemory = (value: Fields): boolean => typeof value.memory === 'string'
const pageOf = ({ results, memories }: Fields): unknown => results ?? memories

/** What mem0's `get_all` returns: memories, bare or in pages, and with a graph store their relations. */
export const mem0: Format = {
  recognises: (value) =>
    [value, fieldsOf(listOf(pageOf(value))[0])].some(
      (each) => isMemory(each) || ('memory' in each && 'user_id' in each),
    ),
  reader: () => itemsOf,
}

function* itemsOf(value: unknown): Iterable<Item> {
  const fields = fieldsOf(value)
  const page = pageOf(fields)
  const [from, type, to] = [fields.source, fields.relationship, fields.target ?? fields.destination].map(nameOf)
  if (Array.isArray(page)) for (const each of [...page, ...listOf(fields.relations)]) yield* itemsOf(each)
  else if (isMemory(fields)) yield { claim: claimOf(fields) }
  else if (from && type && to) yield { claim: relationClaim(from, type, to) }
  else throw notA('a mem0 memory')
}

function claimOf(memory: Fields): Claim {
  const id = nameOf(memory.id)
  const tags = listOf(memory.categories).flatMap((category) => nameOf(category) ?? [])
  const owners = OWNERS.flatMap((name) => {
    // Its TypeScript library spells the same fields in camel case.
    const owner = nameOf(memory[name] ?? memory[name.replace('_id', 'Id')])
    return owner ? [[name, owner]] : []
  })
  return {
    text: textOf(memory.memory),
    // Under its id, the words of a later export replace these. Two users' "Likes tea" stay two memories.
    key: id && `mem0:${id}`,
    at: instantOf(memory.updated_at ?? memory.updatedAt) ?? instantOf(memory.created_at ?? memory.createdAt),
    expiresAt: instantOf(memory.expiration_date),
    subject: nameOf(memory.user_id ?? memory.userId),
    tags: tags.length > 0 ? tags : undefined,
    metadata: { ...fieldsOf(memory.metadata), ...Object.fromEntries(owners) },
  }
}

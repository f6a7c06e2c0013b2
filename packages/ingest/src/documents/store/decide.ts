import { unescape as unescapeUrl } from 'node:querystring'
import { isDeepStrictEqual } from 'node:util'
import {
  type Audience,
  type Chunk,
  cleanText,
  type Draft,
  type Memory,
  newId,
  type Output,
  type Parsed,
  type Step,
} from '@cairn/core/internal'
import { chunkKey, documentKey } from '../keys.js'
import { isSummary } from './members.js'

export type Given = Parsed<'captureDocuments'>['documents'][number]

/** What is known of a document before its capture is decided. */
export interface Held {
  document?: Memory
  /** By their keys. Of one that was erased, only its id. */
  chunks: Map<string, Memory | string>
  /** Read only once all of its chunks have been given. */
  members: Memory[]
}

export interface Plan {
  steps: Step[]
  /** What the document no longer has. */
  retirements: Step[]
  result: Output<'captureDocuments'>['items'][number]
}

const LONGEST_TITLE = 1024

/** Decides what brings a stored document into line with the one given. */
export function decideDocument(given: Given, held: Held, filing: Audience & { scope: string }, now: string): Plan {
  const { source, at = now, more, earlier = [] } = given
  const { document } = held
  const id = document?.id ?? newId()
  // It names the document through every rename, so that its chunks keep their keys.
  const session = document?.session ?? id
  const title = given.title ?? nameOf(source)
  const tags = given.tags?.length ? given.tags : undefined
  const steps: Step[] = []
  const ids = new Map<string, string>()
  let added = 0

  for (const chunk of given.chunks) {
    const key = chunkKey(chunk)
    const known = held.chunks.get(key)
    if (typeof known === 'string' || ids.has(key)) continue
    const { text, ...place } = chunk
    const fields = { title: titleOf(title, chunk), sources: [id], tags, metadata: { source, ...place } }
    const chunkId = known?.id ?? newId()
    ids.set(key, chunkId)
    if (!known) steps.push({ record: { ...filing, ...fields, id: chunkId, kind: 'chunk', text, key, session, at } })
    else if (known.status === 'archived' || !isFiledAs(known, fields)) {
      const status = known.status === 'archived' ? 'active' : undefined
      steps.push({ change: known.id, set: { ...fields, tags: tags ?? null }, status })
    }
    if (!known || known.status === 'archived') added += 1
  }

  const kept = new Set([...earlier, ...ids.values()])
  const gone = held.members.filter((member) => isOutdated(member, kept))
  const retirements = gone.map(
    ({ id, status }): Step => ({
      change: id,
      status: status === 'active' ? 'archived' : 'rejected',
      rule: 'document-changed',
    }),
  )
  const retired = gone.filter(({ kind }) => kind === 'chunk').length
  const isChanged = steps.length + gone.length > 0
  const metadata = { ...given.metadata, source, ...(!more && { chunks: kept.size }) }
  const draft: Draft = {
    ...filing,
    id,
    kind: 'document',
    text: source,
    key: documentKey(source),
    session,
    title,
    tags,
    at,
    metadata,
  }
  // Until it is whole, it keeps its frontmatter and links but loses what says that it is.
  const { stamp: _, chunks: __, ...unfinished } = document?.metadata ?? {}
  const set = {
    title,
    tags: tags ?? null,
    ...(isChanged && { at }),
    ...((isChanged || !more) && { metadata: more ? unfinished : metadata }),
  }
  const own: Step = document
    ? { change: id, set, expectedVersion: document.version }
    : { record: draft, expectNew: true }
  const outcome = !document ? 'added' : isChanged ? 'changed' : 'unchanged'
  return {
    steps: [own, ...steps],
    retirements,
    result: { id, outcome, added, skipped: given.chunks.length - added, retired, chunks: [...ids.values()] },
  }
}

function isFiledAs({ title, sources, tags, metadata }: Memory, fields: object): boolean {
  return isDeepStrictEqual({ title, sources, tags, metadata }, fields)
}

/** A summary goes with any chunk that it was made from. Its first source is the document. */
function isOutdated(member: Memory, kept: Set<string>): boolean {
  if (member.status !== 'active' && member.status !== 'candidate') return false
  return (isSummary(member) ? (member.sources?.slice(1) ?? []) : [member.id]).some((id) => !kept.has(id))
}

function titleOf(title: string, { section = [] }: Chunk): string {
  const path = section[0] === title ? section : [title, ...section]
  return path.join(' › ').slice(0, LONGEST_TITLE)
}

/** The last part of a path or URL, without its extension. */
function nameOf(source: string): string {
  const path = /^https?:\/\//i.test(source) ? cleanText(unescapeUrl(source.replace(/\?.*/s, ''))) : source
  const last = path.split(/[\\/]/).findLast((part) => part.trim() !== '') ?? source
  return (last.replace(/\.[a-z]\w{1,7}(?:\.gz)?$/i, '') || last).slice(0, LONGEST_TITLE)
}

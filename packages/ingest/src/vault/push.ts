import { CairnError, isInstruction, type Json, type Memory, type Requester, VAULT_PATH } from '@cairn/core/internal'
import { type Fields, fitsProperty, isProperty, PATH, TEXT, titleOf } from './fields.js'

const REASON = 'Edited in a vault'

/** What some fields of a file make of a memory. What they leave as it is, is undefined. */
interface Change {
  text?: string
  kind?: string
  title?: string
  tags?: string[]
  pinned?: boolean
  importance?: number | null
  metadata: Record<string, Json>
}

/** Makes a memory of a file. Under the key of one that is not active, it is that one's next version. */
export function create(cairn: Requester, scope: string, key: string, file: Fields): Promise<Memory> {
  return withKnownKind(changeOf(file, [...file.keys()]), ({ text = '', kind = 'note', importance, ...rest }) =>
    cairn.request('remember', { scope, key, text, kind, importance: importance ?? undefined, ...rest }),
  )
}

/** Gives a memory the named fields of its file. What the gate reads makes a new version, and the rest an update. */
export function amend(cairn: Requester, memory: Memory, file: Fields, names: string[]): Promise<Memory> {
  return withKnownKind(changeOf(file, names, memory), async (change) => {
    const { text = memory.text, kind = memory.kind, title = memory.title, tags, pinned, importance, metadata } = change
    const isOwn = (name: string): boolean => name !== PATH && !isProperty(name)
    const isRewritten = kind !== memory.kind || title !== memory.title || names.some(isOwn) || isInstruction(memory)
    const { id, version: expectedVersion } = memory
    const update = { id, expectedVersion, tags, pinned, importance, metadata }
    const updated = isRewritten ? undefined : await cairn.request('update', update).catch(unlessHeld)
    if (updated) return updated

    const { at, validTo, sources, session, speaker, subject, predicate, object, expiresAt } = memory
    // The same words still rest on what they did.
    const grounds = text === memory.text && { at, validTo, sources, session, speaker, subject, predicate, object }
    const filing = { kind, title, tags, pinned, importance: importance ?? undefined, metadata, expiresAt }
    const next = await cairn.request('supersede', { id, text, ...filing, ...grounds, reason: REASON })
    return importance === null ? cairn.request('update', { id: next.id, importance }) : next
  })
}

/** Tags and metadata that the gate does not let straight in wait in a new version too. */
function unlessHeld(error: unknown): undefined {
  if (error instanceof CairnError && error.code === 'INVALID_STATE' && error.details?.rule) return undefined
  throw error
}

function changeOf(file: Fields, names: string[], memory?: Memory): Change {
  const path = String(file.get(PATH))
  const metadata = new Map(Object.entries(memory?.metadata ?? {})).set(VAULT_PATH, path)
  for (const name of names.filter((name) => name !== TEXT && name !== PATH)) {
    const value = file.get(name)
    if (value === undefined || fitsProperty(name, value)) metadata.delete(name)
    else metadata.set(name, value)
  }
  function property<Value>(name: string, absent: Value): Value | undefined {
    if (fitsProperty(name, file.get(name))) return names.includes(name) ? (file.get(name) as Value) : undefined
    return memory && names.includes(name) ? absent : undefined
  }
  return {
    text: names.includes(TEXT) ? String(file.get(TEXT)) : undefined,
    kind: property('kind', 'note'),
    title: names.includes('title') || names.includes(PATH) ? titleOf(file, path) : undefined,
    tags: property<string[]>('tags', []),
    pinned: property('pinned', false),
    importance: property<number | null>('importance', null),
    metadata: Object.fromEntries(metadata),
  }
}

/** `kind: article` may be the user's own word. If the scope has no such kind, the file is a note that keeps the key. */
async function withKnownKind(change: Change, write: (change: Change) => Promise<Memory>): Promise<Memory> {
  const { kind = 'note', metadata } = change
  try {
    return await write(change)
  } catch (error) {
    if (kind === 'note' || !(error instanceof CairnError) || error.code !== 'INVALID_INPUT') throw error
    return write({ ...change, kind: 'note', metadata: { ...metadata, kind } })
  }
}

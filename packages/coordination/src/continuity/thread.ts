import { type Draft, type Memory, newId, type Thread } from '@cairn/core/internal'
import { asMetadata, held } from '../records.js'

export type ThreadFields = Pick<Thread, 'stage' | 'note' | 'claim' | 'dueAt' | 'timeZone' | 'topic' | 'firedAt'>

/** Where a new record goes, and who may see it. */
export type Filing = Pick<Draft, 'scope' | 'session' | 'private' | 'privateTo' | 'classification' | 'purposes'>

export function threadDraft(
  filing: Filing,
  kind: Thread['kind'],
  text: string,
  fields: ThreadFields = { stage: 'open' },
): Draft & { id: string } {
  return { ...filing, id: newId(), kind, text, metadata: asMetadata(fields) }
}

export function threadOf(memory: Memory): Thread {
  const { id, scope, kind, text, session, author, recordedAt, metadata, links = [] } = held<ThreadFields>(memory)
  const evidence = links.filter(({ type }) => type === 'evidence').map(({ to }) => to)
  return {
    ...{ id, scope, kind: kind as Thread['kind'], text, ...metadata },
    ...(evidence.length > 0 && { evidence }),
    ...{ session, author, createdAt: recordedAt },
  }
}

import type { Bm25, SearchQuery } from '@cairn/core'
import type { Db } from '../database/tables.js'
import { readPostings } from '../projection/postings.js'
import type { SelectedPart, View } from './view.js'

export interface KeywordScores {
  /** By ref. */
  scores: Float32Array
  /** For each part, by its number for the session. */
  sessionScores: Map<SelectedPart, Float32Array>
  /** For each of the query's terms, the refs that hold it. */
  holders: number[][]
}

/** BM25 of every selected memory, and of every session. Its statistics are of the selection, and so of one tenant. */
export async function scoreKeywords(
  db: Db,
  view: View,
  parts: SelectedPart[],
  query: SearchQuery,
): Promise<KeywordScores> {
  const byScope = new Map(parts.map((part) => [part.row.id, part]))
  const lists = await readPostings(
    db,
    view.tenant,
    [...byScope.keys()],
    query.terms.map(({ term }) => term),
  )
  const scores = new Float32Array(view.size)
  const sessionScores = new Map(parts.map((part) => [part, new Float32Array(part.selection.sessionLengths.length)]))
  const { memories, sessions } = corpora(parts)

  const holders = query.terms.map(({ term, weight, language }) => {
    const found = lists.flatMap((list) => {
      const part = byScope.get(list.scope)
      return list.term === term && part?.row.language === language ? [gather(part, list.forEach)] : []
    })
    const frequency = found.reduce((sum, { slots }) => sum + slots.length, 0)
    const sessionFrequency = found.reduce((sum, { inSessions }) => sum + inSessions, 0)
    const ofMemory = scorer(query.bm25, memories, frequency, weight)
    const ofSession = scorer(query.sessionBm25, sessions, sessionFrequency, weight)
    const refs: number[] = []
    for (const { part, slots, counts, sessionCounts } of found) {
      const { lengths, sessionLengths } = part.selection
      for (let i = 0; i < slots.length; i++) {
        const slot = slots[i] as number
        const ref = part.firstRef + slot
        scores[ref] = (scores[ref] as number) + ofMemory(counts[i] as number, lengths[slot] as number)
        refs.push(ref)
      }
      const totals = sessionScores.get(part) as Float32Array
      for (let session = 0; session < totals.length; session++) {
        const count = sessionCounts[session] as number
        if (count > 0)
          totals[session] = (totals[session] as number) + ofSession(count, sessionLengths[session] as number)
      }
    }
    return refs
  })
  return { scores, sessionScores, holders }
}

interface Gathered {
  part: SelectedPart
  slots: number[]
  counts: number[]
  sessionCounts: Uint32Array
  inSessions: number
}

/** The postings that are selected, and their sums by session. */
function gather(part: SelectedPart, forEach: (visit: (slot: number, count: number) => void) => void): Gathered {
  const { allowed, sessions, sessionLengths } = part.selection
  const sessionCounts = new Uint32Array(sessionLengths.length)
  const gathered: Gathered = { part, slots: [], counts: [], sessionCounts, inSessions: 0 }
  forEach((slot, count) => {
    if (!allowed[slot]) return
    gathered.slots.push(slot)
    gathered.counts.push(count)
    const session = sessions[slot] as number
    if (session < 0) return
    if (sessionCounts[session] === 0) gathered.inSessions += 1
    sessionCounts[session] = (sessionCounts[session] as number) + count
  })
  return gathered
}

interface Corpus {
  documents: number
  totalLength: number
}

function corpora(parts: SelectedPart[]): { memories: Corpus; sessions: Corpus } {
  const memories = { documents: 0, totalLength: 0 }
  const sessions = { documents: 0, totalLength: 0 }
  for (const { selection } of parts) {
    memories.documents += selection.count
    memories.totalLength += selection.totalLength
    for (const length of selection.sessionLengths) {
      if (length > 0) sessions.documents += 1
      sessions.totalLength += length
    }
  }
  return { memories, sessions }
}

function scorer(
  { k1, b }: Bm25,
  corpus: Corpus,
  frequency: number,
  weight: number,
): (count: number, length: number) => number {
  const rarity = Math.log(1 + (corpus.documents - frequency + 0.5) / (frequency + 0.5))
  const most = weight * rarity * (k1 + 1)
  const average = corpus.totalLength / corpus.documents || 1
  return (count, length) => (most * count) / (count + k1 * (1 - b + (b * length) / average))
}

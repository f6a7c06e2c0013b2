import type { SearchQuery } from '@cairn/core/internal'
import type { Db } from '../database/tables.js'
import type { SelectedPart, View } from './view.js'

export interface KeywordScores {
  /** By ref. */
  scores: Float32Array
  /** For each of the query's terms, the refs that hold it. */
  holders: Int32Array[]
}

/** BM25 of every selected memory. Its statistics are of the selection, and so of one tenant. */
export async function scoreKeywords(
  db: Db,
  view: View,
  parts: SelectedPart[],
  { terms, bm25: { k1, b } }: SearchQuery,
): Promise<KeywordScores> {
  const lists = await view.postings(
    db,
    terms.map(({ term }) => term),
  )
  const byScope = new Map(parts.map((part) => [part.row.id, part]))
  const memories = parts.reduce((sum, { selection }) => sum + selection.count, 0)
  const averageLength = parts.reduce((sum, { selection }) => sum + selection.totalLength, 0) / memories || 1
  const scores = new Float32Array(view.size)

  const holders = terms.map(({ weight, language }, position) => {
    const own = lists[position] ?? []
    // Typed arrays of the right size: a growing list of a common term's holders would be megabytes of garbage.
    const refs = new Int32Array(own.reduce((sum, { size }) => sum + size, 0))
    const saturations = new Float32Array(weight && refs.length)
    let frequency = 0
    for (const list of own) {
      const part = byScope.get(list.scope)
      if (part?.row.language !== language) continue
      const { allowed, lengths } = part.selection
      list.forEach((slot, count) => {
        if (!allowed[slot]) return
        if (weight)
          saturations[frequency] = count / (count + k1 * (1 - b + (b * (lengths[slot] as number)) / averageLength))
        refs[frequency++] = part.firstRef + slot
      })
    }
    const most = weight * (k1 + 1) * Math.log(1 + (memories - frequency + 0.5) / (frequency + 0.5))
    for (let i = 0; weight && i < frequency; i++) {
      const ref = refs[i] as number
      scores[ref] = (scores[ref] as number) + most * (saturations[i] as number)
    }
    return refs.subarray(0, frequency)
  })
  return { scores, holders }
}

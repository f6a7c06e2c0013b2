import type { Hit } from '@cairn/core'
import { excerpt, holding } from '../text/excerpt.js'
import { type Span, size } from '../text/sentences.js'

/** The part of a hit that a model or a person gets to read. */
export interface Passage {
  hit: Hit
  span: Span
  text: string
}

/** In the units of `size`, about four to a token. */
const LONGEST = 2000
const SIZE_OF_LABELS = 80

/** The best hits that fit, each cut to the sentences that hold most of the question. */
export function passagesOf(hits: Hit[], maxTokens: number): Passage[] {
  const passages: Passage[] = []
  let room = maxTokens * 4
  const longest = Math.min(LONGEST, room - SIZE_OF_LABELS)
  for (const hit of hits) {
    const span = excerpt(hit.text, longest, holding(hit.why.terms))
    const text = hit.text.slice(span.start, span.end).trim()
    const needed = size(text) + SIZE_OF_LABELS
    if (needed > room) continue
    room -= needed
    passages.push({ hit, span, text })
  }
  return passages
}

/** Ids as the reader of some passages knows them: by their numbers, from 1. */
export function numbersOf(ids: string[] | undefined, passages: Passage[]): string[] | undefined {
  return ids?.map((id) => String(passages.findIndex(({ hit }) => hit.id === id) + 1 || 'one not shown'))
}

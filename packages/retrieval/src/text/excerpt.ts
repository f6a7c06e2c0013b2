import { type Span, sentences, size } from './sentences.js'

/** What the terms of a text are worth to a query, by term. */
export type Matcher = (text: string) => Map<string, number>

/**
 * The run of sentences, of at most `limit` in size, that holds the most of a query. Where no word matches, it starts
 * at `fallback`, an offset.
 */
export function excerpt(text: string, limit: number, match: Matcher, fallback = 0): Span {
  if (size(text) <= limit) return { start: 0, end: text.length }
  const spans = sentences(text, Math.ceil(limit / 2))
  const matches = spans.map(({ start, end }) => match(text.slice(start, end)))
  const holders = new Map<string, number>()
  for (const term of matches.flatMap((terms) => [...terms.keys()])) holders.set(term, (holders.get(term) ?? 0) + 1)

  const runFrom = (first: number): { last: number; worth: number } => {
    const seen = new Map<string, number>()
    let last = first
    for (let index = first; index < spans.length; index++) {
      if (size(text, between(spans, first, index)) > limit) break
      last = index
      // A word that is all over the text does not point at any part of it.
      for (const [term, worth] of matches[index] ?? []) seen.set(term, worth / Math.sqrt(holders.get(term) ?? 1))
    }
    return { last, worth: [...seen.values()].reduce((sum, worth) => sum + worth, 0) }
  }

  let first = Math.max(
    0,
    spans.findIndex(({ end }) => end > fallback),
  )
  let best = runFrom(first)
  for (const [index, terms] of matches.entries()) {
    if (terms.size === 0) continue
    const run = runFrom(index)
    if (run.worth > best.worth) [first, best] = [index, run]
  }
  while (first > 0 && size(text, between(spans, first - 1, best.last)) <= limit) first--
  return between(spans, first, best.last)
}

function between(spans: readonly Span[], first: number, last: number): Span {
  return { start: spans[first]?.start ?? 0, end: spans[last]?.end ?? 0 }
}

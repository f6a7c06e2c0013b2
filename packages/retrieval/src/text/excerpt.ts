import { type Span, sentences, size } from './sentences.js'

/** What the terms of a text are worth to a query, by term. */
export type Matcher = (text: string) => Map<string, number>

/** Matches the words that a hit's `why` names. */
export function holding(terms: string[]): Matcher {
  return (text) =>
    new Map(terms.filter((term) => text.toLowerCase().includes(term.toLowerCase())).map((term) => [term, 1]))
}

/** Being the passage nearest in meaning counts a little less than one word that the text has only once. */
const NEAREST = { term: '?nearest', worth: 0.8 }
/** Runs are tried from this many of the best sentences, so that the work does not grow with the square of a text. */
const MOST_STARTS = 32

/**
 * The run of sentences, of at most `limit` in size, that holds the most of a query: its words, and the passage that
 * lies `nearest` its meaning. With neither, it is the text's start.
 */
export function excerpt(text: string, limit: number, match: Matcher, nearest?: Span): Span {
  if (size(text) <= limit) return { start: 0, end: text.length }
  const spans = sentences(text, Math.ceil(limit / 2))
  const matches = spans.map(({ start, end }) => match(text.slice(start, end)))
  const holders = new Map<string, number>()
  for (const term of matches.flatMap((terms) => [...terms.keys()])) holders.set(term, (holders.get(term) ?? 0) + 1)
  for (const [index, { start, end }] of spans.entries()) {
    if (nearest && start < nearest.end && end > nearest.start) matches[index]?.set(NEAREST.term, NEAREST.worth)
  }

  // A word that is all over the text does not point at any part of it.
  const worthOf = (terms: Map<string, number>): number =>
    [...terms].reduce((sum, [term, worth]) => sum + worth / Math.sqrt(holders.get(term) ?? 1), 0)
  const between = (first: number, last: number): Span => ({
    start: spans[first]?.start ?? 0,
    end: spans[last]?.end ?? 0,
  })
  const runFrom = (first: number): { first: number; last: number; worth: number } => {
    const seen = new Map<string, number>()
    let [last, used] = [first, 0]
    for (let index = first; index < spans.length; index++) {
      const span = between(index, index)
      used += size(text, index === first ? span : { start: between(last, last).end, end: span.end })
      if (used > limit) break
      last = index
      for (const [term, worth] of matches[index] ?? []) seen.set(term, worth)
    }
    return { first, last, worth: worthOf(seen) }
  }

  // A run starts at a match, since what follows a word tends to say more of it than what comes before.
  const runs = matches
    .map((terms, index) => ({ index, worth: worthOf(terms) }))
    .filter(({ worth }) => worth > 0)
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_STARTS)
    .map(({ index }) => runFrom(index))
  let { first, last } = runs.reduce((best, run) => (run.worth > best.worth ? run : best), runs[0] ?? runFrom(0))
  for (let used = size(text, between(first, last)); first > 0; first--) {
    used += size(text, { start: between(first - 1, last).start, end: between(first, last).start })
    if (used > limit) break
  }
  return between(first, last)
}

import type { Matcher } from '../text/excerpt.js'
import { termsWith } from '../text/terms.js'
import type { Query } from './read-query.js'

/** Finds a query's words in text that is already loaded. */
export function matcherOf({ words, stems }: Query): Matcher {
  const weights = new Map(words.map(({ term, weight }) => [term, weight]))
  const analyzers = [...stems.values()].map(termsWith)
  return (text) => {
    const held = analyzers.flatMap((termsOf) => termsOf(text)).filter((term) => weights.has(term))
    return new Map(held.map((term) => [term, weights.get(term) ?? 0]))
  }
}

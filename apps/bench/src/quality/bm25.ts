import { stem } from 'porter2'
import { eng } from 'stopword'

const K1 = 1.2
const B = 0.75
const STOP_WORDS = new Set(eng)

/** Textbook BM25, with Snowball stems and English stop words. It shares no code with Cairn's. */
export function bm25(texts: string[]): (query: string) => number[] {
  const documents = texts.map(termsOf)
  const meanLength = documents.reduce((sum, terms) => sum + terms.length, 0) / documents.length

  return (query) => {
    const scores = documents.map(() => 0)
    for (const term of new Set(termsOf(query))) {
      const counts = documents.map((terms) => terms.reduce((sum, each) => sum + Number(each === term), 0))
      const holders = counts.filter(Boolean).length
      const rarity = Math.log(1 + (documents.length - holders + 0.5) / (holders + 0.5))
      for (const [index, count] of counts.entries()) {
        const length = (documents[index]?.length ?? 0) / meanLength
        scores[index] = (scores[index] ?? 0) + (rarity * count * (K1 + 1)) / (count + K1 * (1 - B + B * length))
      }
    }
    return scores
  }
}

function termsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
  return words.filter((word) => !STOP_WORDS.has(word)).map((word) => stem(word))
}

import type { Memory } from '@cairn/core'
import type { Material } from './proposal.js'
import { frequenciesIn, termsOf } from './terms.js'

const MOST_SENTENCES = 5
const FEWEST_TERMS = 4
const LONGEST_SENTENCE = 300
/** Of a long message, which is mostly code or a paste. */
const READ_CHARACTERS = 2000
/** Most words this short are grammar, in the languages that have spaces. */
const GRAMMAR = /^[a-z']{1,3}$/

const sentences = new Intl.Segmenter('en', { granularity: 'sentence' })

/**
 * The few statements that cover most of what some memories keep coming back to, word for word and in their order.
 * Each is its memory with that one sentence for a text.
 */
export async function centralSentences(
  material: Pick<Material, 'bus' | 'settings'>,
  memories: Memory[],
  limit = MOST_SENTENCES,
): Promise<Memory[]> {
  const all = memories.flatMap((memory) =>
    [...sentences.segment(memory.text.slice(0, READ_CHARACTERS))]
      .map(({ segment }) => ({ ...memory, title: undefined, tags: [], text: segment.trim() }))
      .filter(({ text }) => text.length <= LONGEST_SENTENCE && !/[?？]$/.test(text)),
  )
  const terms = await termsOf(material, all)
  const weights = new Map(
    [...frequenciesIn(terms)].map(([term, count]) => [term, GRAMMAR.test(term) ? 0 : Math.log(1 + count)]),
  )
  const worth = (own: Set<string>): number =>
    own.size < FEWEST_TERMS
      ? 0
      : [...own].reduce((sum, term) => sum + (weights.get(term) ?? 0), 0) / Math.sqrt(own.size)

  const chosen = new Set<number>()
  while (chosen.size < Math.min(limit, Math.ceil(all.length / 2))) {
    const worths = terms.map(worth)
    const most = worths.reduce((a, b) => Math.max(a, b), 0)
    if (most === 0) break
    const best = worths.indexOf(most)
    chosen.add(best)
    // What has been said is worth nothing more.
    for (const term of terms[best] ?? []) weights.delete(term)
  }
  return all.filter((_, index) => chosen.has(index))
}

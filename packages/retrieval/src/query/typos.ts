import { withoutClitic } from '../text/english.js'
import { foldCase } from '../text/fold.js'
import type { Query, Word } from './read-query.js'

/** How many memories hold each of these terms. One that none holds may be left out. */
export type Frequencies = (terms: string[]) => Promise<Map<string, number>>

const ALPHABETS: [RegExp, string][] = [
  [/^[a-z]+$/, 'abcdefghijklmnopqrstuvwxyz'],
  [/^\p{sc=Cyrillic}+$/u, 'абвгдежзийклмнопрстуфхцчшщъыьэюяіїє'],
  [/^\p{sc=Greek}+$/u, 'αβγδεζηθικλμνξοπρστυφχψω'],
  [/^\p{sc=Arabic}+$/u, 'ابتثجحخدذرزسشصضطظعغفقكلمنهوية'],
]

/** One slip away from a short word lies another word. */
const SHORTEST = 5
const SHORTEST_WITH_WRONG_LETTER = 6
const LONGEST = 32
/** Each costs some hundreds of look-ups. */
const MOST_SUSPECTS = 3

/**
 * The query's words. In place of one that no memory holds stands, at `weight`, the commonest term that is one slip of
 * the hand away.
 */
export async function corrected({ words, stems }: Query, weight: number, frequencies: Frequencies): Promise<Word[]> {
  const long = words.filter((word) => word.weight === 1 && word.written.length >= SHORTEST)
  // A token's first term is the whole of it.
  const wholes = long.filter((word, index) => word.written !== long[index - 1]?.written)
  if (wholes.length === 0) return words
  const known = await frequencies(wholes.map(({ term }) => term))
  const suspects = wholes
    .filter(({ term }) => !known.get(term))
    .sort((a, b) => b.written.length - a.written.length)
    .slice(0, MOST_SUSPECTS)
    .map((word) => {
      const spellings = slipsOf(foldCase(withoutClitic(word.written)))
      return { word, terms: spellings.flatMap((spelling) => stems.get(word.language)?.(spelling) ?? []) }
    })
  const guesses = [...new Set(suspects.flatMap(({ terms }) => terms))]
  if (guesses.length === 0) return words

  const counts = await frequencies(guesses)
  for (const { term } of words) counts.delete(term)
  return words.map((word) => {
    const stored = suspects.find((suspect) => suspect.word === word)?.terms.filter((term) => counts.get(term)) ?? []
    const [term] = stored.sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))
    return term ? { ...word, term, weight } : word
  })
}

/** Every spelling with two letters swapped, or one dropped, added or changed. The first letter is seldom wrong. */
function slipsOf(word: string): string[] {
  const alphabet = ALPHABETS.find(([letters]) => letters.test(word))?.[1]
  if (!alphabet || word.length < SHORTEST || word.length > LONGEST) return []
  const slips: string[] = []
  for (let index = 1; index <= word.length; index++) {
    const [head, here, rest] = [word.slice(0, index), word.charAt(index), word.slice(index + 1)]
    if (rest) slips.push(head + rest.charAt(0) + here + rest.slice(1))
    if (here && word.length > SHORTEST) slips.push(head + rest)
    for (const letter of alphabet) {
      slips.push(head + letter + here + rest)
      if (here && word.length >= SHORTEST_WITH_WRONG_LETTER) slips.push(head + letter + rest)
    }
  }
  return slips
}

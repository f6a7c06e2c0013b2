import { sentences } from '@cairn/retrieval/internal/quote'

const WORD = /[\p{L}\p{N}]{4,}|\p{sc=Han}/gu
/** An opening says what a text is about, and a figure cannot be guessed back. */
const BONUS = { first: 2, figure: 1.5 }
/** Taken off each word's count: one that is said only once is more likely an aside than the subject. */
const ASIDE = 0.75

/**
 * The whole sentences that cover the most of a text in `maxLength` characters, in their order. After SumBasic, a
 * sentence is worth the mean frequency of its words, and a word is worth half once a chosen sentence has it.
 */
export function keySentences(text: string, maxLength: number): string {
  const all = sentences(text, Number.POSITIVE_INFINITY).map(({ start, end }, place) => {
    const sentence = text.slice(start, end).trim()
    const bonus = (place === 0 ? BONUS.first : 1) * (/\d/.test(sentence) ? BONUS.figure : 1)
    return { sentence, bonus, words: [...new Set(sentence.toLowerCase().match(WORD))] }
  })
  const worth = new Map<string, number>()
  for (const word of all.flatMap(({ words }) => words)) worth.set(word, (worth.get(word) ?? -ASIDE) + 1)
  const scoreOf = ({ words, bonus }: (typeof all)[number]): number =>
    (bonus * words.reduce((sum, word) => sum + (worth.get(word) ?? 0), 0)) / (words.length + 1)

  const chosen = new Set<(typeof all)[number]>()
  let room = maxLength + 1
  for (let left = all.filter(fits); left.length > 0; left = left.filter(fits)) {
    const best = left.reduce((most, each) => (scoreOf(each) > scoreOf(most) ? each : most))
    chosen.add(best)
    room -= best.sentence.length + 1
    left = left.filter(({ sentence }) => sentence !== best.sentence)
    for (const word of best.words) worth.set(word, (worth.get(word) ?? 0) / 2)
  }
  return all
    .filter((each) => chosen.has(each))
    .map(({ sentence }) => sentence)
    .join('\n')

  function fits({ sentence }: { sentence: string }): boolean {
    return sentence.length < room
  }
}

import { foldAccents, foldCase } from '../text/fold.js'
import { UNSPACED } from '../text/unspaced.js'

/** Who said which words. */
export interface Wording {
  speaker?: string
  words: string[]
}

/** The least share of the longer text that the shorter must make up. */
const OVERLAP = 0.8
/** One such word more makes another statement: a number, a symbol, a negation, or one more item of a list. */
const DECISIVE =
  /[\d\p{S}#%]|n't$|^(?:and|or|but|except|unless|not?|never|cannot|without|nicht|kein\w*|pas|nao|non|не|нет|لا|[不没未无非])$/u

export function wordingOf(text: string, speaker?: string): Wording {
  const spaced = foldCase(foldAccents(text)).replace(UNSPACED, (run) => ` ${[...run].join(' ')} `)
  return { speaker, words: spaced.match(/-?\d+|[\p{L}\p{M}']+|[\p{S}#%]/gu) ?? [text] }
}

/**
 * Whether one text is the other with a few idle words added. A changed word never makes a duplicate, since "on
 * Monday" and "on Friday" differ by just that; nor does another speaker, since "I am vegan" is then another fact.
 */
export function isDuplicate(a: Wording, b: Wording): boolean {
  if (a.speaker !== undefined && b.speaker !== undefined && a.speaker !== b.speaker) return false
  const [shorter, longer] = a.words.length <= b.words.length ? [a.words, b.words] : [b.words, a.words]
  if (shorter.length < OVERLAP * longer.length) return false
  let matched = 0
  for (const word of longer) {
    if (word === shorter[matched]) matched++
    else if (DECISIVE.test(word)) return false
  }
  return matched === shorter.length
}

const CJK = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー'
const SOUTHEAST_ASIAN = '\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}'

/** Runs of scripts that put no space between words, or (Korean) none between a word and its particles. */
export const UNSPACED = new RegExp(`[${CJK}]+|[${SOUTHEAST_ASIAN}]{1,256}`, 'gu')

const IS_CJK = new RegExp(`^[${CJK}]`, 'u')
const IS_HAN = /\p{sc=Han}/u
const IS_HANGUL = /\p{sc=Hangul}/u

let segmenter: Intl.Segmenter | undefined

/**
 * Overlapping pairs of characters find a word wherever it stands, even where a dictionary would have cut the
 * sentence and the query differently. Whole words are added where they are known.
 */
export function unspacedTerms(run: string): string[] {
  const characters = run.match(/\P{M}\p{M}*/gu) ?? []
  if (characters.length < 2) return characters
  const pairs = characters.slice(1).map((character, index) => characters[index] + character)
  if (IS_CJK.test(run)) {
    // One Han character is often a word. So is the first syllable of a Korean one, before its particle.
    const stands = (character: string, index: number): boolean =>
      IS_HAN.test(character) || (index === 0 && IS_HANGUL.test(character))
    return [...pairs, ...characters.filter(stands)]
  }
  segmenter ??= new Intl.Segmenter('th', { granularity: 'word' })
  const words = [...segmenter.segment(run)].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment)
  return [...pairs, ...words.filter((word) => !pairs.includes(word))]
}

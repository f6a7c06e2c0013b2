import type { Memory } from '@cairn/core'
import type { Quotation } from './drawn.js'

const FEWEST_LETTERS = 4
const LONGEST = 1000
/** In a script with spaces, a quotation begins and ends with a whole word: "legal" is not in "illegal". */
const IN_A_WORD = String.raw`[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{N}]`

/**
 * Finds a model's quotation in its source, and returns the source's own words. Models change case, spacing and the
 * style of quotation marks as they copy; no other difference is forgiven.
 */
export function quotationIn(source: Memory | undefined, quote: string): Quotation | undefined {
  const wanted = quote.trim().replace(/^["“…]+|["”.…]+$/g, '')
  const letters = wanted.match(/[\p{L}\p{N}]/gu)?.length ?? 0
  if (!source || letters < FEWEST_LETTERS || wanted.length > LONGEST) return undefined
  for (const form of ['NFC', 'NFD']) {
    const pattern = wanted
      .normalize(form)
      .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
      .replace(/['‘’]/g, "['‘’]")
      .replace(/["“”]/g, '["“”]')
      .replace(/\s+/g, String.raw`\s+`)
    const edge = `(?!(?<=${IN_A_WORD})${IN_A_WORD})`
    const [words] = new RegExp(edge + pattern + edge, 'iu').exec(source.text) ?? []
    if (words) return { source, words }
  }
  return undefined
}

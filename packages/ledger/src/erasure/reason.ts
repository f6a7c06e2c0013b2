import type { Memory } from '@cairn/core'
import { phrasePattern, spellings } from './names.js'
import { wordsOf } from './targets.js'

export const STRUCK = '[erased]'

/** With what joins the parts of a code, an address or a ticket's number. */
const WORD = /[\p{L}\p{N}\p{M}]+(?:[-_.@+][\p{L}\p{N}\p{M}]+)*/gu
/** A name, a code or a number, as against a word that any sentence might have. */
const STANDS_OUT = /[\p{Lu}\p{Lo}\p{N}@]/u
const IS_SHOUTED = /\p{Lu}{2}|\p{N}/u

/** The reason for an erasure outlives it, so it must not repeat a name or a code from what is erased. */
export class Reason {
  /** The words that have not been struck. */
  private readonly words: Map<string, RegExp>

  constructor(private readonly given: string | undefined) {
    this.words = new Map(given?.match(WORD)?.map((word) => [word, phrasePattern(word)]))
  }

  /** Strikes the words that occur in any of these names, however they are written. */
  strike(names: string[]): void {
    for (const [word, pattern] of this.words) {
      if (names.some((name) => spellings(pattern, name).length > 0)) this.words.delete(word)
    }
  }

  compare(memory: Memory): void {
    if (this.words.size === 0) return
    const text = wordsOf(memory).join('\n')
    for (const [word, pattern] of this.words) {
      if (spellings(pattern, text).some((found) => STANDS_OUT.test(word) || IS_SHOUTED.test(found)))
        this.words.delete(word)
    }
  }

  get text(): string | undefined {
    return this.given?.replace(WORD, (word) => (this.words.has(word) ? word : STRUCK))
  }
}

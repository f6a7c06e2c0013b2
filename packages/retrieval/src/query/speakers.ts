import { withoutClitic } from '../text/english.js'
import { foldAccents, foldCase } from '../text/fold.js'
import type { Stem } from '../text/stemmers.js'
import { UNSPACED } from '../text/unspaced.js'

/** A speaker that a query names. */
export interface Mention {
  speaker: string
  /** The name as the query writes it. */
  written: string
}

const MACHINE = /^(?:assistant|ai|bot|model|agent|system|tool)$/i
const USER = /^(?:user|human)$/i
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}'’_-]*/gu

export function isMachine(speaker = ''): boolean {
  return MACHINE.test(speaker)
}

export function isUser(speaker = ''): boolean {
  return USER.test(speaker)
}

/** The speakers that a query names, in its order. A role is no name: "the user table" is not about who spoke. */
export function mentionsIn(query: string, speakers: readonly string[], stem: Stem): Mention[] {
  const words = (query.replace(UNSPACED, ' ').match(WORD) ?? []).map((word) => withoutClitic(word.replace('’', "'")))
  const exact = new Map(words.map((word) => [fold(word), word]))
  // Many languages inflect a name. Only a capital tells "Marks" from "marks".
  const inflected = new Map(words.filter((word) => /^\p{Lu}/u.test(word)).map((word) => [stem(fold(word)), word]))

  function find(speaker: string): string | undefined {
    if (speaker.length > 1 && query.includes(speaker) && (/\s/.test(speaker) || speaker.search(UNSPACED) === 0)) {
      return speaker
    }
    for (const part of speaker.match(WORD) ?? []) {
      const root = stem(fold(part))
      const written = root && (exact.get(fold(part)) ?? inflected.get(root))
      // In "Support Team" and "Ana Field", a part alone is a name only where it is written as one.
      if (written && (part === speaker || /^\P{Ll}/u.test(written))) return written
    }
    return undefined
  }

  const found = speakers
    .filter((speaker) => !isMachine(speaker) && !isUser(speaker))
    .flatMap((speaker) => {
      const written = find(speaker)
      return written ? [{ speaker, written }] : []
    })
  // "Ana Silva" does not also name Ana Costa, nor "Will Ana come?" Will.
  const isIdle = ({ written }: Mention, other: Mention): boolean =>
    written !== other.written &&
    (other.written.split(/\s+/).includes(written) || query.includes(`${written} ${other.written}`))
  return found
    .filter((mention) => !found.some((other) => isIdle(mention, other)))
    .sort((a, b) => query.indexOf(a.written) - query.indexOf(b.written))
}

/** People say "I", not their own name, so "Where does Ana work?" lies nearer its answer as "Where does I work?". */
export function inFirstPerson(query: string, { written }: Mention): string {
  // A name of several words becomes one, and then only whole words are replaced.
  const name = written.replace(/[^\p{L}\p{N}\p{M}-]/gu, '_')
  const rewritten = query
    .replaceAll(written, () => name)
    .replace(WORD, (word) => (word === name ? 'I' : word.replace(/['’]s$/, '') === name ? 'my' : word))
  return rewritten.trim() === 'I' ? query : rewritten
}

function fold(word: string): string {
  return foldCase(foldAccents(word))
}

import { foldName, type Memory, namesOf } from '@cairn/core/internal'

const MOST_WORDS = 4
const LONGEST_NAME = 64
/** Words and what stands between them. */
const MOST_SEGMENTS = 2 * MOST_WORDS + 1
const READ_CHARACTERS = 2000
const NO_THING = /^(?:true|false|yes|no|none|null|unknown|i|me|you|we|us|he|she|it|they|them|this|that)$/

const words = new Intl.Segmenter('en', { granularity: 'word' })

/** Whether a claim's subject or object names a thing, and is not a number, a date, an answer or a phrase. */
export function isNameLike(value: string): boolean {
  const name = foldName(value)
  return (
    name.length <= LONGEST_NAME &&
    name.split(' ').length <= MOST_WORDS &&
    /^[@.#]?\p{L}/u.test(name) &&
    !NO_THING.test(name) &&
    !name.includes('[redacted:')
  )
}

/** Every short run of whole words at the start of a text, folded: the names that it could mention. */
export function phrasesIn(text: string): Set<string> {
  const segments = [...words.segment(foldName(text.slice(0, READ_CHARACTERS)))].map(({ segment }) => segment)
  const phrases = new Set<string>()
  for (const [start, first] of segments.entries()) {
    if (first === ' ') continue
    for (let end = start + 1; end <= Math.min(segments.length, start + MOST_SEGMENTS); end++) {
      // The C of C++ is not the name C.
      if (segments[end - 1] === ' ' || /^[+#]$/.test(segments[end] ?? '')) continue
      const phrase = segments.slice(start, end).join('')
      phrases.add(phrase).add(phrase.replace(/'s$/, ''))
    }
  }
  return phrases
}

export function mentions({ text, subject, object }: Memory, entity: Pick<Memory, 'text' | 'aliases'>): boolean {
  const phrases = phrasesIn(text)
  for (const name of [subject, object]) if (name) phrases.add(foldName(name))
  return namesOf(entity).some((name) => phrases.has(foldName(name)))
}

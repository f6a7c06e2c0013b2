import { withoutClitic } from './english.js'
import { foldAccents, foldCase, isAscii } from './fold.js'
import type { Stem } from './stemmers.js'
import { UNSPACED, unspacedTerms } from './unspaced.js'

// A token is a word, or words joined as in `src/auth/jwt.ts`, `snake_case`, `v2.3.1` and `C++`.
const ASCII_TOKEN = /[A-Za-z0-9]+(?:(?:[./@'-]|_+|::|\\)[A-Za-z0-9]+){0,32}(?:(?:\+\+|#)(?![A-Za-z0-9]))?/g
const TOKEN =
  /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:(?:[./@'-]|_+|::|\\)[\p{L}\p{N}][\p{L}\p{N}\p{M}]*){0,32}(?:(?:\+\+|#)(?![\p{L}\p{N}]))?|\p{EPres}/gu
const PLAIN_WORD = /^(?:[A-Za-z][a-z]*|[A-Z]+s?|\d+)$/

/** Between the humps of `getHTTPResponse`, and between the letters and digits of `sha256` or `5km`. */
const HUMP = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L}{2})(?=\d)|(?<=\d)(?=\p{L}{2})/u
const HASH = /^(?=.*\d)[0-9a-f]{7,}$|^.{48,}$/i

/** Longer terms are cut: their start is enough to find them, and an index entry has a size limit. */
const LONGEST_TERM = 64

/** The tokens of a text as written, but for accents. */
export function tokenize(text: string): string[] {
  if (isAscii(text)) return text.match(ASCII_TOKEN) ?? []
  const folded = foldAccents(text)
  const spaced = folded.replace(UNSPACED, ' ').match(TOKEN) ?? []
  return [...spaced, ...(folded.match(UNSPACED) ?? []).flatMap(unspacedTerms)]
}

/** The terms of one token: the whole first, then its parts if it has any. */
export function termsOfToken(token: string, stem: Stem): string[] {
  const forms = PLAIN_WORD.test(token) ? [token] : formsOf(withoutClitic(token))
  const terms = new Set<string>()
  for (const form of forms) {
    const word = foldCase(form)
    // `IT` and `US` are names, though `it` and `us` are not.
    const term = /[^\p{L}\p{M}]/u.test(word) ? word : (stem(word) ?? (/^(?:IT|US|WHO)$/.test(form) ? word : ''))
    if (term) terms.add(term.length > LONGEST_TERM ? term.slice(0, LONGEST_TERM).toWellFormed() : term)
  }
  return [...terms]
}

function formsOf(token: string): string[] {
  const segments = token.split(/[/\\@]|::/)
  const words = segments.flatMap((segment) => segment.split(/(?<!\d)\.|\.(?!\d)/))
  const pieces = words.flatMap((word) => word.split(/[_'-]+/))
  const humps = pieces.flatMap((piece) => (HASH.test(piece) ? [] : piece.split(HUMP)))
  const versions = pieces.flatMap((piece) => /^v(\d.*)/i.exec(piece)?.[1] ?? [])
  // Joined, so that `user_id` meets `userId`, and `e-mail` meets `email`.
  const wholes = [token, ...segments, ...words].map((whole) => whole.replace(/[_']+|(?<!\d)-|-(?!\d)/g, ''))
  return [...wholes, ...pieces, ...humps, ...versions].filter(Boolean)
}

/** Makes a function from a text to its index terms, repeats included. It remembers the tokens it has seen. */
export function termsWith(stem: Stem): (text: string) => string[] {
  const seen = new Map<string, string[]>()
  return (text) => {
    const terms: string[] = []
    for (const token of tokenize(text)) {
      let known = seen.get(token)
      if (!known) {
        known = termsOfToken(token, stem)
        seen.set(token, known)
      }
      for (const term of known) terms.push(term)
    }
    return terms
  }
}

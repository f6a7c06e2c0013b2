import { stem } from 'porter2'

export interface Piece {
  /** Where it starts in the whole text. */
  at: number
  text: string
  isMatch: boolean
}

const UNSPACED = '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Thai}\\p{scx=Hangul}'
const isUnspaced = new RegExp(`^[${UNSPACED}]+$`, 'u')
const WORD = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`
const [EXCERPT, LEAD] = [360, 80]

function rootOf(word: string): string {
  return stem(word.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase())
}

/** A text in pieces, of which those that spell a term in any English form are matches. A long one is cut to its first. */
export function matchesIn(text: string, terms: string[]): Piece[] {
  const runs = terms.filter((term) => isUnspaced.test(term))
  const roots = new Set(terms.flatMap((term) => term.match(new RegExp(WORD, 'gu')) ?? []).map(rootOf))
  const pieces: Piece[] = []
  let [at, end] = [0, EXCERPT]
  for (const { 0: word, index } of text.matchAll(new RegExp([...runs, WORD].join('|'), 'gu'))) {
    if (pieces.length > 0 && index >= end) break
    if (!runs.includes(word) && !roots.has(rootOf(word))) continue
    if (pieces.length === 0 && index + LEAD > EXCERPT && text.length > EXCERPT) {
      at = index - LEAD + text.slice(index - LEAD, index).indexOf(' ') + 1
      end = at + EXCERPT
      pieces.push({ at: -2, text: '…', isMatch: false })
    }
    if (index > at) pieces.push({ at, text: text.slice(at, index), isMatch: false })
    pieces.push({ at: index, text: word, isMatch: true })
    at = index + word.length
  }
  if (at < text.length) pieces.push({ at, text: text.slice(at, end) + (end < text.length ? '…' : ''), isMatch: false })
  return pieces
}

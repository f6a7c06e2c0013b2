/** A stretch of a text, as offsets: `text.slice(start, end)`. */
export interface Span {
  start: number
  end: number
}

// A pattern, not Intl.Segmenter: it is many times faster, and cuts alike under every ICU version.
const BOUNDARY = /(?<=[^\s\d][.!?…؟।]["'”’)\]]?|\d\d[.!?])\s+(?!\p{Ll})|(?<=[。！？])|\n\s*/gu

/** What a character costs in an embedder's window: outside ASCII, one is often a token of its own. */
function cost(code: number): number {
  return code < 0x80 ? 1 : 3
}

/** A length that tracks tokens in any script: about four to a token. */
export function size(text: string, { start, end }: Span = { start: 0, end: text.length }): number {
  let total = 0
  for (let index = start; index < end; index++) total += cost(text.charCodeAt(index))
  return total
}

/** The sentences and lines of a text, in order. One that is larger than `limit` comes in pieces. */
export function sentences(text: string, limit: number): Span[] {
  const spans: Span[] = []
  let start = 0
  for (const boundary of text.matchAll(BOUNDARY)) {
    cut(text, { start, end: boundary.index }, limit, spans)
    start = boundary.index + boundary[0].length
  }
  cut(text, { start, end: text.length }, limit, spans)
  return spans.filter(({ start, end }) => text.slice(start, end).trim() !== '')
}

/** Joins neighbouring spans for as long as they stay within `limit`. */
export function merge(text: string, spans: readonly Span[], limit: number): Span[] {
  const merged: Span[] = []
  let used = 0
  for (const span of spans) {
    const last = merged.at(-1)
    const added = last ? size(text, { start: last.end, end: span.end }) : 0
    if (last && used + added <= limit) {
      last.end = span.end
      used += added
    } else {
      merged.push({ ...span })
      used = size(text, span)
    }
  }
  return merged
}

/** Cuts at a space where there is one, and never inside a surrogate pair. */
function cut(text: string, span: Span, limit: number, into: Span[]): void {
  let { start } = span
  let used = 0
  let space = -1
  for (let index = start; index < span.end; index++) {
    const code = text.charCodeAt(index)
    if (code === 0x20) space = index
    used += cost(code)
    if (used <= limit || (code >= 0xdc00 && code <= 0xdfff)) continue
    const end = space > start ? space : index
    into.push({ start, end })
    start = end
    used = size(text, { start, end: index + 1 })
  }
  if (start < span.end) into.push({ start, end: span.end })
}

import { merge, type Span, sentences } from '../text/sentences.js'

/** About 160 tokens of prose, which leaves dense text room in a window of 256. */
const PART_SIZE = 640

/** A text of more parts than this is a document or a log. */
const MANY_PARTS = 8

/**
 * The stretches of a text that get a vector each. Together they cover all of it. A long text tends to end on its
 * upshot, which the rest of its last part would drown, so that sentence gets a vector of its own as well.
 */
export function passageSpans(text: string): Span[] {
  const all = sentences(text, PART_SIZE)
  const parts = merge(text, all, PART_SIZE)
  const ending = all.at(-1)
  return ending && parts.length > MANY_PARTS && ending.start !== parts.at(-1)?.start ? [...parts, ending] : parts
}

export function passagesOf(text: string): string[] {
  const passages = passageSpans(text).map(({ start, end }) => text.slice(start, end).trim())
  return passages.length > 0 ? passages : [text]
}

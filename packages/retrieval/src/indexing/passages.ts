import { merge, type Span, sentences } from '../text/sentences.js'

/** About 160 tokens of prose, which leaves dense text room in a window of 256. */
const PART_SIZE = 640

/** The stretches of a text that get a vector each. Together they cover all of it. */
export function passageSpans(text: string): Span[] {
  return merge(text, sentences(text, PART_SIZE), PART_SIZE)
}

export function passagesOf(text: string): string[] {
  const passages = passageSpans(text).map(({ start, end }) => text.slice(start, end).trim())
  return passages.length > 0 ? passages : [text]
}

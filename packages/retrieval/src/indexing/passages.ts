import type { Memory } from '@cairn/core'
import { merge, sentences } from '../text/sentences.js'

/** About 160 tokens of prose, which leaves dense text room in a window of 256. */
const PART_SIZE = 640

/** The texts that get a vector each. Together they cover all of the memory. */
export function passagesOf({ text }: Memory): string[] {
  const parts = merge(text, sentences(text, PART_SIZE), PART_SIZE)
  return parts.length > 0 ? parts.map(({ start, end }) => text.slice(start, end).trim()) : [text]
}

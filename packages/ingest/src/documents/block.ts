import type { Json } from '@cairn/core'

/** A stretch of a document, with the white space that follows it. A document's blocks add up to its text. */
export interface Block {
  text: string
  /** It opens a section. A lower level is further out. */
  heading?: { level: number; name: string }
  /** It is code or a table's row, and is never cut. */
  whole?: boolean
  /** For a table's row: the rows that name its columns. */
  header?: string
  /** The line that it starts on, in a file that has lines. */
  line?: number
  page?: number
  /** What it links to. */
  links?: string[]
}

export interface Extracted {
  blocks: Block[]
  title?: string
  frontmatter?: Record<string, Json>
  /** Why a part of it could not be read. */
  warning?: { message: string; hint: string }
}

/** About 400 tokens of prose. Only a code block or a table's row makes a longer chunk. */
export const CHUNK_SIZE = 1800

export function lineEndsIn(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count += 1
  return count
}

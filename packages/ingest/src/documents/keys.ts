import { createHash } from 'node:crypto'
import type { Chunk } from '@cairn/core/internal'

/** Stored memories hold these keys, so a change to how they are made would import every document a second time. */
function digestOf(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest().toString('hex', 0, 10)
}

export function documentKey(source: string): string {
  return `document:${digestOf(source.normalize('NFC'))}`
}

/** A chunk is its words under their nearest heading, wherever in its document they move. */
export function chunkKey({ text, section = [] }: Chunk): string {
  return digestOf(section.at(-1) ?? '', text)
}

export function summaryKey(chunks: string[]): string {
  return `section:${digestOf(...chunks.toSorted())}`
}

import { CairnError } from '@cairn/core'

const BEGINNING = '0'
const HASH_LENGTH = 6
const POSITION = /^([^.]+)\.(\d{1,15})\.([0-9a-f]{6})$/

/** The last entry that a reader has of one chain. The start of its hash shows if history was replaced since. */
export interface Position {
  seq: number
  hash: string
}

/** By chain. One that is missing is read from its first entry. */
export type Cursor = Map<string, Position>

export function positionOf({ seq, hash }: Position): Position {
  return { seq, hash: hash.slice(0, HASH_LENGTH) }
}

export function isAt(position: Position | undefined, { seq, hash }: Position): boolean {
  return position ? position.seq === seq && hash.startsWith(position.hash) : seq === 0
}

export function formatCursor(cursor: Cursor): string {
  return [...cursor].map(([chain, { seq, hash }]) => `${chain}.${seq}.${hash}`).join('~') || BEGINNING
}

export function parseCursor(text: string): Cursor {
  const cursor: Cursor = new Map()
  for (const part of text === BEGINNING ? [] : text.split('~')) {
    const [, chain, seq, hash] = POSITION.exec(part) ?? []
    if (!chain || !hash) {
      const hint = 'Pass the last cursor that you were given, 0 for the beginning, or none for now.'
      throw new CairnError('INVALID_INPUT', 'That is not a cursor of events.', hint)
    }
    cursor.set(chain, { seq: Number(seq), hash })
  }
  return cursor
}

import { createHash } from 'node:crypto'
import { withoutPrivate } from './words.js'

/** Left out of a digest, which would otherwise confirm a guess at a password that was redacted from the text. */
const PASSWORDS = /:\/\/[^\s@]{1,256}@|(?:pass(?:word|wd|phrase)?|pwd)\W{1,24}\S+|basic +\S+/gi

/** Sixteen hex digits that stand for a text in its place, and say nothing of its passwords and private passages. */
export function digestOf(place: string[], text = ''): string {
  const identity = [...place, withoutPrivate(text).replace(PASSWORDS, '')]
  return createHash('sha256').update(JSON.stringify(identity)).digest().toString('hex', 0, 8)
}

/**
 * Gives the turns of one file keys that every import of it agrees on, even after lines were added or repaired.
 * Stored turns hold these keys, so a change to how they are made would import every file a second time.
 */
export class TurnKeys {
  private readonly occurrences = new Map<number, number>()

  constructor(private readonly stem: string) {}

  next(session: string, { speaker, text, at }: { speaker: string; text: string; at?: string }): string {
    // With no time, only the file tells Monday's "ok" from Tuesday's.
    const digest = digestOf([session, speaker, at ?? this.stem], text)
    const short = Number.parseInt(digest.slice(0, 12), 16)
    const occurrence = (this.occurrences.get(short) ?? 0) + 1
    this.occurrences.set(short, occurrence)
    return `${digest}-${occurrence}`
  }
}

import { createHash } from 'node:crypto'

/** Left out of the digest, which would otherwise confirm a guess at a password that was redacted from the text. */
const PASSWORDS = /:\/\/[^\s@]{1,256}@|(?:pass(?:word|wd|phrase)?|pwd)\W{1,24}\S+|basic +\S+/gi

/**
 * Gives the turns of one file keys that every import of it agrees on, even after lines were added or repaired.
 * Stored turns hold these keys, so a change to how they are made would import every file a second time.
 */
export class TurnKeys {
  private readonly occurrences = new Map<number, number>()

  constructor(private readonly stem: string) {}

  next(session: string, { speaker, text, at }: { speaker: string; text: string; at?: string }): string {
    // With no time, only the file tells Monday's "ok" from Tuesday's.
    const identity = [session, speaker, at ?? this.stem, text.replace(PASSWORDS, '')]
    const digest = createHash('sha256').update(JSON.stringify(identity)).digest()
    const short = digest.readUIntBE(0, 6)
    const occurrence = (this.occurrences.get(short) ?? 0) + 1
    this.occurrences.set(short, occurrence)
    return `${digest.toString('hex', 0, 8)}-${occurrence}`
  }
}

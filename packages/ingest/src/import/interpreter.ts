import { CairnError } from '@cairn/core'
import type { Format, Item, Origin, Reader } from '../formats/format.js'
import { formatOf } from '../formats/formats.js'
import { plain } from '../formats/plain.js'

/** How many values of no known format may come before the one that shows what a file is. */
const MAX_UNKNOWN = 100

export type Interpreted = { line: number; item: Item } | { line: number; error: CairnError }

/** Turns the values of one file into items. The first value that a format recognises decides for the file. */
export class Interpreter {
  format: Format | undefined
  private read: Reader
  private unknown: Interpreted[] = []

  constructor(private readonly origin: Origin) {
    this.read = plain.reader(origin)
  }

  *push(line: number, value: unknown): Iterable<Interpreted> {
    if (!this.format) {
      this.format = formatOf(value)
      if (this.format && this.format !== plain) {
        // What came before was the other program's own business, such as a header.
        this.unknown = []
        this.read = this.format.reader(this.origin)
      }
      if (this.format || this.unknown.length >= MAX_UNKNOWN) yield* this.end()
    }
    try {
      for (const item of this.read(value)) yield { line, item }
    } catch (cause) {
      const error = CairnError.from(cause)
      if (this.format) yield { line, error }
      else this.unknown.push({ line, error })
    }
  }

  /** Why each value of no known format is not a plain turn. */
  end(): Interpreted[] {
    return this.unknown.splice(0)
  }
}

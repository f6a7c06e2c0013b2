import type { Interpreter } from './interpreter.js'

const LF = 0x0a

/** Where to go on from in a log that has grown. */
export interface Bookmark {
  offset: number
  /** The line ends before that. */
  lines: number
  interpreter: Interpreter
}

/** Follows the bytes of a file as they are on disk, to tell where its last line starts. */
export class Position {
  private offset: number
  private lines: number
  private lastLine: number
  private bare: boolean

  constructor(from?: Bookmark) {
    this.offset = this.lastLine = from?.offset ?? 0
    this.lines = from?.lines ?? 0
    this.bare = from !== undefined
  }

  pass(chunk: Buffer): void {
    if (this.offset === 0) this.bare = chunk.toString('latin1', 0, 2) === '{"'
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, end + 1)) {
      this.lines += 1
      this.lastLine = this.offset + end + 1
    }
    this.offset += chunk.length
  }

  /** There is none in a file that is packed, or in another layout than JSON Lines, or that may be rewritten. */
  bookmark(interpreter: Interpreter, halfWritten: boolean): Bookmark | undefined {
    if (!this.bare || !interpreter.format?.log) return undefined
    return { offset: halfWritten ? this.lastLine : this.offset, lines: this.lines, interpreter }
  }
}

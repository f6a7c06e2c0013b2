const [LF, CR, TAB, SPACE, QUOTE, BACKSLASH, COMMA, SLASH, BACKTICK] = Buffer.from('\n\r\t "\\,/`')
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Buffer.from('{}[]')

/** The bytes of what should be one JSON value. Past the limit only its size is kept. */
export interface Piece {
  line: number
  size: number
  bytes?: Buffer
}

/** Cuts a stream into lines, which end in LF, CRLF or CR. */
export class LineSplitter {
  protected line = 1
  /** The line on which the piece being gathered starts, if there is one. */
  protected startedOn: number | undefined
  private parts: Buffer[] = []
  private size = 0
  private afterCr = false
  private chunk: Buffer = Buffer.alloc(0)
  private from = 0
  private ready: Piece[] = []

  constructor(private readonly maxBytes: number) {}

  /** Returns the pieces that this chunk completes. */
  push(chunk: Buffer): Piece[] {
    this.chunk = chunk
    this.from = 0
    for (let index = 0; index < chunk.length; index++) {
      if (this.startedOn !== undefined && !this.afterCr) index = this.nextOfNote(chunk, index)
      const byte = chunk[index]
      if (byte !== LF && byte !== CR) this.onByte(byte, index)
      else if (byte === CR || !this.afterCr) {
        this.onLineEnd(index)
        this.line += 1
      }
      this.afterCr = byte === CR
    }
    if (this.startedOn !== undefined) this.gather(chunk.length)
    return this.ready.splice(0)
  }

  /** Returns what is left at the end of the stream. */
  end(): Piece[] {
    this.finish(this.from)
    return this.ready
  }

  /** Whether the stream, if it ended here, would have ended early. */
  get unclosed(): boolean {
    return false
  }

  /** Within a piece, where the next byte is that could change anything, or else the chunk's last. */
  protected nextOfNote(chunk: Buffer, from: number): number {
    let index = from
    while (index < chunk.length - 1 && chunk[index] !== LF && chunk[index] !== CR) index++
    return index
  }

  protected onByte(_byte: number | undefined, index: number): void {
    if (this.startedOn === undefined) this.start(index)
  }

  protected onLineEnd(index: number): void {
    this.finish(index)
  }

  protected start(index: number): void {
    this.startedOn = this.line
    this.from = index
  }

  protected finish(index: number): void {
    if (this.startedOn === undefined) return
    this.gather(index)
    const bytes = this.size > this.maxBytes ? undefined : Buffer.concat(this.parts)
    this.ready.push({ line: this.startedOn, size: this.size, bytes })
    this.startedOn = undefined
    this.parts = []
    this.size = 0
  }

  private gather(end: number): void {
    this.size += end - this.from
    if (this.size > this.maxBytes) this.parts = []
    else this.parts.push(this.chunk.subarray(this.from, end))
    this.from = end
  }
}

/** Cuts a JSON array, or a row of indented objects, into its values. It does not parse them, so a bad one costs only itself. */
export class ValueSplitter extends LineSplitter {
  private inArray = false
  private inString = false
  private inRemark = false
  private escaped = false
  private depth = 0
  private indent = 0
  private indenting = true
  private startIndent = 0
  private indented = false

  /** With `wrapped`, the values are those of the arrays in an object, whose other fields are passed over. */
  constructor(
    maxBytes: number,
    private readonly wrapped = false,
  ) {
    super(maxBytes)
  }

  override get unclosed(): boolean {
    return this.inArray
  }

  protected override nextOfNote(chunk: Buffer, from: number): number {
    if (!this.inString || this.escaped) return from
    for (let index = from; index < chunk.length; index++) {
      const byte = chunk[index]
      if (byte === QUOTE || byte === BACKSLASH || byte === LF || byte === CR) return index
    }
    return chunk.length - 1
  }

  protected override onByte(byte: number | undefined, index: number): void {
    const blank = byte === SPACE || byte === TAB
    if (this.indenting && blank) this.indent += 1
    // An object that opens no further in than the one being read is the next one: that one was never closed.
    const outdented = this.indenting && this.indent <= this.startIndent
    if (outdented && byte === OPEN_BRACE && (this.indented || this.depth === 1)) this.finish(index)
    this.indented ||= this.indenting && !outdented && !blank
    this.indenting &&= blank
    if (blank && !this.escaped) return
    if (this.startedOn === undefined) this.between(byte, index)
    if (this.startedOn !== undefined && !this.inRemark) this.within(byte, index)
  }

  protected override onLineEnd(index: number): void {
    if (this.depth === 0) this.finish(index)
    this.inString = this.escaped = false
    this.indenting = true
    this.indent = 0
  }

  private between(byte: number | undefined, index: number): void {
    if (this.wrapped && !this.inArray) this.inArray = !this.quoted(byte) && byte === OPEN_BRACKET
    else if (byte === CLOSE_BRACKET) this.inArray = false
    else if (byte === OPEN_BRACKET && !this.inArray) this.inArray = true
    else if (byte !== COMMA) {
      this.start(index)
      this.startIndent = this.indent
      this.inRemark = byte === SLASH || byte === BACKTICK
      this.indented = false
      this.depth = 0
    }
  }

  /** Follows strings, and says whether this byte is part of one. */
  private quoted(byte: number | undefined): boolean {
    if (this.escaped) this.escaped = false
    else if (byte === QUOTE) this.inString = !this.inString
    else if (this.inString) this.escaped = byte === BACKSLASH
    else return false
    return true
  }

  private within(byte: number | undefined, index: number): void {
    if (this.quoted(byte)) return
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) this.depth += 1
    else if (this.depth === 0 && (byte === COMMA || byte === CLOSE_BRACKET)) {
      this.finish(index)
      this.between(byte, index)
    } else if (this.depth > 0 && (byte === CLOSE_BRACE || byte === CLOSE_BRACKET)) {
      this.depth -= 1
      if (this.depth === 0) this.finish(index + 1)
    }
  }
}

/** Cuts a table into rows: a line end inside a quoted cell is part of the cell. */
export class RowSplitter extends LineSplitter {
  private state: 'start' | 'bare' | 'quoted' | 'closed' = 'start'

  constructor(
    maxBytes: number,
    private readonly delimiter: number,
  ) {
    super(maxBytes)
  }

  protected override nextOfNote(_chunk: Buffer, from: number): number {
    return from
  }

  protected override onByte(byte: number | undefined, index: number): void {
    super.onByte(byte, index)
    if (this.state === 'quoted') this.state = byte === QUOTE ? 'closed' : 'quoted'
    else if (byte === this.delimiter) this.state = 'start'
    else if (byte === QUOTE && this.state !== 'bare') this.state = 'quoted'
    else if (byte !== SPACE || this.state !== 'start') this.state = 'bare'
  }

  protected override onLineEnd(index: number): void {
    if (this.state === 'quoted') return
    this.state = 'start'
    this.finish(index)
  }
}

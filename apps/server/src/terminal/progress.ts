import { printableLine } from './printable.js'

interface Stream {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
const CLEAR_LINE = '\r\x1b[2K'
const TICK_MS = 100
const QUIET_TICKS = 5
const TICKS_PER_LOG_LINE = 50

/** Says what is going on once work takes long: one redrawn line on a terminal, a line every five seconds in a log. */
export class Progress {
  readonly #timer = setInterval(() => this.#tick(), TICK_MS).unref()
  readonly #started = Date.now()
  #ticks = 0
  #aside = ''
  #paused = false
  #drawn = false
  #onShown?: () => void

  constructor(
    private status: string,
    private readonly stream: Stream = process.stderr,
  ) {}

  update(status: string): void {
    this.status = status
  }

  aside(text: string): void {
    this.#aside = `, ${text}`
  }

  pause(paused: boolean): void {
    this.#paused = paused
    this.#clear()
  }

  /** Puts off `prepare` until the work turns out to be long. */
  whenShown(prepare: () => void): void {
    this.#onShown = prepare
  }

  end(): void {
    clearInterval(this.#timer)
    this.#clear()
  }

  #tick(): void {
    if (++this.#ticks < QUIET_TICKS || this.#paused) return
    this.#onShown?.()
    this.#onShown = undefined
    const seconds = Math.round((Date.now() - this.#started) / 1000)
    const line = printableLine(`${this.status} (${seconds} s${this.#aside})`)
    if (this.stream.isTTY && process.env.TERM !== 'dumb') {
      // A line that wraps could not be drawn over.
      const fitted = `${FRAMES[this.#ticks % FRAMES.length]} ${line}`.slice(0, (this.stream.columns || 80) - 1)
      this.stream.write(CLEAR_LINE + fitted)
      this.#drawn = true
    } else if (this.#ticks % TICKS_PER_LOG_LINE === 0) {
      this.stream.write(`${line}\n`)
    }
  }

  #clear(): void {
    if (this.#drawn) this.stream.write(CLEAR_LINE)
    this.#drawn = false
  }
}

import { printableText } from './printable.js'

/** Prints the `text` of an operation's output as its pieces come. */
export class LiveText {
  private started = false

  /** `onStart` clears whatever stands on the line. */
  write(piece: unknown, onStart: () => void): void {
    const { text } = Object(piece)
    if (typeof text !== 'string') return
    if (!this.started) onStart()
    this.started = true
    process.stdout.write(printableText(text))
  }

  readonly end = (): void => {
    if (this.started) process.stdout.write('\n')
  }

  /** The output, less what has been printed of it. */
  rest<Output extends object>(output: Output): Output {
    return this.started ? { ...output, text: '' } : output
  }
}

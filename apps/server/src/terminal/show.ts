import { printable } from './printable.js'
import { type Style, styleFor } from './style.js'

export interface Page extends Style {
  /** Where lines wrap. In a pipe they do not. */
  width: number
  /** Adds a remark on stderr, so that it stays out of what is piped on. */
  note(text: string): void
}

/** Writes an output for a person. Its strings have been made printable, so a view cannot forget to. */
export type View<Output> = (output: Output, page: Page) => string

const WIDEST = 110

export function show<Output>(output: Output, view: View<Output>): void {
  const { stdout, stderr } = process
  const notes: string[] = []
  const width = stdout.isTTY ? Math.min(stdout.columns || 80, WIDEST) : Number.POSITIVE_INFINITY
  const text = view(printable(output), { ...styleFor(stdout), width, note: (note) => notes.push(note) })
  if (text) stdout.write(`${text}\n`)
  for (const note of notes) stderr.write(`${styleFor(stderr).yellow(note)}\n`)
}

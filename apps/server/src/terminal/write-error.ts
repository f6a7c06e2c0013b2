import { CairnError } from '@cairn/core/internal/errors'
import { printableLine } from './printable.js'
import { styleFor } from './style.js'

export function writeError(thrown: unknown): void {
  const { code, message, hint } = CairnError.from(thrown)
  const { red, bold } = styleFor(process.stderr)
  process.stderr.write(`${red(bold(code))}: ${printableLine(message)}\n${printableLine(hint)}\n`)
}

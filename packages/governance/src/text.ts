// For a program that holds text outside Cairn for a while. It loads no schema.
import { withoutInjected } from './injected.js'
import { hasPublicText, withoutPrivate } from './private.js'
import { redact } from './secrets/redact.js'

export { withoutInjected } from './injected.js'
export { withoutPrivate } from './private.js'

/** A turn's text as `capture` stores it, or nothing if none of it would be. Screening it again changes nothing. */
export function screenTurn(text: string): string | undefined {
  const isEmpty = !hasPublicText(withoutInjected(text))
  return isEmpty ? undefined : redact(withoutInjected(withoutPrivate(text)))
}

import { createHash } from 'node:crypto'
import { findAssignments, findPasswordSettings, kindOfField } from './assignments.js'
import { findAuthorizations, findUrlPasswords, findWebhooks } from './http.js'
import { findPemKeys, findPuttyKeys } from './private-keys.js'
import type { Finder, Secret } from './secret.js'
import { findTokens } from './tokens.js'

/** Of two that find the same place, the earlier one names it. */
const finders: Finder[] = [
  findPemKeys,
  findPuttyKeys,
  findTokens,
  findUrlPasswords,
  findWebhooks,
  findAuthorizations,
  findPasswordSettings,
  findAssignments,
]

/** No finder matches less than `://:p@h`. */
const SHORTEST = 7

/** Replaces each secret with `[redacted:KIND]`. The same text always gives the same result. */
export function redact(text: string): string {
  return replaceSecrets(text, (kind) => kind)
}

/** As `redact`, for a value whose field's name may give it away: `{ "password": "…" }`. */
export function redactField(name: string, value: string): string {
  const redacted = redact(value)
  const kind = redacted === value && kindOfField(name, value)
  return kind ? `[redacted:${kind}]` : redacted
}

/** As `redact`, but different tokens leave different markers. A password leaves no digest: it could be guessed from one. */
export function redactName(name: string): string {
  return replaceSecrets(name, (kind, secret) =>
    kind === 'password' ? kind : `${kind}#${createHash('sha256').update(secret).digest('hex').slice(0, 16)}`,
  )
}

function replaceSecrets(text: string, label: (kind: string, secret: string) => string): string {
  if (text.length < SHORTEST) return text
  const secrets = finders.flatMap((find) => find(text))
  return replaceFound(text, secrets, (kind, secret) => `[redacted:${label(kind, secret)}]`)
}

export function replaceFound(text: string, found: Secret[], marker: (kind: string, secret: string) => string): string {
  let result = ''
  let position = 0
  for (const { kind, start, end } of found.toSorted((a, b) => a.start - b.start)) {
    // One that overlaps the one before goes under the same marker.
    if (start >= position) result += text.slice(position, start) + marker(kind, text.slice(start, end))
    position = Math.max(position, end)
  }
  return result + text.slice(position)
}

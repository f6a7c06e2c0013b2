import { withoutInjected, withoutPrivate } from '@cairn/governance/internal/text'

/** A client's note to the model. */
const REMINDER = /<system-reminder>.*?<\/system-reminder>/gs

const CREDENTIAL_HEADERS = ['authorization', 'x-api-key', 'api-key']
/** Local servers take any word for a key, and hiding `ollama` wherever it is said would help nobody. */
const SHORTEST_SECRET = 12

/** What may be kept of a text. A recalled memory that was recorded again would become its own evidence. */
export function recordable(text: string, secrets: string[] = []): string {
  const own = withoutInjected(text.replace(REMINDER, ''))
  const said = /\S/.test(withoutPrivate(own, '')) ? withoutPrivate(own) : ''
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '[redacted]'), said)
}

/** The credentials of a call, which may be in no format that redaction knows. */
export function secretsOf(header: (name: string) => unknown): string[] {
  const values = CREDENTIAL_HEADERS.map((name) => String(header(name) ?? '').replace(/^\S+ +/, ''))
  return values.filter((value) => value.length >= SHORTEST_SECRET)
}

/** A pack of ours, a client's note to the model, and what the user marked as private. Each may have been cut off. */
const NOT_SAID = [
  /<memories note=.*?(?:<\/memories>|$)/gs,
  /<system-reminder>.*?<\/system-reminder>/gs,
  /<private>.*?(?:<\/private>|$)/gis,
]

const CREDENTIAL_HEADERS = ['authorization', 'x-api-key', 'api-key']
/** Local servers take any word for a key, and hiding `ollama` wherever it is said would help nobody. */
const SHORTEST_SECRET = 12

/** What may be kept of a text. A recalled memory that was recorded again would become its own evidence. */
export function recordable(text: string, secrets: string[] = []): string {
  const said = NOT_SAID.reduce((rest, pattern) => rest.replace(pattern, ''), text)
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '[redacted]'), said)
}

/** The credentials of a call, which may be in no format that redaction knows. */
export function secretsOf(header: (name: string) => unknown): string[] {
  const values = CREDENTIAL_HEADERS.map((name) => String(header(name) ?? '').replace(/^\S+ +/, ''))
  return values.filter((value) => value.length >= SHORTEST_SECRET)
}

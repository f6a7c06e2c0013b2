// Control characters move the cursor or start escape sequences; the others break or reorder a line.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** One line that cannot drive a terminal. What was unsafe stays visible, as an escape. */
export function printableLine(text: string): string {
  return text.replace(UNSAFE, spellOut)
}

/** As `printableLine`, but line breaks and tabs are kept. */
export function printableText(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNSAFE, (found) => ('\n\t'.includes(found) ? found : spellOut(found)))
}

/** A JSON value with every string and key made printable. Only a field called `text` keeps its line breaks. */
export function printable<Value>(value: Value, field?: string): Value {
  if (typeof value === 'string') return (field === 'text' ? printableText(value) : printableLine(value)) as Value
  if (Array.isArray(value)) return value.map((item) => printable(item)) as Value
  if (typeof value !== 'object' || value === null) return value
  const fields = Object.entries(value).map(([key, item]) => [printableLine(key), printable(item, key)])
  return Object.fromEntries(fields)
}

/** JSON that parses to the very same value, and is safe on a terminal too. */
export function toJson(value: unknown): string {
  return printableLine(JSON.stringify(value))
}

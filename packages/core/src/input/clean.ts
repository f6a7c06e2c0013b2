import { CairnError } from '../errors.js'

const MAX_DEPTH = 256

/** Drops NUL, which Postgres cannot store, and replaces half a surrogate pair, which has no UTF-8 form. */
export function cleanText(text: string): string {
  return text.toWellFormed().replaceAll('\0', '')
}

/** Copies an input with every string cleaned, dates as ISO 8601, and no `undefined` field: as a wire would carry it. */
export function clean(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return cleanText(value)
  if (typeof value !== 'object' || value === null) return value
  if (depth > MAX_DEPTH) {
    const message = `The input refers to itself, or is nested far past the limit metadataDepth.`
    throw new CairnError('LIMIT_EXCEEDED', message, 'Flatten it to plain JSON. Nothing was written.')
  }
  if (Array.isArray(value)) return Array.from(value, (item) => clean(item ?? null, depth + 1))
  if (value instanceof Date) return value.toJSON() ?? String(value)
  if (Symbol.iterator in value) return value
  const fields = Object.entries(value).filter(([, item]) => item !== undefined)
  return Object.fromEntries(fields.map(([name, item]) => [cleanText(name), clean(item, depth + 1)]))
}

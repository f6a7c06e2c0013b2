/** Other programs' formats change without notice, so a field of the wrong type reads as an absent one. */
export type Fields = Record<string, unknown>

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : {}
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : ''
}

/** An id or a name, which may be written as a whole number. A larger number has lost digits in parsing. */
export function nameOf(value: unknown): string | undefined {
  if (Number.isSafeInteger(value)) return String(value)
  return textOf(value).trim().normalize('NFC') || undefined
}

/** From 1973 to 5138, Unix seconds and milliseconds cannot be taken for each other. */
export function fromUnixTime(time: number): string | undefined {
  return time >= 1e8 && time < 1e14 ? new Date(time < 1e11 ? time * 1000 : time).toISOString() : undefined
}

/** An ISO 8601 time, which is UTC if it has no offset, or a Unix time. */
export function instantOf(value: unknown): string | undefined {
  if (typeof value === 'number' || /^[\d.]+$/.test(textOf(value))) return fromUnixTime(Number(value))
  const [, day, clock = '00:00', zone = 'Z'] =
    /^([1-9]\d{3}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[+-]\d\d:?\d\d)?)?$/.exec(textOf(value)) ?? []
  return day && (new Date(`${day}T${clock}${zone}`).toJSON() ?? undefined)
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

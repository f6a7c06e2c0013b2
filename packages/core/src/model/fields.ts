import { z } from 'zod'
import { parseSelector, scopeProblem } from './scope.js'

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

const ISO_8601 = /^(\d{4}-\d{2}-\d{2})(?:[T ](\d{2}:\d{2}(?::\d{2}(?:[.,]\d+)?)?) ?(Z|[+-]\d{2}(?::?\d{2})?)?)?$/i

/** Reads an ISO 8601 date or time. One with no offset is UTC, so that no result depends on a machine's zone. */
export function toInstant(value: string): string | undefined {
  const [, day, clock = '00:00', zone = 'Z'] = ISO_8601.exec(value.trim()) ?? []
  if (!day) return undefined
  // Date would roll 30 February over into March.
  if (new Date(day).toJSON()?.slice(0, 10) !== day) return undefined
  const offset = zone.toUpperCase().replace(/^([+-]\d{2}):?(\d{2})?$/, (_, h, m) => `${h}:${m ?? '00'}`)
  const instant: string | null = new Date(`${day}T${clock.replace(',', '.')}${offset}`).toJSON()
  return instant && /^(?!0000)\d{4}-/.test(instant) ? instant : undefined
}

export const time = z.string().transform((value, context) => {
  const instant = toInstant(value)
  if (!instant) context.addIssue({ code: 'custom', message: 'must be an ISO 8601 time, such as 2025-03-01T09:30:00Z' })
  return instant ?? z.NEVER
})

export const timeZone = z.string().refine((name) => {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: name }))
  } catch {
    return false
  }
}, 'must be an IANA time zone, such as Europe/Lisbon')

/** What a field names. Access is checked on every field of an input that has one of these, whatever it is called. */
export const names = z.registry<{ a: 'scope' | 'tenant' | 'memory' }>()

function scopeField(pathOf: (value: string) => string): z.ZodString {
  return z
    .string()
    .normalize('NFC')
    .superRefine((value, context) => {
      const problem = scopeProblem(pathOf(value))
      if (problem) context.addIssue({ code: 'custom', message: problem, params: { code: 'INVALID_SCOPE' } })
    })
}

export const scopePath = scopeField((value) => value).register(names, { a: 'scope' })
export const scopeSelector = scopeField((value) => parseSelector(value).path).register(names, { a: 'scope' })
/** A tenant whose name has been erased goes by a star and a hash, which no scope can begin with. */
export const tenantName = scopeField((value) => value.replace(/^\*(?=[\da-f]{32}$)/, ''))
  .refine((name) => !name.includes('/'), "must be only a scope's first segment")
  .register(names, { a: 'tenant' })

/** A subtree, spelt with or without its `/**`, or `**` for every tenant. */
export const subtree = scopeField((value) => (value === '**' ? 'all' : parseSelector(value).path))
  .overwrite((value) => parseSelector(value).path)
  .register(names, { a: 'scope' })

export const text = z.string().refine((value) => /\S/.test(value), 'must not be empty')

/** A short name: a key, a tag, a speaker, a session. */
export const label = text.max(1024)

export const kind = z.string().regex(/^[a-z][a-z0-9_-]{0,63}$/, 'must be a lower-case word, such as fact')

export const id = text.max(128).register(names, { a: 'memory' })

export const path = text.max(4096)

function isJson(value: unknown): value is Json {
  if (typeof value === 'number') return Number.isFinite(value)
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean'
  if (value === null) return true
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) && Object.values(value).every(isJson)
  )
}

// z.json() would do, but its JSON Schema is recursive, which some model providers refuse in a tool.
const json = z.unknown().refine(isJson, 'must be plain JSON') as z.ZodType<Json, unknown>

export const metadata = z.record(z.string(), json)
export const tags = z.array(label).max(256)
export const importance = z.number().min(0).max(1)

export const requestId = z
  .string()
  .min(1)
  .max(256)
  .optional()
  .describe('Repeating a write with the same id does not apply it twice')

export function oneOrMany<T extends z.ZodType>(item: T): z.ZodUnion<[T, z.ZodArray<T>]> {
  return z.union([item, z.array(item).min(1)])
}

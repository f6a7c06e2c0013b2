import type { PersonalType } from '@cairn/core/internal'
import { replaceFound } from '../secrets/redact.js'
import type { Finder, Secret } from '../secrets/secret.js'
import { findEmails } from './email.js'
import { findBankNumbers, findCards } from './payment.js'
import { findPhones } from './phone.js'

/** Of two that find the same place, the earlier one names it. */
const finders: Record<PersonalType, Finder> = {
  email: findEmails,
  bank: findBankNumbers,
  card: findCards,
  phone: findPhones,
}

export const ALL_TYPES = Object.keys(finders) as PersonalType[]

/** Most text has no run of six digits, and is passed over at the cost of this one search. */
const HAS_NUMBER = /\d(?:[\p{Zs}().‑–-]{0,2}\d){5}/u

/** The fields that say where a memory is and who did what, and those that hold nothing that anyone said. */
const PASSED_OVER = new Set(
  `id scope author by privateTo principal at recordedAt validTo expiresAt hash cursor requestId
  sources data parents why`.split(/\s+/),
)

/** `name` is that of the text's field, which can say what a number is: `{ "phone": "5550100" }`. */
export function findPersonal(text: string, types: readonly string[], name = ''): Secret[] {
  const wanted = ALL_TYPES.filter((type) => types.includes(type))
  const hasNumber = HAS_NUMBER.test(text)
  const lead = hasNumber && name && name !== 'text' ? `${name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')}: ` : ''
  return wanted
    .filter((type) => (type === 'email' ? text.includes('@') : hasNumber))
    .flatMap((type) => finders[type](lead + text))
    .filter(({ start }) => start >= lead.length)
    .map(({ kind, start, end }) => ({ kind, start: start - lead.length, end: end - lead.length }))
}

/** Gets a text, the name of its field, and the scope of the nearest object around it that has one. */
type Rewrite = (text: string, name: string, scope: string | undefined) => string

/** A copy of some JSON with its texts rewritten. In metadata, which is the user's, that is every key and number too. */
export function rewritten<Value>(value: Value, rewrite: Rewrite, outerScope?: string): Value {
  function visit(part: unknown, name: string, scope: string | undefined, isUsers: boolean): unknown {
    if (typeof part === 'string') return rewrite(part, name, scope)
    if (typeof part === 'number' && isUsers) {
      const text = rewrite(String(part), name, scope)
      return text === String(part) ? part : text
    }
    if (Array.isArray(part)) return part.map((item) => visit(item, name, scope, isUsers))
    if (typeof part !== 'object' || part === null || Object.getPrototypeOf(part) !== Object.prototype) return part
    const own = !isUsers && 'scope' in part && typeof part.scope === 'string' ? part.scope : scope
    return Object.fromEntries(
      Object.entries(part).map(([key, field]) => {
        if (isUsers) return [rewrite(key, '', own), visit(field, key, own, true)]
        return [key, PASSED_OVER.has(key) ? field : visit(field, key, own, key === 'metadata')]
      }),
    )
  }
  return visit(value, '', outerScope, false) as Value
}

/** Which of some types occur in some JSON. */
export function typesIn(value: unknown, types: readonly string[] = ALL_TYPES): PersonalType[] {
  const found = new Set<string>()
  rewritten(value, (text, name) => {
    for (const { kind } of findPersonal(text, types, name)) found.add(kind)
    return text
  })
  return ALL_TYPES.filter((type) => found.has(type))
}

export function hiddenIn(text: string, types: readonly string[], how: 'masked' | 'redacted', name?: string): string {
  return replaceFound(text, findPersonal(text, types, name), (kind) => `[${how}:${kind}]`)
}

export function hidden<Value>(value: Value, types: readonly string[], how: 'masked' | 'redacted'): Value {
  return rewritten(value, (text, name) => hiddenIn(text, types, how, name))
}

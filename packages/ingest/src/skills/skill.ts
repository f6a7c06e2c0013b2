import { foldName, type Json, type Memory, type Skill } from '@cairn/core/internal'
import { z } from 'zod'
import { firstLineOf } from '../wiki/page.js'

/** The limits of a `SKILL.md`. */
const LONGEST_NAME = 64
const LONGEST_DESCRIPTION = 1024

const parameter = z.object({
  name: z.string().regex(/^\p{L}[\p{L}\p{N}_-]{0,63}$/u),
  description: z.string().nullish(),
  required: z.boolean().nullish(),
  default: z.union([z.string(), z.number(), z.boolean()]).nullish(),
})

const MISDECLARED =
  'Its parameters must be distinct names of one word, each with at most a description, a default and required.'

/** A claim of the kind `skill` is a template once it has a name. Without one it is know-how for recall to find. */
export function skillOf({ id, scope, key, title, text, metadata = {} }: Memory): Skill | undefined {
  // A key with a colon is a program's.
  const given = [metadata.name, title, key?.includes(':') ? undefined : key].find((name) => typeof name === 'string')
  const name = slugOf(given ?? '')
  if (!name) return undefined
  const own = typeof metadata.description === 'string' && metadata.description.trim()
  const description = [...(own || firstLineOf(text))].slice(0, LONGEST_DESCRIPTION).join('')
  const parameters = parametersOf(metadata.parameters)
  return {
    id,
    scope,
    name,
    description,
    parameters: parameters ?? [],
    text,
    ...(!parameters && { problem: MISDECLARED }),
  }
}

export function slugOf(name: string): string {
  const words = foldName(name).match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return [...words.join('-')].slice(0, LONGEST_NAME).join('').replace(/-$/, '')
}

/** From a list of names or of objects, a line of names, or a map from each name to its description or object. */
function parametersOf(declared: Json = null): Skill['parameters'] | undefined {
  const details = (value: Json): Json => (typeof value === 'object' ? value : { description: String(value) })
  const listed = typeof declared === 'string' ? (declared.match(/[^\s,]+/g) ?? []) : (declared ?? [])
  if (typeof listed !== 'object') return undefined
  const objects = Array.isArray(listed)
    ? listed.map((item) => (typeof item === 'string' ? { name: item } : item))
    : Object.entries(listed).map(([name, value]) => ({ ...Object(details(value)), name }))
  const { data } = z.array(parameter).safeParse(objects)
  if (!data || new Set(data.map(({ name }) => name)).size < data.length) return undefined
  return data.map(({ name, description, required, default: usual = null }) => ({
    name,
    ...(description && { description }),
    required: usual === null && required !== false,
    ...(usual !== null && { default: String(usual) }),
  }))
}

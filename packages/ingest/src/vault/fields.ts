import { createHash } from 'node:crypto'
import { type Json, type Memory, VAULT_PATH } from '@cairn/core/internal'
import { isSafePath, stemOf } from './names.js'

/** What a file and a memory both have, in a form that compares: the keys of the frontmatter, the text and the path. */
export type Fields = Map<string, Json>

/** A digest of each field, which tells that it changed without holding it. */
export type Prints = Map<string, string>

// No stored key holds a NUL.
export const TEXT = '\0text'
export const PATH = '\0path'

/** The keys of the frontmatter that Cairn writes for itself. */
export const ID_KEY = 'cairn-id'
export const LINKS_KEY = 'cairn-links'
export const CONFLICT_KEY = 'cairn-conflict'
const RESERVED = [VAULT_PATH, ID_KEY, LINKS_KEY, CONFLICT_KEY]

const isLabel = (value: Json): boolean => typeof value === 'string' && /\S/.test(value) && value.length <= 1024

/** The keys that are a memory's own fields, if their value fits. With any other, such a key is the user's. */
const properties = {
  kind: (value: Json) => typeof value === 'string' && /^[a-z][a-z0-9_-]{0,63}$/.test(value),
  title: isLabel,
  tags: (value: Json) => Array.isArray(value) && value.length <= 256 && value.every(isLabel),
  pinned: (value: Json) => value === true,
  importance: (value: Json) => typeof value === 'number' && value >= 0 && value <= 1,
}

export function isProperty(name: string): name is keyof typeof properties {
  return Object.hasOwn(properties, name)
}

export function fitsProperty(name: string, value: Json | undefined): boolean {
  return value !== undefined && isProperty(name) && properties[name](value)
}

/** A memory must have words, so the text of a note that is all frontmatter is its title. */
export function fieldsOfFile(path: string, frontmatter: Record<string, Json>, body: string): Fields {
  const fields = plain(frontmatter)
  return fields.set(TEXT, trimmed(body) || titleOf(fields, path)).set(PATH, path)
}

/** `path` is where its file is, for a memory that does not say. A title that the file's name gives is no field. */
export function fieldsOfMemory(memory: Memory, path: string): Fields {
  const { kind, title, tags, pinned, importance, metadata, text } = memory
  const own = pathOf(memory)
  const set = plain({ kind, title: title === stemOf(own ?? path) ? undefined : title, tags, pinned, importance })
  // Twice, so that the properties come first in a new file and still win over metadata of the same name.
  const fields = new Map([...set, ...plain(metadata ?? {}), ...set]).set(TEXT, trimmed(text))
  return own === undefined ? fields : fields.set(PATH, own)
}

/** Any writer can set a memory's metadata, so a path that a file of the vault could not have counts as none. */
export function pathOf({ metadata }: Memory): string | undefined {
  const path = metadata?.[VAULT_PATH]
  return typeof path === 'string' && isSafePath(path) ? path : undefined
}

export function titleOf(fields: Fields, path: string): string {
  return fitsProperty('title', fields.get('title')) ? String(fields.get('title')) : stemOf(path)
}

export function printsOf(fields: Fields): Prints {
  return new Map([...fields].map(([name, value]) => [name, printOf(value)]))
}

export function printOf(value: Json): string {
  const sorted = (_: string, item: Json): Json =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item
  return digestOf(JSON.stringify(value, sorted))
}

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url').slice(0, 16)
}

/** The names of the fields in which two sets of prints differ. */
export function differences(a: Prints, b: Prints): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => a.get(name) !== b.get(name))
}

/** One spelling for each property, and none for its default. */
function plain(keys: Record<string, Json | undefined>): Fields {
  const fields: Fields = new Map()
  for (const [name, given] of Object.entries(keys)) {
    const value = given === undefined ? given : spelt(name, given)
    const isDefault = (name === 'kind' && value === 'note') || (name === 'pinned' && value === false)
    if (value !== undefined && !isDefault && !RESERVED.includes(name)) fields.set(name, value)
  }
  return fields
}

/** YAML takes `title: 1984` for a number, and `pinned: yes` for text. */
function spelt(name: string, value: Json): Json | undefined {
  if (name === 'tags') return tagsOf(value)
  if (name === 'title' && Number.isSafeInteger(value)) return String(value)
  return name === 'pinned' && typeof value === 'string' && /^(?:yes|true)$/i.test(value) ? true : value
}

/** People write tags as a list or as one line, with or without their `#`. */
function tagsOf(value: Json): Json | undefined {
  const items = typeof value === 'string' ? value.split(value.includes(',') ? ',' : /\s+/) : [value].flat()
  if (items.some((item) => item !== null && typeof item === 'object')) return value
  const tags = items.flatMap(
    (item) =>
      String(item ?? '')
        .trim()
        .replace(/^#/, '') || [],
  )
  return tags.length > 0 ? [...new Set(tags)] : undefined
}

/** The first line keeps its indent, which may make it code. */
function trimmed(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*\n/, '')
    .trimEnd()
}

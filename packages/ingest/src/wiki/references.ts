import type { Memory } from '@cairn/core'
import { linksIn } from '../markdown/links.js'
import { listOf, namesIn, proseOf } from './page.js'

/** How each type of link reads from its other end. */
export const inverses = {
  affects: 'affected_by',
  implements: 'implemented_by',
  supersedes: 'superseded_by',
  depends_on: 'needed_by',
  mentions: 'mentioned_by',
} as const

export type LinkType = keyof typeof inverses

/** What a page says of something else. `inward` is for "superseded by", where the link starts at the other. */
export interface Reference {
  type: LinkType
  inward?: boolean
  /** A record's number, a name, or a path. */
  target: string
}

/** By a key of the frontmatter or the words that open a line, without their spaces and signs. */
const VERBS = new Map<string, Omit<Reference, 'target'>>([
  ['affects', { type: 'affects' }],
  ['implements', { type: 'implements' }],
  ['implementedby', { type: 'implements', inward: true }],
  ['supersedes', { type: 'supersedes' }],
  ['supersededby', { type: 'supersedes', inward: true }],
  ['dependson', { type: 'depends_on' }],
  ['related', { type: 'mentions' }],
])
/** After a colon, the rest of the line is read as a key's value is. */
const OPENING =
  /^[\s*_>-]*(?:status[*_]*:[\s*_]*)?(affects|implements|implemented by|super[sc]edes|super[sc]eded by|depends on)\b(?:[*_]*:[*_]* +(.+))?/i
const RECORD = /(?<![a-z])adrs?[-_ /#]{0,2}(\d{1,6})(?!\d)/gi

export function referencesOf({ text, metadata = {} }: Pick<Memory, 'text' | 'metadata'>): Reference[] {
  const declared = Object.entries(metadata).flatMap(([key, value]) => {
    const verb = verbOf(key)
    if (!verb) return []
    return listOf(value).flatMap((item) => {
      const linked = targetsIn(item)
      return (linked.length > 0 ? linked : namesIn(item)).map((target) => ({ ...verb, target }))
    })
  })
  const lines = [...listOf(metadata.status), ...proseOf(text).split('\n')]
  const written = lines.flatMap((line) => {
    const [, words = '', value = ''] = OPENING.exec(line) ?? []
    const verb = verbOf(words) ?? { type: 'mentions' as const }
    const ways = [targetsIn(line), recordsNamedIn(line).map(String), namesIn(value.replaceAll('`', ''))]
    return (ways.find((targets) => targets.length > 0) ?? []).map((target) => ({ ...verb, target }))
  })
  return [...declared, ...written]
}

/** The numbers in "ADR-7", "ADR 0007" and "adr/0007-use-postgres". */
export function recordsNamedIn(text: string): number[] {
  return Array.from(text.matchAll(RECORD), ([, digits]) => Number(digits))
}

function verbOf(words: string): Omit<Reference, 'target'> | undefined {
  return VERBS.get(
    words
      .toLowerCase()
      .replace(/[\s_-]/g, '')
      .replace('superce', 'superse'),
  )
}

/** What some Markdown links to in its own repository or vault. */
function targetsIn(markdown: string): string[] {
  return linksIn(markdown).flatMap((link) => {
    if (link.startsWith('[[')) return link.slice(2, -2)
    return /^(?:[a-z][\w+.-]*:|\/\/)/i.test(link) ? [] : decoded(link.replace(/[#?].*/, '')) || []
  })
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

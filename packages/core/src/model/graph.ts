import { linksOf, type Memory } from './memory.js'

/** The types of link that a caller can make. A type is stored in the clear, so one's own words go in its label. */
export const linkTypes = [
  'related',
  'mentions',
  'part_of',
  'depends_on',
  'causes',
  'follows',
  'supports',
  'affects',
  'implements',
  'supersedes',
] as const

/** A link, with the memory that it starts from. */
export interface Edge {
  from: string
  to: string
  type: string
  label?: string
}

export function edgesOf(memory: Memory): Edge[] {
  return linksOf(memory).map((link) => ({ from: memory.id, ...link }))
}

export function isEntity({ kind }: { kind: string }): boolean {
  return kind === 'entity'
}

/** An entity's name, then its aliases. */
export function namesOf({ text, aliases = [] }: Pick<Memory, 'text' | 'aliases'>): string[] {
  return [text, ...aliases]
}

/** Equal for names that differ only in case, accents or spacing. Punctuation counts: C is not C++. */
export function foldName(name: string): string {
  const bare = name.normalize('NFKD').replace(/(?<=[a-z])\p{Mn}+/giu, '')
  return bare.normalize('NFC').toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ').trim()
}

/** What an entity is indexed under for each of its names. No word of a text comes to such a term. */
export function nameTerm(name: string): string {
  return `name ${foldName(name)}`
}

/** Leaves out each name that an earlier one spells. */
export function distinctNames(names: string[]): string[] {
  const folded = names.map(foldName)
  return names.filter((name, index) => folded.indexOf(foldName(name)) === index)
}

import { posix } from 'node:path'
import { type Json, linkTypes, type Memory } from '@cairn/core/internal'
import { linksIn, withoutFences } from '../markdown/links.js'
import { foldPath, stemOf } from './names.js'

export interface Wikilink {
  target: string
  type: string
}

/** Those in a memory's text are mentions. One in its frontmatter has the type that its key names, if it names one. */
export function wikilinksIn({ text, metadata = {} }: Pick<Memory, 'text' | 'metadata'>): Wikilink[] {
  const types: readonly string[] = linkTypes
  const within = (source: string, type: string): Wikilink[] =>
    linksIn(source).flatMap((link) => (link.startsWith('[[') ? { target: link.slice(2, -2), type } : []))
  return [
    ...Object.entries(metadata).flatMap(([key, value]) =>
      stringsIn(value).flatMap((source) => within(source, types.includes(key) ? key : 'mentions')),
    ),
    ...(text.includes('[[') ? within(withoutFences(text), 'mentions') : []),
  ]
}

/** Finds notes as Obsidian does: in any case, by a name, the end of a path, a relative path, or failing those an alias. */
export class Targets<Item extends { path: string; memory: Pick<Memory, 'metadata'> }> {
  private readonly byPath = new Map<string, Item>()
  /** By each end of its path, the item that is nearest the root, and whether others end so too. */
  private readonly byEnd = new Map<string, { item: Item; shared: boolean }>()
  private readonly byAlias = new Map<string, Item>()

  constructor(items: Item[]) {
    const depth = ({ path }: Item): number => path.split('/').length
    for (const item of items.toSorted((a, b) => depth(a) - depth(b) || (a.path < b.path ? -1 : 1))) {
      const parts = bare(item.path).split('/')
      this.byPath.set(parts.join('/'), item)
      for (const end of parts.map((_, index) => parts.slice(index).join('/'))) {
        this.byEnd.set(end, { item: this.byEnd.get(end)?.item ?? item, shared: this.byEnd.has(end) })
      }
      for (const alias of stringsIn(item.memory.metadata?.aliases ?? null)) this.byAlias.set(foldPath(alias), item)
    }
  }

  find(target: string, from: string): Item | undefined {
    const name = bare(target)
    const beside = this.byPath.get(posix.join(foldPath(posix.dirname(from)), name))
    return beside ?? this.byEnd.get(name.replace(/^\//, ''))?.item ?? this.byAlias.get(foldPath(target))
  }

  /** The shortest wikilink that can mean only this item. */
  linkTo({ path }: Item): string {
    const stem = stemOf(path)
    return `[[${this.byEnd.get(foldPath(stem))?.shared ? posix.join(posix.dirname(path), stem) : stem}]]`
  }
}

function bare(path: string): string {
  return foldPath(path).replace(/\.(?:md|markdown)$/, '')
}

function stringsIn(value: Json): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : []
}

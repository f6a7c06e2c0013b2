import type { Memory } from '@cairn/core'
import type { MemoryLink } from '../exchange/options.js'

export interface File {
  id: string
  path: string
  text: string
}

const TAG = 'memory-file'
/** A memory must have words, so a blank file has these, and its white space in its metadata. */
const BLANK = '(empty file)'
const PAGE = 200
const AS_MODEL = { principal: { id: 'memory-tool', agent: true } }

/** The files of one scope. Each is a note whose key is its path, and each write is a new version of it. */
export class Folder {
  constructor(
    private readonly memory: MemoryLink,
    private readonly scope: string,
  ) {}

  async all(): Promise<File[]> {
    const files: File[] = []
    let cursor: string | null = null
    do {
      const page = await this.list({ cursor })
      files.push(...page.items.map(fileOf))
      cursor = page.cursor
    } while (cursor)
    return files.sort((a, b) => (a.path < b.path ? -1 : 1))
  }

  async find(path: string): Promise<File | undefined> {
    return (await this.list({ metadata: { path } })).items.map(fileOf)[0]
  }

  /** `from` is the file that it was before a rename. */
  create(path: string, text: string, from?: File): Promise<Memory> {
    const filing = { scope: this.scope, kind: 'note', key: path, title: path, tags: [TAG], sources: from && [from.id] }
    return this.memory.request('remember', { ...filing, ...contentOf(path, text) }, AS_MODEL)
  }

  /** Fails if another writer has changed the file since it was read. */
  rewrite({ id, path }: File, text: string): Promise<Memory> {
    return this.memory.request('supersede', { id, ...contentOf(path, text) }, AS_MODEL)
  }

  async trash({ id }: File, reason?: string): Promise<void> {
    await this.memory.request('forget', { id, reason }, AS_MODEL)
  }

  private list(more: object): Promise<{ items: Memory[]; cursor: string | null }> {
    return this.memory.request('list', { scope: this.scope, tags: [TAG], limit: PAGE, ...more }, AS_MODEL)
  }
}

function contentOf(path: string, text: string): { text: string; metadata: Record<string, string> } {
  return /\S/.test(text) ? { text, metadata: { path } } : { text: BLANK, metadata: { path, blank: text } }
}

export function fileOf({ id, key, text, metadata }: Memory): File {
  return { id, path: String(metadata?.path ?? key), text: text === BLANK ? String(metadata?.blank ?? text) : text }
}

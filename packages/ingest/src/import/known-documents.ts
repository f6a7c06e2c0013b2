import { lstatSync } from 'node:fs'
import type { Memory, Requester } from '@cairn/core'
import type { Captured, DocumentInput } from '../documents/send.js'
import type { Source } from '../read/sources.js'

const PAGE = 500

interface Known extends Pick<Memory, 'id' | 'status'> {
  source: string
  stamp?: string
  chunks: number
}

/**
 * Tells a file that has not been touched, as git's index does. A digest of its bytes would confirm a guess at a secret
 * that was redacted from it. All but the part after the space stays the same when the file is moved.
 */
export function stampOf({ size, stats }: Source, encoding = ''): string {
  return `${stats?.ino}:${size}:${stats?.mtimeMs} ${stats?.ctimeMs}${encoding}`
}

/** The documents that a scope holds, which are read when an import first needs them. */
export class KnownDocuments {
  private readonly bySource = new Map<string, Known>()
  /** By the part of their stamps that a move leaves alone. */
  private readonly byFile = new Map<string, Known>()
  private loaded = false

  constructor(
    private readonly request: Requester['request'],
    private readonly scope: string,
  ) {}

  async find(source: string): Promise<Known | undefined> {
    await this.load()
    return this.bySource.get(source)
  }

  /** The source of the document whose file this one is, if it is no longer there. */
  movedFrom(stamp: string): string | undefined {
    const known = this.byFile.get(fileOf(stamp))
    return known?.status === 'active' && isGone(known.source) ? known.source : undefined
  }

  note(
    { source, metadata, renamedFrom }: Omit<DocumentInput, 'chunks'>,
    { id, added, skipped }: Omit<Captured, 'chunks'>,
  ): void {
    if (renamedFrom) this.bySource.delete(renamedFrom)
    this.put({ id, source, status: 'active', stamp: metadata?.stamp as string | undefined, chunks: added + skipped })
  }

  /** Moves to the trash those of the watched documents whose files are gone, and says how many they were. */
  async forgetMissing(isWatched: (source: string) => boolean): Promise<number> {
    await this.load()
    const missing = [...this.bySource.values()].filter(
      ({ source, status }) => status === 'active' && isWatched(source) && isGone(source),
    )
    let forgotten = 0
    for (const known of missing) {
      const { id } = known
      const now = await this.request('get', { id }).catch((error) =>
        error.code === 'NOT_FOUND' ? undefined : Promise.reject(error),
      )
      if (now?.status === 'active') {
        // With no stamp, a file that comes back is read again, and brings its document back.
        const { stamp: _, ...metadata } = now.metadata ?? {}
        await this.request('update', { id, metadata })
        await this.request('forget', { id, reason: 'Its file is gone' })
        forgotten += 1
      }
      Object.assign(known, { status: 'trashed', stamp: undefined })
    }
    return forgotten
  }

  private async load(): Promise<void> {
    for (let cursor: string | null | undefined; !this.loaded; this.loaded = cursor === null) {
      const page = await this.request('list', {
        scope: this.scope,
        kind: 'document',
        status: ['active', 'trashed'],
        limit: PAGE,
        cursor,
      })
      for (const { id, status, text, metadata: { stamp, chunks } = {} } of page.items.filter((item) => !item.private)) {
        this.put({
          id,
          status,
          source: text,
          stamp: typeof stamp === 'string' ? stamp : undefined,
          chunks: Number(chunks) || 0,
        })
      }
      cursor = page.cursor
    }
  }

  private put(known: Known): void {
    this.bySource.set(known.source, known)
    if (known.stamp) this.byFile.set(fileOf(known.stamp), known)
  }
}

function fileOf(stamp: string): string {
  return stamp.replace(/ .*/, '')
}

/** One that cannot be looked at may be there, as may one whose name was redacted. */
function isGone(path: string): boolean {
  try {
    lstatSync(path)
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' && !path.includes('[redacted')
  }
}

import { existsSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Memory } from '@cairn/core'
import type { TranscriptCursor } from '@cairn/ingest/internal/transcript'
import { writeError } from '../terminal/write-error.js'
import { digestOf, filesIn, load, save } from './state.js'

const DAY_MS = 86_400_000
/** An editor that was killed never says that its conversation has ended. */
const OPEN_DAYS = 1
/** Claude Code deletes a transcript after 30. */
const KEPT_DAYS = 60

/** Where to read a conversation, and where its turns go. */
export interface Source {
  session: string
  transcript: string
  folder: string
  scope: string
}

/** What the model has before it. */
interface Window {
  shown: string[]
  /** The last compaction, which took all earlier turns and memories out of it. */
  since?: string
}

/** What one hook leaves for the next in the same conversation. It holds nothing that was said. */
export class Conversation {
  private readonly stem: string

  constructor(
    state: string,
    readonly session: string,
  ) {
    this.stem = join(state, 'conversations', digestOf(session))
  }

  /** A test for the memories that the model has been neither shown nor told here. */
  isNew(): (memory: Memory) => boolean {
    const { shown, since = '' } = this.window
    const ids = new Set(shown)
    return ({ id, session, at }) => !ids.has(id) && (session !== this.session || at < since)
  }

  markShown(ids: string[]): void {
    const { shown, since } = this.window
    if (ids.length > 0) this.keep('window', { shown: [...shown, ...ids], since })
  }

  markEmptied(): void {
    this.keep('window', { shown: [], since: new Date().toISOString() })
  }

  get cursor(): TranscriptCursor | undefined {
    const cursor = load<TranscriptCursor>(`${this.stem}.cursor`)
    return cursor?.replies ? cursor : undefined
  }

  markRead(cursor: TranscriptCursor): void {
    this.keep('cursor', cursor)
  }

  /** While it is open, other hooks read on in its transcript if its own do not. */
  get isOpen(): boolean {
    return existsSync(`${this.stem}.open`)
  }

  get isAbandoned(): boolean {
    return ageOf(`${this.stem}.open`) > DAY_MS * OPEN_DAYS
  }

  markOpen(source: Source): void {
    this.keep('open', source)
  }

  markEnded(): void {
    if (this.isOpen) rmSync(`${this.stem}.open`, { force: true })
  }

  private get window(): Window {
    const window = load<Window>(`${this.stem}.window`)
    return Array.isArray(window?.shown) ? window : { shown: [] }
  }

  /** Losing one of these costs a repeat at most, which is no reason to fail. */
  private keep(part: string, value: unknown): void {
    try {
      save(`${this.stem}.${part}`, value)
    } catch (error) {
      writeError(error)
    }
  }
}

export function openConversations(state: string): Source[] {
  return filesIn(join(state, 'conversations'), '.open').flatMap((file) => load<Source>(file) ?? [])
}

/** Call it once the open conversations have been read. */
export function dropOldConversations(state: string): void {
  for (const file of filesIn(join(state, 'conversations'))) {
    if (ageOf(file) > DAY_MS * (file.endsWith('.open') ? OPEN_DAYS : KEPT_DAYS)) rmSync(file, { force: true })
  }
}

function ageOf(file: string): number {
  return Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0)
}

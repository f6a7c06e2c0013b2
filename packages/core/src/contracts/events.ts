import type { Audience } from '../model/audience.js'
import type { Change } from '../model/entry.js'
import type { ModelProgress } from './models.js'

/** One entry of a commit. */
export interface StoredEntry {
  seq: number
  type: Change['type']
  /** The id of the memory that it concerns. */
  memory: string | null
  /** Where that memory now is, or was until it was erased. Of replayed entries, only a `recorded` has it. */
  scope?: string
  /** Of the write that made it, which is how a caller knows its own before it has an id. */
  requestId?: string
}

/** Events hold ids, scopes and counts, never remembered text. `audiences` is for `heardBy`. */
export interface Events {
  /** Entries are on disk, and their memories can be found by keyword. It comes before the write returns. */
  stored: { tenant: string; entries: StoredEntry[]; audiences?: Record<string, Audience> }
  /** Memories of one scope can be found by meaning. */
  indexed: { embedder: string; scope: string; ids: string[]; audiences?: Record<string, Audience> }
  /** An intention has fired, in any process. The SDK draws it from the `stored` entries of that type. */
  fired: { id: string; scope?: string }
  /** A read has served these memories to its caller. */
  served: { tenant: string; ids: string[] }
  /** Evidence of one scope has been reflected on. `claims` were added or gained a source, and may be none. */
  reflected: { scope: string; ids: string[]; claims: string[]; audiences?: Record<string, Audience> }
  /** Part of a model has arrived. */
  downloaded: ModelProgress
}

/** The events that every caller of a database hears, whichever of them was the cause. */
export const sharedEvents = ['stored', 'indexed', 'reflected'] as const satisfies (keyof Events)[]

import type { Change } from '../model/entry.js'
import type { ModelProgress } from './models.js'

/** Events hold ids and counts, never remembered text. */
export interface Events {
  /** Entries are on disk, and their memories can be found by keyword. */
  stored: { tenant: string; entries: { seq: number; type: Change['type']; memory: string | null }[] }
  /** Memories can be found by meaning. */
  indexed: { embedder: string; ids: string[] }
  /** Part of a model has arrived. */
  downloaded: ModelProgress
}

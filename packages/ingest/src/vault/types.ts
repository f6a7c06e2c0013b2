import type { ImportProblem } from '../import/report.js'

export interface VaultInput {
  /** The folder. It is made if it is missing. */
  path: string
  scope?: string
  /** Make each sync a git commit, and pull and push if the repository has a remote. */
  git?: boolean
  /** The code page of notes that are neither UTF-8 nor UTF-16. By default it is worked out. */
  encoding?: string
  /** Go on syncing whenever either side changes, until the signal aborts. */
  watch?: boolean
}

export interface VaultOptions {
  signal?: AbortSignal
  /** Gets the counts so far while a sync is under way. */
  onProgress?: (progress: VaultCounts) => void
  /** Gets the result of each sync of a watch. */
  onSync?: (result: VaultResult) => void
}

export interface VaultCounts {
  /** Memories that were made from new files, or recovered because theirs came back. */
  added: number
  updated: number
  trashed: number
  /** Files that were made or changed to say what Cairn holds. */
  written: number
  removed: number
}

/** Files are named from the vault's folder, with forward slashes. */
export interface VaultResult extends VaultCounts {
  /** One with a `copy` is listed by every sync until that file is deleted. */
  conflicts: { file: string; copy?: string; message: string }[]
  /** Files whose content the gate has not let in. */
  held: { file: string; id: string; status: 'candidate' | 'rejected' }[]
  problems: ImportProblem[]
}

export function emptyResult(): VaultResult {
  return { added: 0, updated: 0, trashed: 0, written: 0, removed: 0, conflicts: [], held: [], problems: [] }
}

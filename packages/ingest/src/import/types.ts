import type { Readable } from 'node:stream'
import type { Limits } from '@cairn/core'
import type { ImportProblem } from './report.js'

export interface ImportInput {
  /** Files, folders, zip archives, or `-` for standard input. */
  paths: string | string[]
  scope?: string
  /** The session of the turns that name none. By default it is the file's name. */
  session?: string
  /** The encoding of files that are neither UTF-8 nor UTF-16, such as `windows-1252`. */
  encoding?: string
  /** Whether a table's 01/02/2025 starts with its day or its month. */
  dateOrder?: 'dmy' | 'mdy'
  /** Go on importing what is added to the paths, until the signal aborts. */
  watch?: boolean
}

export interface ImportOptions {
  signal?: AbortSignal
  onProgress?: (progress: ImportProgress) => void
  /** Hears of each problem once, so that a watch can show it before it ends. */
  onProblem?: (problem: ImportProblem) => void
  /** Chooses the scope of a coding agent's transcript by the folder that it started in. With none, it is left out. */
  scopeOf?: (folder: string) => string | undefined | Promise<string | undefined>
  /** Only `lineBytes` is applied here. Whoever serves the requests applies the others. */
  limits?: Partial<Limits>
  /** What `-` reads, in place of the process's standard input. */
  stdin?: Readable
}

export interface ImportProgress {
  /** The file being read. */
  file: string
  /** Bytes read so far, as they are on disk. */
  bytes: number
  /** Unknown when a pipe is read, and once a watch has caught up. */
  totalBytes?: number
  added: number
  /** How many of those are claims, and how many are entries of a ledger export. The rest are turns. */
  claims: number
  entries: number
  skipped: number
  problems: number
}

export interface ImportResult {
  added: number
  /** Turns, claims, or entries of a ledger export, that were there already. */
  skipped: number
  problems: ImportProblem[]
}

/** What every pass of an import over its files shares. */
export interface Run extends Omit<ImportInput, 'paths'>, ImportOptions {
  scope: string
  progress: ImportProgress
  /** The named folders and archives that were found to hold another program's history. */
  histories: Set<string>
}

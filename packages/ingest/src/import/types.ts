import type { Readable } from 'node:stream'
import type { Limits } from '@cairn/core'
import type { Finding } from '../read/sources.js'
import type { KnownDocuments } from './known-documents.js'
import type { ImportProblem } from './report.js'

export interface ImportInput {
  /** Files, folders, zip archives, URLs, or `-` for standard input. */
  paths: string | string[]
  scope?: string
  /** The session of the turns that name none. By default it is the file's name. */
  session?: string
  /** What a document on standard input is called, such as `plan.md`. A later one of that name replaces it. */
  source?: string
  /** The encoding of files that are neither UTF-8 nor UTF-16, such as `windows-1252`. */
  encoding?: string
  /** Whether a table's 01/02/2025 starts with its day or its month. */
  dateOrder?: 'dmy' | 'mdy'
  /** Each path is in a git repository: bring in its commits, decision records, specs and services, and nothing else. */
  git?: boolean
  /** Go on importing what is added to the paths, until the signal aborts. */
  watch?: boolean
}

/** Reads the text out of one kind of file. */
export interface Extractor {
  /** How the names of its files end, such as `.pptx`. */
  extensions: string[]
  /** Gives Markdown, or the plain text of each page. */
  extract(
    bytes: Uint8Array,
    options: { file: string; signal?: AbortSignal },
  ): string | string[] | Promise<string | string[]>
}

export interface ImportOptions {
  signal?: AbortSignal
  onProgress?: (progress: ImportProgress) => void
  /** Hears of each problem once, so that a watch can show it before it ends. */
  onProblem?: (problem: ImportProblem) => void
  /** Chooses the scope of a coding agent's transcript by the folder that it started in. With none, it is left out. */
  scopeOf?: (folder: string) => string | undefined | Promise<string | undefined>
  /** Read other formats, or take the place of Cairn's own reader for one. */
  extractors?: Extractor[]
  /** Those on lines and documents are applied here. Whoever serves the requests applies the others. */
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
  /** How many of those are chunks, claims, pages, commits, and entries of a ledger export. The rest are turns. */
  chunks: number
  claims: number
  pages: number
  commits: number
  entries: number
  skipped: number
  problems: number
  /** What became of the documents that were not there already. */
  documents: Record<'added' | 'changed' | 'forgotten' | 'erased', number>
}

export interface ImportResult {
  added: number
  /** What was there already, counted as `added` is. */
  skipped: number
  problems: ImportProblem[]
}

/** What every pass of an import over its files shares. */
export interface Run extends Omit<ImportInput, 'paths'>, ImportOptions, Finding {
  scope: string
  known: KnownDocuments
  progress: ImportProgress
  /** The named folders and archives that were found to hold documents, or another program's history. */
  histories: Set<string>
}

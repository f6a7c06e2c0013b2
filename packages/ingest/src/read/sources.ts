import { createReadStream, type Stats } from 'node:fs'
import { realpath, stat } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { addAbortSignal, Readable } from 'node:stream'
import { CairnError } from '@cairn/core'
import { type DocumentFormat, formatByName } from '../documents/formats.js'
import { unreadable } from '../file-errors.js'
import { isLeftOut, walk } from './walk.js'

const RECORDS = /\.(?:(?:jsonl|ndjson|json|csv|tsv)(?:\.gz)?|zip)$/i
/** Claude Code's own notes on a project lie beside its transcripts, and belong in no other project's scope. */
const CLIENT_NOTES = /(?:^|[\\/])(?:-|[A-Z]--)[^\\/]*[\\/]memory[\\/]/

/** Something to read. One that is known to be unreadable throws when it is opened, and so is reported in its turn. */
export interface Source {
  /** The path or URL as the user would write it. */
  file: string
  /** What its format may be told from. */
  name: string
  /** Its name without folder or extension, which stays the same when it is moved or compressed. */
  stem: string
  /** What a document is known by from any folder: its real path, or its URL. A pipe has none. */
  identity?: string
  /** The named folder or archive that it was found in. */
  within?: string
  /** The bytes that it takes on disk, which a pipe does not know. */
  size?: number
  /** Only a file that stands by itself on disk has these. */
  stats?: Pick<Stats, 'ino' | 'mtimeMs' | 'ctimeMs'>
  /** For a member of an archive: that archive, and the bytes on disk for each byte that it gives. */
  archive?: string
  packing?: number
  /** What the server of a URL said of it. */
  format?: DocumentFormat
  encoding?: string
  open(start?: number): AsyncIterable<Buffer | string>
}

export interface Finding {
  stdin?: Readable
  /** Whether a user's extractor reads files of this name. */
  isExtracted?(name: string): boolean
}

/** Lists what some paths name, each file once. A named path that is not there is an error, as it is likely a typo. */
export async function findSources(paths: string[], finding: Finding = {}): Promise<Source[]> {
  const sources = new Map<string, Source>()
  const add = (source: Source, real = source.identity ?? source.file): unknown =>
    sources.has(real) || sources.set(real, source)

  async function visit(path: string): Promise<void> {
    const stats = await stat(path)
    // A pipe, such as a shell's <(…), has no real path.
    if (!stats.isDirectory()) return void add(fileAt(path, stats, await realpath(path).catch(() => path)))
    const found = withoutExportPages(await walk(path, { wanted: (name) => isWanted(name, finding) }))
    if (found.length === 0) add(failing(path, nothingInFolder()))
    for (const each of found) {
      add(
        'error' in each
          ? failing(each.path, unreadable('it', each.error))
          : { ...fileAt(each.path, each.stats, each.real), within: path },
      )
    }
  }

  for (const path of new Set(paths)) {
    if (path === '-') add({ file: 'stdin', name: '', stem: 'stdin', open: () => finding.stdin ?? process.stdin }, path)
    else await visit(path).catch((cause) => Promise.reject(unreadable(JSON.stringify(path), cause)))
  }
  return [...sources.values()]
}

function fileAt(path: string, stats: Stats, real: string): Source {
  const { size, ino, mtimeMs, ctimeMs } = stats
  const onDisk = stats.isFile() && { identity: real, size, stats: { ino, mtimeMs, ctimeMs } }
  return {
    file: path,
    name: basename(path),
    stem: stemOf(path),
    ...onDisk,
    open: (start) => createReadStream(path, { start }),
  }
}

export async function* buffersOf(source: Source, signal?: AbortSignal): AsyncIterable<Buffer> {
  const stream = source.open()
  if (signal && stream instanceof Readable) addAbortSignal(signal, stream)
  for await (const chunk of stream) yield Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk)
}

/** Whether a path in a folder or an archive is one to read. */
export function isWanted(path: string, { isExtracted }: Finding): boolean {
  if (path.split('/').some((name) => name !== '.' && isLeftOut(name))) return false
  return holdsRecords(path) || (!CLIENT_NOTES.test(path) && Boolean(formatByName(path) ?? isExtracted?.(path)))
}

export function holdsRecords(name: string): boolean {
  return RECORDS.test(name)
}

/** ChatGPT's export has all of its conversations a second time, as a web page. */
export function withoutExportPages<File extends { name: string }>(files: File[]): File[] {
  const exports = new Set(
    files.filter(({ name }) => /^conversations.*\.json$/.test(basename(name))).map(({ name }) => dirname(name)),
  )
  return files.filter(({ name }) => !(basename(name) === 'chat.html' && exports.has(dirname(name))))
}

export function stemOf(path: string): string {
  return basename(path).replace(/\.gz$/i, '').replace(RECORDS, '').normalize('NFC').trim() || 'import'
}

export function failing(file: string, error: CairnError): Source {
  const open = (): never => {
    throw error
  }
  return { file, name: '', stem: stemOf(file), size: 0, open }
}

function nothingInFolder(): CairnError {
  const hint = 'A file with another extension, or one that git ignores, is read if you name it.'
  return new CairnError('FILE_UNREADABLE', 'The folder holds no document, and no JSON, CSV or zip file.', hint)
}

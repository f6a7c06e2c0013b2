import { createReadStream, type Stats } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { Readable } from 'node:stream'
import { CairnError } from '@cairn/core'
import { unreadable } from '../file-errors.js'

const EXTENSION = /\.(?:(?:jsonl|ndjson|json|csv|tsv)(?:\.gz)?|zip)$/i
/** Claude Code keeps large tool output in `tool-results`, beside its transcripts. */
const LEFT_OUT = /^(?:\.|(?:node_modules|__MACOSX|tool-results)$)/

/** Something to read. One that is known to be unreadable throws when it is opened, and so is reported in its turn. */
export interface Source {
  /** The path as the user would write it. */
  file: string
  /** Its name without folder or extension, which stays the same when it is moved or compressed. */
  stem: string
  /** The named folder or archive that it was found in. */
  within?: string
  /** The bytes that it takes on disk, which a pipe does not know. */
  size?: number
  /** Only a file that stands by itself on disk has these. */
  stats?: Pick<Stats, 'ino' | 'mtimeMs'>
  /** For a member of an archive, the bytes on disk for each byte that it gives. */
  packing?: number
  open(start?: number): AsyncIterable<Buffer | string>
}

/** Lists what some paths name, each file once. A named path that is not there is an error, as it is likely a typo. */
export async function findSources(paths: string[], stdin?: Readable): Promise<Source[]> {
  const sources: Source[] = []
  const seen = new Set<string>()
  /** How often a file or folder has led to something, even to what was listed already. */
  let met = 0

  async function visit(path: string, within?: string): Promise<void> {
    const stats = await stat(path)
    if (within && !stats.isDirectory() && !(stats.isFile() && EXTENSION.test(path))) return
    // A pipe, such as a shell's <(…), has no real path.
    const real = await realpath(path).catch(() => path)
    if (seen.has(real) || !stats.isDirectory()) met += 1
    if (seen.has(real)) return
    seen.add(real)
    if (stats.isDirectory()) return visitFolder(path, within)
    const { size, ino, mtimeMs } = stats
    const onDisk = stats.isFile() && { size, stats: { ino, mtimeMs } }
    sources.push({
      file: path,
      stem: stemOf(path),
      within,
      ...onDisk,
      open: (start) => createReadStream(path, { start }),
    })
  }

  async function visitFolder(folder: string, within?: string): Promise<void> {
    const before = met
    const names = (await readdir(folder)).filter((name) => !LEFT_OUT.test(name))
    for (const name of names.sort(naturally)) {
      const path = join(folder, name)
      await visit(path, within ?? folder).catch((cause) => {
        if (cause.code !== 'ENOENT' || EXTENSION.test(name)) sources.push(failing(path, unreadable('it', cause)))
      })
    }
    if (!within && met === before) sources.push(failing(folder, nothingInFolder()))
  }

  for (const path of new Set(paths)) {
    if (path === '-') sources.push({ file: 'stdin', stem: 'stdin', open: () => stdin ?? process.stdin })
    else await visit(path).catch((cause) => Promise.reject(unreadable(JSON.stringify(path), cause)))
  }
  return sources
}

/** Whether a path in an archive is one that would be read in a folder. */
export function isWanted(path: string): boolean {
  return EXTENSION.test(path) && !path.split('/').some((name) => name !== '.' && LEFT_OUT.test(name))
}

let collator: Intl.Collator | undefined

/** Puts day2 before day10. */
export function naturally(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true })
  return collator.compare(a, b)
}

export function stemOf(path: string): string {
  return basename(path).replace(/\.gz$/i, '').replace(EXTENSION, '').normalize('NFC').trim() || 'import'
}

export function failing(file: string, error: CairnError): Source {
  const open = (): never => {
    throw error
  }
  return { file, stem: stemOf(file), size: 0, open }
}

function nothingInFolder(): CairnError {
  const hint = 'A file with another extension is read if you name it.'
  return new CairnError('FILE_UNREADABLE', 'The folder holds no .jsonl, .ndjson, .json, .csv, .tsv or .zip file.', hint)
}

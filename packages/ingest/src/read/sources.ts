import { createReadStream } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { Readable } from 'node:stream'
import { CairnError } from '@cairn/core'
import { unreadable } from '../file-errors.js'

const EXTENSION = /\.(?:jsonl|ndjson|json)(?:\.gz)?$/i

/** Something to read. One that is known to be unreadable throws when it is opened, and so is reported in its turn. */
export interface Source {
  /** The path as the user would write it. */
  file: string
  /** Its name without folder or extension, which stays the same when it is moved or compressed. */
  stem: string
  size?: number
  open(): Readable
}

/** Lists what some paths name, each file once. A named path that is not there is an error, as it is likely a typo. */
export async function findSources(paths: string[], stdin?: Readable): Promise<Source[]> {
  const sources: Source[] = []
  const seen = new Set<string>()
  /** How often a file or folder has led to something, even to what was listed already. */
  let met = 0

  async function visit(path: string, named: boolean): Promise<void> {
    const stats = await stat(path)
    if (!named && !stats.isDirectory() && !(stats.isFile() && EXTENSION.test(path))) return
    // A pipe, such as a shell's <(…), has no real path.
    const real = await realpath(path).catch(() => path)
    if (seen.has(real) || !stats.isDirectory()) met += 1
    if (seen.has(real)) return
    seen.add(real)
    if (stats.isDirectory()) return visitFolder(path, named)
    const size = stats.isFile() ? stats.size : undefined
    sources.push({ file: path, stem: stemOf(path), size, open: () => createReadStream(path) })
  }

  async function visitFolder(folder: string, named: boolean): Promise<void> {
    const before = met
    const names = (await readdir(folder)).filter((name) => !name.startsWith('.') && name !== 'node_modules')
    for (const name of names.sort(new Intl.Collator('en', { numeric: true }).compare)) {
      const path = join(folder, name)
      await visit(path, false).catch((cause) => {
        if (cause.code !== 'ENOENT' || EXTENSION.test(name)) sources.push(failing(path, unreadable('it', cause)))
      })
    }
    if (named && met === before) sources.push(failing(folder, nothingInFolder()))
  }

  for (const path of new Set(paths)) {
    if (path === '-') sources.push({ file: 'stdin', stem: 'stdin', open: () => stdin ?? process.stdin })
    else await visit(path, true).catch((cause) => Promise.reject(unreadable(JSON.stringify(path), cause)))
  }
  return sources
}

function stemOf(path: string): string {
  return basename(path).replace(/\.gz$/i, '').replace(EXTENSION, '').normalize('NFC').trim() || 'import'
}

function failing(file: string, error: CairnError): Source {
  const open = (): never => {
    throw error
  }
  return { file, stem: stemOf(file), size: 0, open }
}

function nothingInFolder(): CairnError {
  const hint = 'A file with another extension is read if you name it.'
  return new CairnError('FILE_UNREADABLE', 'The folder holds no .jsonl, .ndjson or .json file.', hint)
}

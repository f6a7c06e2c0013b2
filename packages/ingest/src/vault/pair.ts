import { lineageOf, type Memory } from '@cairn/core/internal'
import { unreadable } from '../file-errors.js'
import { digestOf, pathOf } from './fields.js'
import { overtaken } from './folder.js'
import { pathFor } from './names.js'
import { type Note, readNote } from './note.js'
import { each, type Run } from './run.js'

export interface File {
  path: string
  digest: string
  marker?: string
  /** The marker of the note that it is a conflict's copy of. It is then no note itself. */
  copyOf?: string
  /** Absent if it is byte for byte what the last sync left at that path. */
  note?: Note
}

/** A file and the memory that it is. Either may be missing, and a file that is new has no marker yet. */
export interface Pair {
  /** Where the file is, was or would be. */
  path: string
  marker?: string
  file?: File
  memory?: Memory
}

export function readFiles(run: Run): Promise<File[]> {
  const known = new Map([...run.entries].map(([marker, { path, digest }]) => [`${digest} ${path}`, marker]))
  const listing = run.folder.listing.map((found) => ({ ...found, path: found.name }))
  return each(run, listing, async ({ path, ...found }): Promise<File> => {
    if ('error' in found) throw unreadable('it', found.error)
    const bytes = await run.folder.read(path)
    const digest = digestOf(bytes)
    const marker = known.get(`${digest} ${path}`)
    if (marker) return { path, digest, marker }
    const note = await readNote(path, bytes, run.encoding)
    // To put a conflict's copy in the place of its note is to choose that version.
    const isChosen = note.conflictOf !== undefined && run.entries.get(note.conflictOf)?.path === path
    if (isChosen) return { path, digest, marker: note.conflictOf, note }
    return { path, digest, marker: note.marker, copyOf: note.conflictOf, note }
  })
}

export async function noteOf({ folder, encoding }: Run, file: File): Promise<Note> {
  if (file.note) return file.note
  const bytes = await folder.read(file.path)
  if (digestOf(bytes) !== file.digest) throw overtaken()
  return readNote(file.path, bytes, encoding)
}

/** Pairs by the id in each file, and failing that by path. Of a file and its copies, the one that was there first wins. */
export function pairUp({ entries, claims }: Pick<Run, 'entries' | 'claims'>, files: File[]): Pair[] {
  const pairs = new Map<string, Pair>()
  const paired = new Set<File | Memory>()

  function join(marker: string | undefined, path: string, file?: File): void {
    const memory = marker === undefined ? undefined : claims.activeFor(marker)
    if (marker === undefined || pairs.has(marker) || [file, memory].some((side) => side && paired.has(side))) return
    pairs.set(marker, { path, marker, file, memory })
    for (const side of [file, memory]) if (side) paired.add(side)
  }

  function wasAt({ marker = '' }: File): string | undefined {
    const memory = claims.activeFor(marker)
    return entries.get(marker)?.path ?? (memory && pathOf(memory))
  }

  for (const file of files) if (wasAt(file) === file.path) join(file.marker, file.path, file)
  for (const file of files) join(file.marker, file.path, file)
  // A file has no id if an editor wrote over it, or a sync ended before it could add one. It has another's if
  // a template was applied to it.
  const unmarked = new Map(files.filter((file) => !paired.has(file)).map((file) => [file.path, file]))
  for (const [marker, { path }] of entries) join(marker, path, unmarked.get(path))
  for (const memory of claims.active) {
    const path = pathOf(memory)
    const file = unmarked.get(path ?? '')
    if (file && !paired.has(file)) join(lineageOf(memory), file.path, file)
    else if (!paired.has(memory) && isForFiles(memory)) join(lineageOf(memory), pathFor(memory, path))
  }
  return [...pairs.values(), ...files.filter((file) => !paired.has(file)).map((file) => ({ path: file.path, file }))]
}

/** A folder keeps nothing from anyone who can open it, so what is for some readers only gets no file. */
function isForFiles({ privateTo, classification, purposes, expiresAt }: Memory): boolean {
  const isLimited = privateTo !== undefined || purposes !== undefined
  const hasExpired = expiresAt !== undefined && Date.parse(expiresAt) <= Date.now()
  return !isLimited && !hasExpired && classification !== 'confidential' && classification !== 'restricted'
}

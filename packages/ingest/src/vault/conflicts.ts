import { type Edits, edited } from './edit.js'
import { CONFLICT_KEY, differences, type Fields, fieldsOfMemory, ID_KEY, PATH, printsOf } from './fields.js'
import type { Folder } from './folder.js'
import { withSuffix } from './names.js'
import { readNote, rewritten } from './note.js'
import type { File } from './pair.js'
import type { Settled } from './reconcile.js'
import { each, type Run } from './run.js'

const MESSAGE = 'Both sides changed it. The file holds one version, and the copy the other.'

/** Writes Cairn's side of each conflict beside the file, and lists those with the `copies` that are still there. */
export async function keepConflicts(run: Run, notes: Settled[], copies: File[]): Promise<void> {
  const { folder, entries, result } = run
  const byMarker = new Map<string, Fields[]>()
  for (const { path, copyOf = '', note } of copies) {
    result.conflicts.push({ file: entries.get(copyOf)?.path ?? path, copy: path, message: MESSAGE })
    if (note) byMarker.set(copyOf, [...(byMarker.get(copyOf) ?? []), note.fields])
  }

  await each(run, notes, async ({ path, marker, overruled }) => {
    if (!overruled) return
    const fields = fieldsOfMemory(overruled, path)
    // Git may have met the same conflict already.
    if (byMarker.get(marker)?.some((copy) => sayTheSame(copy, fields))) return
    const copy = await folder.reserve(conflictPath(path))
    const edits: Edits = new Map(fields).set(CONFLICT_KEY, marker)
    await folder.write(copy, Buffer.from(edited('', edits)))
    result.written += 1
    result.conflicts.push({ file: path, copy, message: MESSAGE })
  })
}

/** Settles a note that git could not merge: an edit wins over a deletion, and of two edits, theirs becomes a copy. */
export async function keepSides(folder: Folder, path: string, ours?: Buffer, theirs?: Buffer): Promise<void> {
  let kept = ours ?? theirs
  if (ours && theirs) {
    const [own, other] = [await readNote(path, ours), await readNote(path, theirs)]
    // Two notes that only share a name are both notes.
    const isOneNote = other.marker !== undefined && other.marker === own.marker
    const asCopy: Edits = new Map().set(ID_KEY, undefined).set(CONFLICT_KEY, other.marker)
    if (sayTheSame(own.fields, other.fields)) kept = theirs
    else
      await folder.write(await folder.reserve(conflictPath(path)), isOneNote ? await rewritten(theirs, asCopy) : theirs)
  }
  if (kept) await folder.write(path, kept, await folder.digestAt(path))
  await folder.settle()
}

function sayTheSame(a: Fields, b: Fields): boolean {
  return differences(printsOf(a), printsOf(b)).every((name) => name === PATH)
}

function conflictPath(path: string): string {
  return withSuffix(path, `conflict ${new Date().toISOString().slice(0, 10)}`)
}

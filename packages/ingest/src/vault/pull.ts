import { type Edits, edited } from './edit.js'
import {
  CONFLICT_KEY,
  digestOf,
  fieldsOfMemory,
  ID_KEY,
  LINKS_KEY,
  PATH,
  pathOf,
  printOf,
  printsOf,
  TEXT,
} from './fields.js'
import { pathFor } from './names.js'
import { readNote, rewritten } from './note.js'
import { noteOf } from './pair.js'
import type { Settled } from './reconcile.js'
import type { Run } from './run.js'

/** Gives a new file a path of its own, and moves one whose memory says that it has moved. */
export async function place(run: Run, note: Settled, isLinkedTo: (path: string) => boolean): Promise<Settled> {
  const { folder, entries } = run
  const { path, marker, file, memory, pull } = note
  if (!file) return { ...note, path: await folder.reserve(path, marker) }
  const entry = entries.get(marker)
  if (!memory || !entry?.agreed) return note

  // A file that was named after its first words would go on saying them.
  const isMisnamed = pull.includes(TEXT) && !memory.title && !memory.key && !pathOf(memory) && !isLinkedTo(path)
  const wanted = pull.includes(PATH) || isMisnamed ? pathFor(memory, pathOf(memory)) : path
  if (wanted === path) return note
  const moved = await folder.reserve(wanted, marker)
  await folder.move(path, moved)
  entry.path = moved
  entry.agreed.file.set(PATH, printOf(moved))
  return { ...note, path: moved, file: { ...file, path: moved } }
}

/** Makes a file say what Cairn holds, with its marker and `links`. A file that says so already is not touched. */
export async function catchUp(run: Run, { path, marker, file, memory, pull }: Settled, links: string[]): Promise<void> {
  const entry = run.entries.get(marker) ?? { path }
  const linked = links.length > 0 ? printOf(links) : undefined
  if (file && file.digest === entry.digest && pull.length === 0 && linked === entry.links) return

  const fields = memory && fieldsOfMemory(memory, path)
  const note = file && (await noteOf(run, file))
  const edits: Edits = new Map(note ? pull.map((name) => [name, fields?.get(name)]) : fields)
  if (note?.conflictOf) edits.set(CONFLICT_KEY, undefined)
  if (note?.marker !== marker) edits.set(ID_KEY, marker)
  if (memory && linked !== (note?.links && printOf(note.links))) edits.set(LINKS_KEY, linked && links)

  const bytes = note ? await rewritten(note.bytes, edits, run.encoding) : Buffer.from(edited('', edits))
  if (!note?.bytes.equals(bytes)) await run.folder.write(path, bytes, file?.digest)
  if (!note || pull.length > 0 || edits.has(LINKS_KEY)) run.result.written += 1
  if (memory && fields && (!note || pull.length > 0)) {
    const written = await readNote(path, bytes, run.encoding)
    entry.agreed = { id: memory.id, file: printsOf(written.fields), memory: printsOf(fields) }
  }
  run.entries.set(marker, { ...entry, path, digest: digestOf(bytes), links: linked })
}

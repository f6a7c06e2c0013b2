import { CairnError, lineageOf, type Memory, newId } from '@cairn/core/internal'
import { keyFor, type Version } from './claims.js'
import { differences, fieldsOfMemory, PATH, type Prints, printsOf } from './fields.js'
import { type Base, isStored, merge, overlaid } from './merge.js'
import type { Note } from './note.js'
import { type File, noteOf, type Pair } from './pair.js'
import { amend, create } from './push.js'
import type { Run } from './run.js'
import { type Entry, STATE_FOLDER } from './state.js'

const DELETED = 'Its file was deleted from a vault'

/** A note whose file Cairn has heard out. What is left is for the file to catch up. */
export interface Settled {
  path: string
  marker: string
  /** Absent if it is yet to be made. */
  file?: File
  /** The version that is served, if one is, and the one that was before this sync. */
  memory?: Memory
  before?: Memory
  /** The fields that the file is to take from the memory. */
  pull: string[]
  /** Cairn's side of a conflict. */
  overruled?: Memory
}

interface Tracked extends Pair {
  marker: string
  file: File
}

/** What tells a file that was deleted from one that is only out of sight. */
interface Survey {
  /** The paths of the files that were read. */
  read: Set<string>
  /** Whether the folder has no note at all, so that they were lost and not deleted. */
  refill: boolean
}

/** Tells Cairn what happened to one file. */
export async function reconcile(run: Run, pair: Pair, survey: Survey): Promise<Settled | undefined> {
  const { path, marker, file, memory } = pair
  if (marker === undefined) return file && added(run, file, keyFor(newId()))
  const entry = run.entries.get(marker)
  const waiting = entry && (await waitingIn(run, entry))
  if (!file) return missing(run, { ...pair, marker }, survey)

  if (waiting && entry?.held && !(await hasChanged(run, file, entry.held))) {
    hold(run, path, waiting)
    return { path, marker, file, memory, before: memory, pull: [] }
  }
  const tracked = { ...pair, marker, file }
  return memory ? merged(run, tracked, memory) : unserved(run, tracked)
}

/** The version that the gate has not let in, if there still is one. */
async function waitingIn({ claims }: Run, entry: Entry): Promise<Memory | undefined> {
  const version = entry.held && (await claims.find(entry.held.id))
  if (version && isHeld(version)) return version
  if (version) entry.agreed = entry.held
  entry.held = undefined
  return undefined
}

async function added(run: Run, file: File, key: string, given?: string): Promise<Settled> {
  const { path } = file
  const { fields } = await noteOf(run, file)
  const memory = await create(run.cairn, run.scope, key, fields)
  const marker = given ?? lineageOf(memory)
  const base = { id: memory.id, file: printsOf(fields), memory: printsOf(fieldsOfMemory(memory, path)) }
  if (isHeld(memory)) hold(run, path, memory)
  else run.result.added += 1
  run.entries.set(marker, isHeld(memory) ? { path, held: base } : { path, agreed: base })
  return { path, marker, file, memory: isHeld(memory) ? undefined : memory, pull: [] }
}

async function missing(
  run: Run,
  pair: Pair & { marker: string },
  { read, refill }: Survey,
): Promise<Settled | undefined> {
  const { path, marker, memory } = pair
  const entry = run.entries.get(marker)
  if (entry && !read.has(path) && (await run.folder.has(path))) return undefined

  if (memory && entry && !refill) {
    const now = printsOf(fieldsOfMemory(memory, path))
    if (entry.agreed && differences(now, entry.agreed.memory).length === 0) {
      await run.cairn.request('forget', { id: memory.id, reason: DELETED })
      run.result.trashed += 1
      run.entries.delete(marker)
      return undefined
    }
    run.result.conflicts.push({ file: path, message: 'It was deleted here and changed in Cairn, so it is back.' })
  }
  run.entries.delete(marker)
  return memory && { path, marker, memory, before: memory, pull: [] }
}

async function merged(run: Run, { path, marker, file }: Tracked, before: Memory): Promise<Settled> {
  const entry = run.entries.get(marker)
  const printsFor = (memory: Memory): Prints => printsOf(fieldsOfMemory(memory, entry?.path ?? path))
  const theirs = printsFor(before)
  // A database that was restored from a backup no longer holds what was agreed, and the file may be its only copy.
  const base = entry?.agreed && (await run.claims.everHeld(entry.agreed.id)) ? entry.agreed : undefined
  const settled = { path, marker, file, memory: before, before, pull: [] }
  if (!file.note && !entry?.held && base?.id === before.id && differences(theirs, base.memory).length === 0) {
    return settled
  }

  const { fields } = await noteOf(run, file)
  const ours = printsOf(fields)
  let { push, pull, clash } = merge(ours, theirs, base)
  if (clash.length > 0) {
    const versions = (await run.claims.versionsOf(before.id)).filter((version) => !isHeld(version))
    const since = versions.slice(versions.findIndex(({ id }) => id === base?.id) + 1)
    ;({ push, pull, clash } = merge(ours, theirs, base, since.map(printsFor)))
  }
  const wanted = overlaid(fields, fieldsOfMemory(before, entry?.path ?? path), pull)
  const after = push.length > 0 ? await amend(run.cairn, before, wanted, push) : before

  // Until the file has taken them, the fields to pull still count as changed in Cairn.
  const now = printsOf(fieldsOfMemory(after, path))
  const agreed = { id: after.id, file: ours, memory: overlaid(now, ours, pull) }
  const overruled = clash.some((name) => now.get(name) !== theirs.get(name)) ? before : undefined

  if (isHeld(after)) {
    hold(run, path, after)
    run.entries.set(marker, { path, agreed: base, held: agreed })
    return { ...settled, overruled }
  }
  if (push.length > 0) run.result.updated += 1
  run.entries.set(marker, { path, agreed })
  return { ...settled, memory: after, pull, overruled }
}

/** A file whose memory is not served in this scope. */
async function unserved(run: Run, pair: Tracked): Promise<Settled | undefined> {
  const { path, marker, file } = pair
  const entry = run.entries.get(marker)
  const versions = await run.claims.versionsOf((entry?.agreed ?? entry?.held)?.id ?? marker)
  const own = versions.filter(({ scope }) => scope === run.scope)
  const admitted = own.filter((version) => !isHeld(version))
  const last = admitted.findLast(({ status }) => status !== 'superseded') ?? admitted.at(-1)
  if (!last && own.length === 0 && entry) throw estranged()
  if (!last) return added(run, file, own.at(-1)?.key ?? keyFor(marker), marker)
  if (last.status === 'active') return merged(run, pair, last)

  const note = await noteOf(run, file)
  const base = entry?.agreed
  const isWanted = base ? await hasChanged(run, file, base) : wasDeleted(last) || !saysOneOf(note, admitted, path)
  if (isWanted) {
    const recovered = await run.cairn.request('recover', { id: last.id, reason: 'Its file is back in a vault' })
    run.result.added += 1
    const message = `It was edited here and ${last.status} in Cairn, so it is recovered.`
    if (!wasDeleted(last)) run.result.conflicts.push({ file: path, message })
    return merged(run, pair, recovered)
  }

  if (note.broken || ![...note.fields.keys()].every((name) => isStored(name, base))) throw onlyCopy(last)
  await run.folder.remove(path, file.digest)
  run.result.removed += 1
  run.entries.delete(marker)
  return undefined
}

async function hasChanged(run: Run, file: File, base: Base): Promise<boolean> {
  return differences(printsOf((await noteOf(run, file)).fields), base.file).length > 0
}

function saysOneOf({ fields }: Note, versions: Memory[], path: string): boolean {
  const ours = printsOf(fields)
  const says = (theirs: Prints): boolean => differences(ours, theirs).every((name) => name === PATH || !ours.has(name))
  return versions.some((version) => says(printsOf(fieldsOfMemory(version, path))))
}

function wasDeleted({ moves }: Version): boolean {
  return moves.findLast(({ type }) => type === 'trashed' || type === 'recovered')?.reason === DELETED
}

function isHeld({ status }: Memory): boolean {
  return status === 'candidate' || status === 'rejected'
}

function hold({ result }: Run, file: string, { id, status }: Memory): void {
  result.held.push({ file, id, status: status === 'rejected' ? status : 'candidate' })
}

function estranged(): CairnError {
  const hint = `Delete the file if it is not wanted here. To bring in every such file anew, delete ${STATE_FOLDER}.`
  return new CairnError('NOT_FOUND', 'Its memory has moved, is hidden from you, or is not in this database.', hint)
}

function onlyCopy({ id, status }: Memory): CairnError {
  const message = `Memory ${id} is ${status}, but its file stays: it holds text that Cairn never stored.`
  return new CairnError('FILE_UNWRITABLE', message, 'Delete the file yourself, or edit it to recover the memory.')
}

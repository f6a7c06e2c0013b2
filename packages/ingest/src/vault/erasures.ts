import type { File } from './pair.js'
import { each, type Run } from './run.js'

/** The rule by which the trash is emptied. It destroys what was deleted, and forbids nobody to write it again. */
const PURGED = 'trash-purged'

/**
 * Removes the files of erased memories, edited or not, with their copies, and returns the files that are left. A
 * memory that is merely missing removes nothing: this may be the wrong database, or one restored from a backup.
 */
export async function removeErased(run: Run, files: File[]): Promise<File[]> {
  const { entries, claims, folder, result } = run
  const byPath = new Map([...entries].map(([marker, { path }]) => [path, marker]))
  const markerOf = ({ path, marker, copyOf }: File): string => copyOf ?? marker ?? byPath.get(path) ?? ''
  const idOf = (marker: string): string => (entries.get(marker)?.agreed ?? entries.get(marker)?.held)?.id ?? marker
  const unserved = [...new Set([...entries.keys(), ...files.map(markerOf)])].filter((m) => m && !claims.activeFor(m))
  const erased = await claims.erasures(unserved.map(idOf))

  function isDoomed(file: File): boolean {
    const id = idOf(markerOf(file))
    const isUntouched = file.note === undefined
    return erased.has(id) && (erased.get(id) !== PURGED || isUntouched)
  }
  const doomed = new Set(files.filter(isDoomed).map(({ path }) => path))
  const ended = [...entries].filter(([marker]) => erased.has(idOf(marker)))
  // A file that has come to be ignored, or cannot be read, is not among those that were read.
  const read = new Set(files.map(({ path }) => path))
  for (const [, { path }] of ended) if (!read.has(path)) doomed.add(path)

  const stuck = new Set(doomed)
  await each(
    run,
    [...doomed].map((path) => ({ path })),
    async ({ path }) => {
      if (await folder.has(path)) {
        await folder.remove(path)
        result.removed += 1
      }
      stuck.delete(path)
    },
  )
  for (const [marker, { path }] of ended) if (!stuck.has(path)) entries.delete(marker)
  return files.filter(({ path }) => !doomed.has(path))
}

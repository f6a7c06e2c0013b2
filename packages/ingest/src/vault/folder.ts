import type { Stats } from 'node:fs'
import { chmod, lstat, mkdir, readFile, rename, rm, rmdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { CairnError, defaultLimits, enforceLimit, newId } from '@cairn/core/internal'
import { syncFolder, writeFileAtomically } from '../export/write-file.js'
import { unreadable, unwritable } from '../file-errors.js'
import { type Walked, walk } from '../read/walk.js'
import { digestOf } from './fields.js'
import { foldPath, isSafePath, withSuffix } from './names.js'

/** Links are not followed: one that came in with a pull could lead to any file of the user's. */
export function notesIn(root: string): Promise<Walked[]> {
  return walk(root, { wanted: isSafePath, links: false }).catch((cause) => {
    throw unreadable(root, cause)
  })
}

/** The files of a vault, by their paths from its root. Nothing is changed that is not as it was read. */
export class Folder {
  /** A name on disk may spell its accents in another way. */
  private readonly onDisk: Map<string, string>
  private readonly taken: Set<string>
  /** The folders whose new names may not be on disk yet. */
  private readonly unsettled = new Set<string>()

  private constructor(
    private readonly root: string,
    readonly listing: Walked[],
  ) {
    this.onDisk = new Map(listing.map(({ name, path }) => [name, path]))
    this.taken = new Set(listing.map(({ name }) => foldPath(name)))
  }

  static async open(root: string): Promise<Folder> {
    return new Folder(root, await notesIn(root))
  }

  async read(path: string): Promise<Buffer> {
    try {
      enforceLimit(defaultLimits, 'requestBytes', "The file's size", (await lstat(this.locate(path))).size)
      return await readFile(this.locate(path))
    } catch (cause) {
      if (cause instanceof CairnError) throw cause
      throw isGone(cause) ? overtaken() : unreadable('the file', cause)
    }
  }

  /** False only if it is known to be gone. What is ignored, or in a folder that cannot be read, is still there. */
  has(path: string): Promise<boolean> {
    return lstat(this.locate(path)).then(Boolean, (cause) => !isGone(cause))
  }

  async digestAt(path: string): Promise<string | undefined> {
    return (await this.has(path)) ? digestOf(await this.read(path)) : undefined
  }

  /** Claims a path that no file has, in any case: the one wanted, or that with a suffix. */
  async reserve(wanted: string, marker = newId()): Promise<string> {
    for (let path = wanted, suffix = marker; ; path = withSuffix(wanted, suffix.slice(0, 4)), suffix = newId()) {
      if (this.taken.has(foldPath(path))) continue
      this.taken.add(foldPath(path))
      if (!(await lstat(this.locate(path)).catch(() => false))) return path
    }
  }

  /** Replaces a file whole, if its digest is still `was`. With none, there must be no such file yet. */
  write(path: string, bytes: Buffer, was?: string): Promise<void> {
    return this.change(path, async (file) => {
      const mode = was ? (await lstat(file)).mode : undefined
      const beforeReplacing = (): Promise<void> => this.expect(path, was)
      const settle = (folder: string): void => void this.unsettled.add(folder)
      const options = { mode: was ? 0o600 : 0o666, beforeReplacing, settle }
      await writeFileAtomically(file, (out) => pipeline([bytes], out), options)
      // Some drives have no modes to set.
      if (mode) await chmod(file, mode).catch(() => {})
    })
  }

  move(from: string, to: string): Promise<void> {
    return this.change(to, async (file) => {
      await this.expect(to, undefined)
      await rename(this.locate(from), file)
      this.unsettled.add(dirname(file))
    })
  }

  /** With no digest, it goes whatever it holds. */
  remove(path: string, was?: string): Promise<void> {
    return this.change(path, async (file) => {
      if (was) await this.expect(path, was)
      await rm(file, { force: true })
      this.onDisk.delete(path)
      this.taken.delete(foldPath(path))
      // A folder's name may say as much as a note's. One that holds anything else stays.
      for (let depth = path.split('/').length, parent = dirname(file); depth > 1; depth--, parent = dirname(parent)) {
        await rmdir(parent).catch(() => {})
      }
    })
  }

  /** Puts what was written on disk. Until then no record may say that a file exists, or a crash would look like its deletion. */
  async settle(): Promise<void> {
    for (const folder of this.unsettled) {
      await syncFolder(folder).catch((cause) => isGone(cause) || Promise.reject(unwritable(folder, cause)))
    }
    this.unsettled.clear()
  }

  private async change(path: string, work: (file: string) => Promise<void>): Promise<void> {
    try {
      if (!this.onDisk.has(path)) await this.makeParents(path)
      await work(this.locate(path))
    } catch (cause) {
      if (cause instanceof CairnError) throw cause
      throw isGone(cause) ? overtaken() : unwritable('the file', cause)
    }
  }

  private async makeParents(path: string): Promise<void> {
    let parent = this.root
    for (const name of path.split('/').slice(0, -1)) {
      parent = join(parent, name)
      if ((await lstat(parent).catch(() => this.make(parent))).isDirectory()) continue
      const hint = `Rename it, or change the memory's vaultPath.`
      throw new CairnError('FILE_UNWRITABLE', 'Its path leads through a link or a file, not a folder.', hint)
    }
  }

  private async make(folder: string): Promise<Stats> {
    await mkdir(folder).catch((error: NodeJS.ErrnoException) => error.code === 'EEXIST' || Promise.reject(error))
    this.unsettled.add(dirname(folder))
    return lstat(folder)
  }

  private async expect(path: string, digest: string | undefined): Promise<void> {
    if ((await this.digestAt(path)) !== digest) throw overtaken()
  }

  private locate(path: string): string {
    return this.onDisk.get(path) ?? join(this.root, path)
  }
}

export function overtaken(): CairnError {
  return new CairnError('VERSION_CONFLICT', 'The file changed while it was being synced.', 'Sync again.')
}

function isGone(cause: unknown): boolean {
  return ['ENOENT', 'ENOTDIR'].includes(String((cause as NodeJS.ErrnoException).code))
}

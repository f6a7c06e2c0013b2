import { createWriteStream } from 'node:fs'
import { open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Writable } from 'node:stream'
import { newId } from '@cairn/core/internal'

interface WriteOptions {
  /** Before the umask. By default only this user can read the file. */
  mode?: number
  /** Has the last word, by throwing, before the file takes the place of what is at `path`. */
  beforeReplacing?: () => Promise<void>
  /** Is given the file's folder in place of `syncFolder`, so that a caller can sync it once for many files. */
  settle?: (folder: string) => Promise<void> | void
}

/**
 * Has `write` fill a file. On return it is whole and on disk; after a failure, whatever
 * was at `path` before is untouched.
 */
export async function writeFileAtomically(
  path: string,
  write: (file: Writable) => Promise<void>,
  { mode = 0o600, beforeReplacing, settle = syncFolder }: WriteOptions = {},
): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  // A device or a pipe is written to, never replaced. A folder fails here, before any work is done.
  if (existing && !existing.isFile()) return write(createWriteStream(path))

  const target = existing ? await realpath(path) : path
  const draft = join(dirname(target), `.cairn-export-${newId()}.tmp`)
  const file = await open(draft, 'wx', mode)
  try {
    await write(file.createWriteStream())
    await sync(draft, 'r+')
    await beforeReplacing?.()
    await rename(draft, target)
  } catch (error) {
    await file.close()
    await rm(draft, { force: true })
    throw error
  }
  await settle(dirname(target))
}

/** Puts the names of a folder's files on disk. */
export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder to sync it.
  if (process.platform !== 'win32') await sync(path, 'r')
}

async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags)
  await handle.sync().finally(() => handle.close())
}

import { closeSync, openSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { CairnError } from '@cairn/core'

// Pinned to 1.5, which has no types: 1.6 crashes Node 20 as it loads.
const { tryLock }: { tryLock(fd: number): boolean } = createRequire(import.meta.url)('fs-native-extensions')

/**
 * Takes a folder for this process, and returns the function that lets it go. The lock is the operating system's: it
 * holds however long the process is suspended, and is freed however the process ends. The file is never removed, or
 * two processes could each lock a file of that name.
 */
export function lockFolder(folder: string): () => void {
  const fd = openSync(join(folder, 'lock'), 'a', 0o600)
  let locked = false
  try {
    locked = tryLock(fd)
  } finally {
    if (!locked) closeSync(fd)
  }
  if (locked) return () => closeSync(fd)
  throw new CairnError(
    'OWNER_UNAVAILABLE',
    `Another process owns the database at ${folder}.`,
    'Open it with openMemory, which works through the owner.',
    { details: { locked: true } },
  )
}

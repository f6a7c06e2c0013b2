import { open, readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { CairnError } from '@cairn/core'

/** Writes, or with the flag `a` appends, for this user alone. It is on disk on return. */
export async function writeDurably(path: string, text: string, flag: 'a' | 'w'): Promise<void> {
  const file = await open(path, flag, 0o600)
  try {
    await file.writeFile(text)
    await file.sync()
  } finally {
    await file.close()
  }
  await syncFolder(dirname(path))
}

export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder to sync it.
  if (process.platform === 'win32') return
  const folder = await open(path, 'r')
  await folder.sync().finally(() => folder.close())
}

/** A text file however an editor or a shell saved it, or nothing if there is none. */
export async function readText(path: string): Promise<string | undefined> {
  try {
    const bytes = await readFile(path)
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]
    return new TextDecoder(encoding).decode(bytes)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    const hint = 'Check the path, and that this user may read it.'
    throw new CairnError('FILE_UNREADABLE', `Cannot read ${path} (${code}).`, hint, { cause })
  }
}

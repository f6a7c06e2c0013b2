import { createHash, randomUUID } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { PinnedFile } from './catalog.js'

const PARTIAL = '.partial'
/** A running download writes every few seconds or gives up, so a partial file this old has no owner. */
const ABANDONED_MS = 60 * 60 * 1000

/** Whether the file at `path` is there, whole and unaltered. */
export async function isIntact(path: string, pin: PinnedFile): Promise<boolean> {
  try {
    for await (const _ of checked(createReadStream(path), pin));
    return true
  } catch {
    return false
  }
}

/**
 * Saves bytes at `path` if they are the pinned ones. The file appears whole or not at all, so processes that
 * download at once need no lock: each writes a file of its own, and they rename the same bytes into place.
 */
export async function savePinned(path: string, pin: PinnedFile, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  await removeAbandoned(dirname(path))
  const partial = `${path}.${randomUUID()}${PARTIAL}`
  try {
    await writeFile(partial, checked(bytes, pin))
    await rename(partial, path).catch(async (error: unknown) => {
      // Windows will not replace a file that a faster process already has open.
      if (!(await isIntact(path, pin))) throw error
    })
  } finally {
    await rm(partial, { force: true })
  }
}

async function* checked(bytes: AsyncIterable<Uint8Array>, pin: PinnedFile): AsyncGenerator<Uint8Array> {
  const hash = createHash('sha256')
  let size = 0
  for await (const chunk of bytes) {
    size += chunk.length
    if (size > pin.bytes) throw new Error(`${pin.path} is longer than the expected ${pin.bytes} bytes`)
    hash.update(chunk)
    yield chunk
  }
  if (size < pin.bytes) throw new Error(`${pin.path} ended after ${size} of ${pin.bytes} bytes`)
  if (hash.digest('hex') !== pin.sha256) throw new Error(`${pin.path} does not have the expected SHA-256`)
}

async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!name.endsWith(PARTIAL)) continue
    const path = join(folder, name)
    const status = await stat(path).catch(() => undefined)
    if (status && Date.now() - status.mtimeMs > ABANDONED_MS) await rm(path, { force: true })
  }
}

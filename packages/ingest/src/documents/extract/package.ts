import { buffer } from 'node:stream/consumers'
import { CairnError, type Limits } from '@cairn/core'
import { type Entry, fromBufferPromise } from 'yauzl'
import { enforceSize } from '../size.js'

/** The zip that a DOCX or an EPUB is. */
export interface Package {
  names: string[]
  read(name: string): Promise<Buffer | undefined>
}

/** Reading a part fails if it unpacks to more than it declares, so the limit holds for one that lies too. */
export async function openPackage(bytes: Buffer, limits: Limits): Promise<Package> {
  const zip = await fromBufferPromise(bytes, { autoClose: false })
  const entries = new Map<string, Entry>()
  let size = 0
  for await (const entry of zip.eachEntry()) {
    if (entry.isEncrypted())
      throw new CairnError('FILE_UNREADABLE', 'The file has a password.', 'Save a copy without it.')
    entries.set(entry.fileName.normalize('NFC'), entry)
    size += entry.uncompressedSize
  }
  enforceSize(limits, 'unpackedBytes', 'What the file unpacks to', size)
  return {
    names: [...entries.keys()],
    async read(name) {
      const entry = entries.get(name.normalize('NFC'))
      return entry && buffer(await zip.openReadStreamPromise(entry))
    },
  }
}

import { createHash } from 'node:crypto'
import { damaged } from '../export/read-archive.js'
import type { Bytes } from '../read/peek.js'

const trailerOf = (hex: string): Buffer => Buffer.from(`{"sha256":"${hex}"}\n`)
const TRAILER_BYTES = trailerOf('0'.repeat(64)).length

/** Ends some text with a line that holds the SHA-256 of all before it. */
export async function* withChecksum(text: AsyncIterable<string>): Bytes {
  const hash = createHash('sha256')
  for await (const part of text) {
    const bytes = Buffer.from(part)
    hash.update(bytes)
    yield bytes
  }
  yield trailerOf(hash.digest('hex'))
}

/** Gives back what that line covers, and throws at the end if it does not match. */
export async function* checksummed(bytes: Bytes, onSound: (sha256: string) => void): Bytes {
  const hash = createHash('sha256')
  let held = Buffer.alloc(0)
  for await (const chunk of bytes) {
    const all = Buffer.concat([held, chunk])
    const covered = all.subarray(0, Math.max(0, all.length - TRAILER_BYTES))
    held = all.subarray(covered.length)
    hash.update(covered)
    yield covered
  }
  const sha256 = hash.digest('hex')
  if (!held.equals(trailerOf(sha256)))
    throw damaged('The backup is cut off or altered: it does not match its checksum.')
  onSound(sha256)
}

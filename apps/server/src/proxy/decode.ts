import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { CairnError } from '@cairn/core/internal/errors'
import { Decompress } from 'fzstd'

/** A larger body is relayed, but not read. */
export const MOST_BYTES = 64 * 1024 * 1024

// Flushing in place of finishing reads what there is of a stream that was cut off.
const zlibOptions = { maxOutputLength: MOST_BYTES, finishFlush: zlib.constants.Z_SYNC_FLUSH }
const brotliOptions = { maxOutputLength: MOST_BYTES, finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH }
const unzip = (bytes: Buffer): Promise<Buffer> => promisify(zlib.unzip)(bytes, zlibOptions)

const decoders = new Map<string, (bytes: Buffer) => Buffer | Promise<Buffer>>([
  ['identity', (bytes) => bytes],
  ['gzip', unzip],
  ['x-gzip', unzip],
  ['deflate', unzip],
  ['br', (bytes) => promisify(zlib.brotliDecompress)(bytes, brotliOptions)],
  ['zstd', unzstd],
])

/** The text of a body, whatever its `Content-Encoding`. */
export async function decode(body: Buffer, encoding?: string): Promise<string> {
  let bytes = body
  for (const name of (encoding || 'identity').split(',').reverse()) {
    const decoder = decoders.get(name.trim().toLowerCase())
    try {
      if (!decoder) throw new Error('Unknown encoding')
      bytes = await decoder(bytes)
    } catch (cause) {
      throw unread(`could not be decoded as ${JSON.stringify(name)}`, cause)
    }
  }
  return bytes.toString()
}

export function unread(why = `is larger than ${MOST_BYTES} bytes`, cause?: unknown): CairnError {
  return new CairnError('INVALID_INPUT', `A body ${why}.`, 'It was relayed as it was, without memory.', { cause })
}

function unzstd(bytes: Buffer): Buffer {
  const chunks: Uint8Array[] = []
  let size = 0
  new Decompress((chunk) => {
    size += chunk.length
    if (size > MOST_BYTES) throw unread()
    chunks.push(chunk)
  }).push(bytes)
  return Buffer.concat(chunks)
}

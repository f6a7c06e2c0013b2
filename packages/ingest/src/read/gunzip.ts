import { finished } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { CairnError } from '@cairn/core'
import { type Bytes, peek } from './peek.js'

/** Deflate shrinks at most a thousandfold, which bounds what one step can unpack to. */
const STEP_BYTES = 16 * 1024

/** Unpacks a stream if its content is gzip, whatever its name. */
export async function* unpack(bytes: Bytes): Bytes {
  const { head, all } = await peek(bytes, ({ length }) => length >= 2)
  yield* head[0] === 0x1f && head[1] === 0x8b ? gunzip(all) : all
}

/** Driven by hand, since a piped stream that fails drops what it had unpacked, and those lines are good. */
async function* gunzip(bytes: Bytes): Bytes {
  const unpacked: Buffer[] = []
  const stream = createGunzip().on('data', (chunk: Buffer) => unpacked.push(chunk))
  const failure = finished(stream).then(() => undefined, damaged)
  try {
    for await (const chunk of bytes) {
      for (let start = 0; start < chunk.length && !stream.destroyed; start += STEP_BYTES) {
        await new Promise<void>((resolve) => {
          // After an error, zlib closes without calling back.
          stream.once('close', resolve).write(chunk.subarray(start, start + STEP_BYTES), () => {
            stream.off('close', resolve)
            resolve()
          })
        })
        yield* unpacked.splice(0)
      }
      if (stream.destroyed) break
    }
    stream.end()
    const error = await failure
    yield* unpacked
    if (error) throw error
  } finally {
    stream.destroy()
  }
}

function damaged(cause: NodeJS.ErrnoException): CairnError {
  const what = cause.code === 'Z_BUF_ERROR' ? 'is cut off' : `is damaged (${cause.message})`
  const hint = 'The lines before that were read. Get a whole copy and import it to add the rest.'
  return new CairnError('FILE_UNREADABLE', `The gzip data ${what}.`, hint, { cause })
}

import { buffer } from 'node:stream/consumers'
import { CairnError } from '@cairn/core'
import { toUtf8, withoutBom } from './read/decode.js'

/**
 * The text of a file as people save it: in UTF-8, UTF-16 or a legacy code page, with or without a byte-order mark.
 * Every line end becomes LF. `encoding` names the code page, which is otherwise worked out from the bytes. It throws
 * `FILE_UNREADABLE` for what is not text, or is in a code page that cannot be told.
 */
export async function decodeText(bytes: Uint8Array, encoding?: string): Promise<string> {
  async function* whole(): AsyncIterable<Buffer> {
    yield Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  }
  const text = (await buffer(withoutBom(toUtf8(whole(), { encoding, strict: true })))).toString()
  if ((text.slice(0, 4096).match(/\0/g)?.length ?? 0) > Math.min(text.length, 4096) / 100) {
    throw new CairnError('FILE_UNREADABLE', 'The file is binary data, not text.', 'Check that this is the right file.')
  }
  return text.replace(/\r\n?/g, '\n')
}

import { CairnError } from '@cairn/core/internal/errors'
import { maxStdinBytes } from '../precomputed.js'

/** All of stdin as text, without its last line break. */
export async function readStdin(stdin: AsyncIterable<Buffer> = process.stdin): Promise<string> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stdin) {
    size += chunk.length
    if (size > maxStdinBytes) {
      const message = `The input is past the limit requestBytes: over ${maxStdinBytes} bytes.`
      throw new CairnError('LIMIT_EXCEEDED', message, 'Send less at once, or use cairn import. Nothing was written.')
    }
    chunks.push(chunk)
  }
  return decode(Buffer.concat(chunks)).replace(/\r?\n$/, '')
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2)
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    const hint = 'Save it as UTF-8, or convert it with iconv.'
    throw new CairnError('INVALID_INPUT', `The input is not valid ${encoding.toUpperCase()}.`, hint, { cause })
  }
}

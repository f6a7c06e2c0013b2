import { isAscii, isUtf8 } from 'node:buffer'
import { CairnError } from '@cairn/core'
import { guessEncoding, markedEncoding } from './encoding.js'
import { type Bytes, peek } from './peek.js'

/** Enough for the furthest signature, tar's. */
const HEAD_BYTES = 262

const GUESS_BYTES = 4096

const BOM = Buffer.from('\uFEFF')

const UNPACK = 'Unpack it, and import the files in it. Only zip and gzip are unpacked for you.'

/** What a file may be instead of text that we read, by how it starts in hex. */
const signatures: [start: RegExp, what: string, hint: string][] = [
  [/^504b0[35]0[46]/, 'a zip archive inside a pipe or another archive', 'Save the zip as a file, and import that.'],
  [/^d0cf11e0/, 'an old or locked Office document', 'Save it as CSV or DOCX, with no password.'],
  [/^.{514}7573746172/, 'a tar archive', UNPACK],
  [/^425a683.314159/, 'compressed with bzip2', UNPACK],
  [/^fd377a585a00/, 'compressed with xz', UNPACK],
  [/^28b52ffd/, 'compressed with zstd', UNPACK],
  [/^377abcaf271c/, 'a 7z archive', UNPACK],
  [/^1f8b/, 'gzipped twice', 'Unpack it once, and import the result.'],
  [/^6167652d656e6372797074696f6e/, 'encrypted with age', 'If it is a backup, restore it instead.'],
  [/^255044462d/, 'a PDF', 'Check that this is the right file.'],
  [/^(?:89504e47|ffd8ff|474946383[79]61|52494646.{8}57454250)/, 'a picture', 'Read it with OCR, and import the text.'],
  [/^7b5c727466/, 'rich text (RTF)', 'Save it as plain text.'],
  [/^(?:fffe0000|0000feff)/, 'in UTF-32', 'Save it as UTF-8.'],
]

interface Decoding {
  /** The code page of a file that is neither UTF-8 nor UTF-16. By default it is worked out. */
  encoding?: string
  /** Fail if it cannot be worked out. Otherwise the bytes are left as they are, for each line to be judged alone. */
  strict?: boolean
}

/** Gives a text file's bytes as UTF-8. What the file itself shows of its encoding counts for more than `encoding`. */
export async function* toUtf8(bytes: Bytes, decoding: Decoding = {}): Bytes {
  // A whole line or object is enough too, or a slow pipe would wait here.
  const { head, all } = await peek(
    bytes,
    (start) => start.length >= HEAD_BYTES || start.includes('\n', 4) || start.includes('"}'),
  )
  const hex = head.toString('hex', 0, HEAD_BYTES)
  const [, what, hint] = signatures.find(([start]) => start.test(hex)) ?? []
  if (what && hint) throw new CairnError('FILE_UNREADABLE', `The file is ${what}.`, hint)

  const marked = markedEncoding(head)
  yield* marked ? transcode(all, marked) : unmarked(all, decoding)
}

/** ASCII is the same in every code page, so the choice waits for the first byte that is not. */
async function* unmarked(bytes: Bytes, { encoding, strict }: Decoding): Bytes {
  const iterator = bytes[Symbol.asyncIterator]()
  async function* from(first: Buffer): Bytes {
    yield first
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  for await (const chunk of { [Symbol.asyncIterator]: () => iterator }) {
    if (isAscii(chunk)) {
      yield chunk
      continue
    }
    // A pipe that has ended its line or object may have no more for now.
    const enough = (start: Buffer): boolean =>
      start.length - start.findIndex((byte) => byte > 0x7f) >= GUESS_BYTES ||
      /[\n\r}]/.test(start.toString('latin1', start.length - 1))
    const { head, all } = await peek(from(chunk), enough)
    const found = isUtf8(head) ? 'utf-8' : await guessEncoding(head, encoding)
    if (!found && strict) throw unknownEncoding()
    return yield* transcode(all, found ?? 'utf-8')
  }
}

async function* transcode(bytes: Bytes, encoding: string): Bytes {
  const decoder = new TextDecoder(encoding)
  // UTF-8 is checked a line at a time, so that one stray byte costs one line.
  if (decoder.encoding === 'utf-8') return yield* bytes
  // Unless it streams, Node 20 takes windows-1252 for Latin-1, and loses its quotes, dashes and euro sign.
  for await (const chunk of bytes) yield Buffer.from(decoder.decode(chunk, { stream: true }))
  yield Buffer.from(decoder.decode())
}

export async function* withoutBom(utf8: Bytes): Bytes {
  const { head, all } = await peek(utf8, ({ length }) => length >= BOM.length)
  let skip = head.subarray(0, BOM.length).equals(BOM) ? BOM.length : 0
  for await (const chunk of all) {
    yield chunk.subarray(skip)
    skip = 0
  }
}

function unknownEncoding(): CairnError {
  const hint = 'Save it as UTF-8, or name its encoding, such as windows-1250, gbk or shift_jis.'
  return new CairnError('FILE_UNREADABLE', 'The file is in a legacy encoding, and too short to tell which.', hint)
}

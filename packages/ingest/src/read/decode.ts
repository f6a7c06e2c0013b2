import { CairnError } from '@cairn/core'
import { type Bytes, peek } from './peek.js'

/** Enough for the furthest signature, tar's. */
const HEAD_BYTES = 262

const BOM = Buffer.from('\uFEFF')

const UNPACK = 'Unpack it, and import the files in it. Only zip and gzip are unpacked for you.'
const CONVERT = 'Import reads JSON, JSON Lines and CSV.'

/** What a file may be instead of text that we read, by how it starts in hex. */
const signatures: [start: RegExp, what: string, hint: string][] = [
  [/^504b0[35]0[46]/, 'a zip archive inside a pipe or another archive', 'Save the zip as a file, and import that.'],
  [/^d0cf11e0/, 'an Office document', 'Save a spreadsheet as CSV.'],
  [/^.{514}7573746172/, 'a tar archive', UNPACK],
  [/^425a683.314159/, 'compressed with bzip2', UNPACK],
  [/^fd377a585a00/, 'compressed with xz', UNPACK],
  [/^28b52ffd/, 'compressed with zstd', UNPACK],
  [/^377abcaf271c/, 'a 7z archive', UNPACK],
  [/^1f8b/, 'gzipped twice', 'Unpack it once, and import the result.'],
  [/^6167652d656e6372797074696f6e/, 'encrypted with age', 'If it is a backup, restore it instead.'],
  [/^255044462d/, 'a PDF', CONVERT],
  [/^7b5c727466/, 'rich text (RTF)', 'Save it as plain text.'],
  [/^(?:fffe0000|0000feff)/, 'in UTF-32', 'Save it as UTF-8.'],
]

/** Gives a text file's bytes as UTF-8. What the file itself shows of its encoding counts for more than `encoding`. */
export async function* toUtf8(bytes: Bytes, encoding = 'utf-8'): Bytes {
  // A whole line or object is enough too, or a slow pipe would wait here.
  const { head, all } = await peek(
    bytes,
    (start) => start.length >= HEAD_BYTES || start.includes('\n', 4) || start.includes('"}'),
  )
  const hex = head.toString('hex', 0, HEAD_BYTES)
  const [, what, hint] = signatures.find(([start]) => start.test(hex)) ?? []
  if (what && hint) throw new CairnError('FILE_UNREADABLE', `The file is ${what}.`, hint)

  const decoder = new TextDecoder(encodingOf(hex) ?? encoding)
  // UTF-8 is checked a line at a time, so that one stray byte costs one line.
  if (decoder.encoding === 'utf-8') return yield* all
  for await (const chunk of all) yield Buffer.from(decoder.decode(chunk, { stream: true }))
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

/** By its byte-order mark or, since JSON starts with ASCII, by where the zero bytes are. */
function encodingOf(hex: string): string | undefined {
  if (hex.startsWith('efbbbf')) return 'utf-8'
  if (/^(?:fffe|(?:(?!00)..00){2})/.test(hex)) return 'utf-16le'
  if (/^(?:feff|(?:00(?!00)..){2})/.test(hex)) return 'utf-16be'
  return undefined
}

export function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name))
  } catch {
    return false
  }
}

const SAMPLE_BYTES = 32 * 1024
const LATIN = /^(?:ISO-8859-[129]|windows-125[02478])$/
const MULTI_BYTE = /^(?:Shift_JIS|Big5|EUC-|GB18030)/
/** Signs that stand between no letters, and are letters in another Latin code page. */
const NOT_WESTERN = /[a-z][\x8d\x8f\x9d£¥±³¹¼¾¿][a-z\xc0-\xff]/i

/** By its byte-order mark or, where it starts with ASCII, by where the zero bytes are. */
export function markedEncoding(head: Buffer): string | undefined {
  const hex = head.toString('hex', 0, 4)
  if (hex.startsWith('efbbbf')) return 'utf-8'
  if (/^(?:fffe|(?:(?!00)..00){2})/.test(hex)) return 'utf-16le'
  if (/^(?:feff|(?:00(?!00)..){2})/.test(hex)) return 'utf-16be'
  return undefined
}

/** The encoding of bytes that bear no mark: UTF-8, the code page `named`, or one that they are enough to tell. */
export async function guessEncoding(bytes: Buffer, named?: string): Promise<string | undefined> {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 256)
  const sample = bytes.subarray(start, start + SAMPLE_BYTES)
  if (isMostlyUtf8(sample) || sample.includes(0)) return 'utf-8'
  if (named) return named
  const { analyse } = await import('chardet')
  const rank = (text: string) => analyse(Buffer.from(` ${text} `, 'latin1'))
  const text = sample.toString('latin1')
  const words = text.match(/[A-Za-z\x80-\xff]+/g)?.filter((word) => /[\x80-\xff]/.test(word)) ?? []
  const high = count(text, /[\x80-\xff]/g)

  // Latin scripts have an accent here and there. In the others, whole words are beyond ASCII.
  if (/[\x80-\xff]{3}/.test(text) && high > (words.join('').length * 2) / 3) {
    const best = rank(words.join(' ')).find(({ name }) => !LATIN.test(name))
    const needed = MULTI_BYTE.test(best?.name ?? '') ? 50 : high < 20 ? 80 : 20
    return best && best.confidence >= needed ? best.name : undefined
  }
  const best = rank(text.replace(/^[^\x80-\xff\n]*$/gm, '')).find(({ name }) => LATIN.test(name))
  if (best && best.confidence >= 40 && (high >= 8 || NOT_WESTERN.test(text))) return widened(best.name, text)
  return NOT_WESTERN.test(text) ? undefined : 'windows-1252'
}

/** A stray byte does not make a file another encoding's, nor does a character that is cut off at the end. */
function isMostlyUtf8(sample: Buffer): boolean {
  const text = new TextDecoder().decode(sample, { stream: true })
  const broken = count(text, /\uFFFD/g)
  return count(text, /\P{ASCII}/gu) - broken >= broken
}

/** Few files are in Latin-2. Windows' page for the same languages has the bytes that it lacks, or none to tell by. */
function widened(name: string, text: string): string {
  return name === 'ISO-8859-2' && !/[\xa1\xa6\xb1\xb6\xbc]/.test(text) ? 'windows-1250' : name
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0
}

export function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name))
  } catch {
    return false
  }
}

import { isAscii, isUtf8 } from 'node:buffer'
import { clean, cleanText, isId, type Json } from '@cairn/core/internal'
import { readFrontmatter } from '../markdown/frontmatter.js'
import { markedEncoding } from '../read/encoding.js'
import { decodeText } from '../text.js'
import { type Edits, edited } from './edit.js'
import { CONFLICT_KEY, type Fields, fieldsOfFile, ID_KEY, LINKS_KEY } from './fields.js'

/** A file of the vault, as it was read. */
export interface Note {
  bytes: Buffer
  fields: Fields
  /** The id in its frontmatter, which ties it to a memory wherever it is moved. */
  marker?: string
  /** Of a copy that a conflict left: the marker of the note that it stands beside. */
  conflictOf?: string
  links?: Json
  /** Whether its frontmatter is broken, so that some of it may not have been understood. */
  broken: boolean
}

export async function readNote(path: string, bytes: Buffer, encoding?: string): Promise<Note> {
  const { data, body, problem } = readFrontmatter(cleanText(await decodeText(bytes, encoding)))
  const idAt = (key: string): string | undefined =>
    [data[key]].find((id) => typeof id === 'string' && isId(id)) as string
  return {
    bytes,
    fields: fieldsOfFile(path, clean(data) as typeof data, body),
    marker: idAt(ID_KEY),
    conflictOf: idAt(CONFLICT_KEY),
    links: data[LINKS_KEY],
    broken: problem !== undefined,
  }
}

/** A file with some fields changed, in the encoding that it had. One in a legacy code page may have to become UTF-8. */
export async function rewritten(bytes: Buffer, edits: Edits, encoding?: string): Promise<Buffer> {
  const marked = markedEncoding(bytes)
  if (marked?.startsWith('utf-16')) {
    const text = edited(new TextDecoder(marked, { ignoreBOM: true }).decode(bytes), edits)
    return marked === 'utf-16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le')
  }
  if (isUtf8(bytes)) return Buffer.from(edited(bytes.toString(), edits))
  // ASCII is the same in every code page, so a wrong guess at which this is can do no harm.
  if (!marked && isAscii(Buffer.from(JSON.stringify([...edits])))) {
    return Buffer.from(edited(bytes.toString('latin1'), edits), 'latin1')
  }
  const text = await decodeText(bytes, encoding)
  return Buffer.from(edited(bytes.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text, edits))
}

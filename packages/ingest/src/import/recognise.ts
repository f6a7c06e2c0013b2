import { Readable } from 'node:stream'
import { formatByName, formatBySignature } from '../documents/formats.js'
import { toUtf8, withoutBom } from '../read/decode.js'
import { unpack } from '../read/gunzip.js'
import { peek } from '../read/peek.js'
import { buffersOf, holdsRecords, type Source } from '../read/sources.js'
import { findTable } from '../table/table-records.js'
import type { Extractor, Run } from './types.js'

const HEAD_BYTES = 16 * 1024
const JSON_LINE = /^\s*(?:\{\s*(?:["'“}]|$)|\[\s*(?:\{|\[\s*[{"]|\]|$))/
const REMARK = /^\s*(?:\/\/|```|$)/
const MARKDOWN = /^(?:#{1,6} |[\s|:]*-{3}[\s|:-]*$)/

/**
 * Whether a source is a document, or else turns or claims: by its name if that is clear, or by how it starts. A pipe
 * can be read only once, so what is returned takes the source's place.
 */
export async function recognise(
  source: Source,
  { extractors = [], encoding, signal }: Run,
): Promise<{ source: Source; isDocument: boolean }> {
  const { name } = source
  const format = source.format ?? formatByName(name)
  if (extractorFor(name, extractors) || (format && format !== 'text')) return { source, isDocument: true }

  const { head, all } = await peek(
    unpack(buffersOf(source, signal)),
    (start) => start.length >= HEAD_BYTES || opensAsRecords(linesOf(start).slice(0, -1)),
  )
  const isDocument =
    formatBySignature(head) !== undefined || (!holdsRecords(name) && (await isProse(head, encoding, format === 'text')))
  if (source.size === undefined) return { source: { ...source, open: () => all }, isDocument }
  // Leaving the loop closes the file.
  for await (const _ of all) break
  return { source, isDocument }
}

export function extractorFor(name: string, extractors: Extractor[] = []): Extractor | undefined {
  return extractors.find(({ extensions }) => extensions.some((each) => name.toLowerCase().endsWith(each.toLowerCase())))
}

/** What is not text at all is left to the reader of records, which says what it is. */
async function isProse(head: Buffer, encoding: string | undefined, namedText: boolean): Promise<boolean> {
  const utf8 = await peek(withoutBom(toUtf8(Readable.from([head]), { encoding })), () => false)
  if (!/\S/.test(utf8.head.toString()) || utf8.head.includes(0)) return namedText
  const lines = linesOf(utf8.head)
  const content = lines.filter((line) => !REMARK.test(line))
  return !opensAsRecords(lines) && content.filter((line) => JSON_LINE.test(line)).length * 2 < content.length
}

function opensAsRecords(lines: string[]): boolean {
  if (JSON_LINE.test(lines.find((line) => !REMARK.test(line)) ?? 'none')) return true
  const table = findTable(lines)
  return table !== undefined && !lines.slice(0, table.line + 1).some((line) => MARKDOWN.test(line))
}

function linesOf(head: Buffer): string[] {
  // A pipe may wait after an object, with no line end.
  return head
    .toString('utf8', 0, HEAD_BYTES)
    .replace(/\}$/, '}\n')
    .split(/\r\n?|\n/)
}

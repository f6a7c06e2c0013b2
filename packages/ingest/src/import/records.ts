import { CairnError } from '@cairn/core'
import { toUtf8, withoutBom } from '../read/decode.js'
import { unpack } from '../read/gunzip.js'
import { type JsonRecord, jsonRecords } from '../read/json-records.js'
import { type Bytes, peek } from '../read/peek.js'
import { findTable, looksLikeTable, type TableOptions, tableRecords } from '../table/table-records.js'

const HEAD_BYTES = 16 * 1024
const JSON_LINE = /^\s*(?:\{|\[\s*(?:[{[\]]|$))/

/** The values of a file, whatever its packing and encoding, and whether it is JSON or a table. */
export async function* recordsOf(raw: Bytes, options: TableOptions & { encoding?: string }): AsyncIterable<JsonRecord> {
  const utf8 = withoutBom(toUtf8(unpack(raw), options))
  const { head, all } = await peek(utf8, (start) => {
    const { lines, json } = openingOf(start)
    return json || start.length >= HEAD_BYTES || findTable(lines.slice(0, -1)) !== undefined
  })
  const { lines, json } = openingOf(head)
  const table = findTable(lines)
  if (table) return yield* tableRecords(all, table, options)
  if (!json && isText(lines) && looksLikeTable(lines.filter(Boolean))) throw noHeader()
  yield* jsonRecords(all, options.lineBytes)
}

/** The lines before the first that starts as JSON does, and whether there is one. */
function openingOf(head: Buffer): { lines: string[]; json: boolean } {
  const lines = head.toString('utf8', 0, HEAD_BYTES).split(/\r\n?|\n/)
  const first = lines.findIndex((line) => JSON_LINE.test(line))
  return first < 0 ? { lines, json: false } : { lines: lines.slice(0, first), json: true }
}

function isText(lines: string[]): boolean {
  return !lines.some((line) => line.includes('\0'))
}

function noHeader(): CairnError {
  const hint = 'If it is a table, head one column "speaker" and one "text".'
  return new CairnError(
    'INVALID_INPUT',
    'The file is not JSON, and has no header that names a speaker and a text.',
    hint,
  )
}

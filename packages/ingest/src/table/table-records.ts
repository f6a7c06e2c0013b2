import { isUtf8 } from 'node:buffer'
import { CairnError } from '@cairn/core'
import { parse } from 'csv-parse/sync'
import { type JsonRecord, notUtf8, tooLong } from '../read/json-records.js'
import type { Bytes } from '../read/peek.js'
import { type Piece, RowSplitter } from '../read/splitter.js'
import { type Columns, columnsOf, turnOfRow } from './columns.js'
import type { DateOrder } from './times.js'

const DELIMITERS = [',', ';', '\t', '|']
/** A title, a note or Excel's `sep=;` can stand above the header. */
const HEADER_LINES = 20

export interface Table extends Columns {
  delimiter: string
  /** The header's line. */
  line: number
}

export interface TableOptions {
  lineBytes: number
  dateOrder?: DateOrder
  /** The file is still being written, so a last row with no line end may be half of one. */
  growing?: boolean
}

/** Looks among the first lines of a file for a header, and so learns the delimiter. */
export function findTable(lines: string[]): Table | undefined {
  for (const [index, text] of lines.slice(0, HEADER_LINES).entries()) {
    for (const delimiter of DELIMITERS.filter((each) => text.includes(each))) {
      const columns = columnsOf(cellsOf(text, delimiter) ?? [])
      if (columns) return { ...columns, delimiter, line: index + 1 }
    }
  }
  return undefined
}

export function looksLikeTable(lines: string[]): boolean {
  return DELIMITERS.some((delimiter) => lines.filter((line) => line.includes(delimiter)).length > lines.length / 2)
}

/** Reads UTF-8 rows as plain turns. Each row is parsed by itself, so a bad one costs no other. */
export async function* tableRecords(bytes: Bytes, table: Table, options: TableOptions): AsyncIterable<JsonRecord> {
  const splitter = new RowSplitter(options.lineBytes, table.delimiter.charCodeAt(0))
  const read = (piece: Piece): JsonRecord | [] => (piece.line > table.line && recordOf(piece, table, options)) || []
  for await (const chunk of bytes) yield* splitter.push(chunk).flatMap(read)
  if (!options.growing) yield* splitter.end().flatMap(read)
}

function recordOf({ line, size, bytes }: Piece, table: Table, options: TableOptions): JsonRecord | undefined {
  if (!bytes) return { line, error: tooLong(size, options.lineBytes) }
  const text = bytes.toString().replace(/\r\n?/g, '\n')
  if (!isUtf8(bytes)) return { line, error: notUtf8(text) }
  const cells = cellsOf(text, table.delimiter)
  if (!cells) return { line, error: badQuotes(line, text) }
  // Files that were joined repeat their header. Old programs end a file with Ctrl-Z, and a copy from a page with a fence.
  const repeatsHeader = cells.every((cell, index) => cell === table.headings[index])
  if (repeatsHeader || text.trim() === '```' || cells.every((cell) => cell === '' || cell === '\x1a')) return undefined
  try {
    return { line, value: turnOfRow(cells, table, options.dateOrder) }
  } catch (error) {
    return { line, error: CairnError.from(error) }
  }
}

/** Quotes that break the rules are taken as typed, except in a row of several lines, where they may hide other rows. */
function cellsOf(row: string, delimiter: string): string[] | undefined {
  if (!row.includes('"')) return row.split(delimiter).map((cell) => cell.trim())
  for (const rules of row.includes('\n') ? [{ trim: true }] : [{ trim: true }, { ltrim: true, relax_quotes: true }]) {
    try {
      return parse(row, { delimiter, bom: true, ...rules })[0]?.map((cell) => cell.trim())
    } catch {
      // The next rules may fit.
    }
  }
  return undefined
}

function badQuotes(line: number, row: string): CairnError {
  const last = line + row.trimEnd().split('\n').length - 1
  const message = `A quoted cell is not closed properly${last > line ? `, and runs on to line ${last}` : ''}.`
  return new CairnError('INVALID_INPUT', message, 'End the cell with a double quote, and double each one inside it.')
}

import { isUtf8 } from 'node:buffer'
import { CairnError } from '@cairn/core'
import { withoutBom } from './decode.js'
import { type Bytes, peek } from './peek.js'
import { LineSplitter, type Piece, ValueSplitter } from './splitter.js'

/** A value of a file, or why what stands on that line is none. */
export type JsonRecord = { line: number; value: unknown } | { line: number; error: CairnError }

const LAYOUT_BYTES = 4096
/** Comments and Markdown fences come along when a file is copied from a page. */
const REMARK = /^(?:\/\/|```)/
const SPREAD_OVER_LINES = /^(?:\[\s*[{[\]]|\{\s*[\r\n]\s*"|\{[^\n]*[[{]\s*\n\s*[{"])/
/** mem0 wraps all its memories in one object, which can be too large to parse at once. */
const WRAPPED = /^\{[^{[]*"(?:results|memories)"\s*:\s*\[\s*\{[^{}]*"memory"\s*:/

/** Reads UTF-8 as JSON Lines, as one JSON array, or as indented objects one after another. */
export async function* jsonRecords(bytes: Bytes, maxBytes: number): AsyncIterable<JsonRecord> {
  const { head, all } = await peek(
    withoutBom(bytes),
    (start) => start.length >= LAYOUT_BYTES || openingOf(start).includes('}'),
  )
  const splitter = splitterFor(openingOf(head), maxBytes)
  const parse = (piece: Piece): JsonRecord | [] => recordOf(piece, maxBytes) ?? []

  for await (const chunk of all) yield* splitter.push(chunk).flatMap(parse)
  yield* splitter.end().flatMap(parse)
  if (splitter.unclosed) {
    const hint = 'The values before that were read. Get a whole copy and import it to add the rest.'
    throw new CairnError('FILE_UNREADABLE', 'The JSON array is cut off: it has no closing bracket.', hint)
  }
}

function splitterFor(opening: string, maxBytes: number): LineSplitter {
  if (WRAPPED.test(opening)) return new ValueSplitter(maxBytes, true)
  return SPREAD_OVER_LINES.test(opening) ? new ValueSplitter(maxBytes) : new LineSplitter(maxBytes)
}

function openingOf(head: Buffer): string {
  const lines = head.toString('utf8', 0, LAYOUT_BYTES).split(/[\r\n]/)
  const content = lines.filter((line) => !REMARK.test(line.trim()))
  return content.join('\n').trimStart()
}

function recordOf({ line, size, bytes }: Piece, maxBytes: number): JsonRecord | undefined {
  if (!bytes) return { line, error: tooLong(size, maxBytes) }
  // Trimming also drops the byte-order mark that joining two files leaves in the middle.
  const text = bytes.toString().trim()
  if (text === '' || REMARK.test(text)) return undefined
  // A line that is cut off inside a character is not in another encoding.
  if (!isUtf8(bytes) && !(text.startsWith('{') && text.indexOf('\uFFFD') === text.length - 1))
    return { line, error: notUtf8(text) }
  try {
    return { line, value: JSON.parse(text.endsWith(',') ? text.slice(0, -1) : text) }
  } catch (cause) {
    const complaint = (cause as Error).message
    const message = `The line is not valid JSON: ${diagnose(text, complaint)}.`
    const details = {
      cutOff: /^Unexpected end/.test(complaint) || complaint.includes(`at position ${text.replace(/,$/, '').length}`),
    }
    return {
      line,
      error: new CairnError('INVALID_INPUT', message, 'Write each turn as one JSON object on one line.', { details }),
    }
  }
}

/** In our own words, because the parser's message quotes the line, and the line may hold a secret. */
function diagnose(text: string, complaint: string): string {
  if (!text.startsWith('{')) return 'it does not start with "{"'
  if (/^\{\s*[“”„']/.test(text)) return 'it has curly or single quotes where JSON needs straight double ones'
  if (/control character/.test(complaint)) return 'a string holds a raw tab, line break or other control character'
  if (/escape/.test(complaint)) return 'a backslash is not doubled'
  if (/after JSON/.test(complaint)) return 'more follows the end of the object'
  if (/,\s*\}$/.test(text.slice(-256))) return 'it has a comma before the closing brace'
  if (!/\},?$/.test(text.slice(-2))) return 'it is cut off, or lacks its closing brace'
  const position = /position (\d+)/.exec(complaint)?.[1]
  return position ? `it goes wrong at character ${Number(position) + 1}` : 'it holds a value that JSON does not have'
}

export function notUtf8(text: string): CairnError {
  if (text.includes('\0')) {
    return new CairnError('INVALID_INPUT', 'The line is binary data, not text.', 'Check that this is the right file.')
  }
  const hint = 'Save the file as UTF-8, or name its encoding, such as windows-1252, gbk or shift_jis.'
  return new CairnError('INVALID_INPUT', 'The line is not valid UTF-8: it may be in a legacy encoding.', hint)
}

export function tooLong(size: number, maxBytes: number): CairnError {
  const message = `The line is past the limit lineBytes: ${size} where ${maxBytes} is allowed.`
  return new CairnError('LIMIT_EXCEEDED', message, 'Put each turn on a line of its own, or raise limits.lineBytes.')
}

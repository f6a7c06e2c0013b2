import { addAbortSignal, Readable } from 'node:stream'
import { CairnError, type Input } from '@cairn/core'
import { isExportHeader } from '../export/lines.js'
import { chainLines, headerOf, linesOf } from '../export/read-archive.js'
import { unreadable } from '../file-errors.js'
import type { Format } from '../formats/format.js'
import { withPauses } from '../read/pauses.js'
import type { Source } from '../read/sources.js'
import type { TableOptions } from '../table/table-records.js'
import { type Bookmark, Position } from './bookmark.js'
import { type Interpreted, Interpreter } from './interpreter.js'
import { recordsOf } from './records.js'
import { replays } from './replay-ledger.js'

export interface Reading extends TableOptions {
  session?: string
  encoding?: string
  from?: Bookmark
  signal?: AbortSignal
  onBytes(count: number): void
  /** A pipe has nothing more for now. */
  onPause(): Promise<void>
}

/** An item or a bad line, a run of an exported chain, what ended the file early, or last of all what it turned out to be. */
export type Read =
  | Interpreted
  | { replay: Input<'replay'> }
  | { line?: undefined; error: CairnError }
  | { format?: Format; bookmark?: Bookmark }

/** Streams what a source holds. Whatever is wrong with the source is yielded, never thrown. */
export async function* readSource(source: Source, reading: Reading): AsyncIterable<Read> {
  const { from, session, growing } = reading
  const interpreter = from?.interpreter ?? new Interpreter({ stem: source.stem, session })
  const position = new Position(from)
  /** Why storing failed in a pause, which is no fault of the source's. */
  let outage: unknown
  const onPause = (): Promise<void> =>
    reading.onPause().catch((error: unknown) => {
      outage = error
      throw error
    })
  const raw = bytesOf(source, position, { ...reading, onPause })
  let empty = !from
  /** A line that is not JSON, until it is known not to be the last. */
  let broken: { line: number; error: CairnError } | undefined
  let failure: CairnError | undefined
  try {
    const records = recordsOf(raw, reading)
    for await (const record of records) {
      const line = record.line + (from?.lines ?? 0)
      const header = empty && 'value' in record ? headerOf(record.value) : undefined
      empty = false
      if (broken) yield broken
      broken = undefined
      if (header?.format === 'cairn-backup') throw isABackup()
      if (header) for await (const replay of replays(chainLines(linesOf(records)))) yield { replay }
      else if ('error' in record) broken = { line, error: record.error }
      else if (isExportHeader(record.value)) throw isAnExport()
      else yield* interpreter.push(line, record.value)
    }
    if (empty) throw isEmpty()
  } catch (error) {
    if (error === outage) throw error
    failure = error instanceof CairnError ? error : unreadable('the file', error)
  } finally {
    await raw.return(undefined)
  }
  const { format } = interpreter
  yield* interpreter.end()
  const halfWritten = format?.log ? broken?.error.details?.cutOff : growing
  if (broken && !halfWritten) yield broken
  if (failure && !growing) yield { error: failure }
  yield { format, bookmark: failure ? undefined : position.bookmark(interpreter, broken !== undefined) }
}

async function* bytesOf(source: Source, position: Position, reading: Reading): AsyncGenerator<Buffer> {
  const { from, signal, onBytes, onPause } = reading
  const stream = source.open(from?.offset)
  if (signal && stream instanceof Readable) addAbortSignal(signal, stream)
  for await (const chunk of source.size === undefined ? withPauses(stream, onPause) : stream) {
    signal?.throwIfAborted()
    const bytes = Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk)
    position.pass(bytes)
    onBytes(bytes.length)
    yield bytes
  }
}

function isEmpty(): CairnError {
  const details = { empty: true }
  return new CairnError('FILE_UNREADABLE', 'The file is empty.', 'Check the program that wrote it.', { details })
}

function isAnExport(): CairnError {
  const hint = 'Import reads turns, and exports of the ledger: export with no scope.'
  return new CairnError('FILE_UNREADABLE', "The file is a Cairn export of a scope's memories, or several joined.", hint)
}

function isABackup(): CairnError {
  return new CairnError('FILE_UNREADABLE', 'The file is a backup.', 'Restore it instead.')
}

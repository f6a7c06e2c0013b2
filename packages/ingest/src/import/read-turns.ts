import { addAbortSignal } from 'node:stream'
import { CairnError, type Input } from '@cairn/core'
import { isExportHeader } from '../export/lines.js'
import { chainLines, headerOf, linesOf } from '../export/read-archive.js'
import { unreadable } from '../file-errors.js'
import { toUtf8 } from '../read/decode.js'
import { unpack } from '../read/gunzip.js'
import { jsonRecords } from '../read/json-records.js'
import type { Source } from '../read/sources.js'
import { plainTurns, type SessionTurn } from './plain-turns.js'
import { replays } from './replay-ledger.js'

export interface Reading {
  session?: string
  encoding?: string
  lineBytes: number
  signal?: AbortSignal
  onBytes(count: number): void
}

/** A turn, a run of an exported chain, or what is wrong with a line, or with no `line` what ended the file early. */
export type Read =
  (SessionTurn & { line: number; size: number }) | { replay: Input<'replay'> } | { line?: number; error: CairnError }

/** Streams the turns of a source. Whatever is wrong with the source is yielded, never thrown. */
export async function* readTurns(source: Source, reading: Reading): AsyncIterable<Read> {
  const turnOf = plainTurns(source.stem, reading.session)
  const raw = bytesOf(source, reading)
  let empty = true
  try {
    const records = jsonRecords(toUtf8(unpack(raw), reading.encoding), reading.lineBytes)
    for await (const record of records) {
      const header = empty && 'value' in record ? headerOf(record.value) : undefined
      empty = false
      if (header?.format === 'cairn-backup') throw isABackup()
      if (header) for await (const replay of replays(chainLines(linesOf(records)))) yield { replay }
      else if ('error' in record) yield record
      else if (isExportHeader(record.value)) throw isAnExport()
      else {
        const { line, size, value } = record
        try {
          yield { line, size, ...turnOf(value) }
        } catch (error) {
          yield { line, error: CairnError.from(error) }
        }
      }
    }
    if (empty) throw new CairnError('FILE_UNREADABLE', 'The file is empty.', 'Check the program that wrote it.')
  } catch (error) {
    yield { error: error instanceof CairnError ? error : unreadable('the file', error) }
  } finally {
    await raw.return(undefined)
  }
}

async function* bytesOf(source: Source, { signal, onBytes }: Reading): AsyncGenerator<Buffer> {
  const stream = source.open()
  for await (const chunk of signal ? addAbortSignal(signal, stream) : stream) {
    const bytes = Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk)
    onBytes(bytes.length)
    yield bytes
  }
}

function isAnExport(): CairnError {
  const hint = 'Import reads turns, and exports of the ledger: export with no scope.'
  return new CairnError('FILE_UNREADABLE', "The file is a Cairn export of a scope's memories, or several joined.", hint)
}

function isABackup(): CairnError {
  return new CairnError('FILE_UNREADABLE', 'The file is a backup.', 'Restore it instead.')
}

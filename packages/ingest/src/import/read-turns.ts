import { addAbortSignal } from 'node:stream'
import { CairnError } from '@cairn/core'
import { isExportHeader } from '../export/lines.js'
import { unreadable } from '../file-errors.js'
import { toUtf8 } from '../read/decode.js'
import { unpack } from '../read/gunzip.js'
import { jsonRecords } from '../read/json-records.js'
import type { Source } from '../read/sources.js'
import { plainTurns, type SessionTurn } from './plain-turns.js'

export interface Reading {
  session?: string
  encoding?: string
  lineBytes: number
  signal?: AbortSignal
  onBytes(count: number): void
}

/** A turn, or what is wrong with a line, or with no `line` what ended the file early. */
export type Read = (SessionTurn & { line: number; size: number }) | { line?: number; error: CairnError }

/** Streams the turns of a source. Whatever is wrong with the source is yielded, never thrown. */
export async function* readTurns(source: Source, reading: Reading): AsyncIterable<Read> {
  const turnOf = plainTurns(source.stem, reading.session)
  const raw = bytesOf(source, reading)
  let empty = true
  try {
    for await (const record of jsonRecords(toUtf8(unpack(raw), reading.encoding), reading.lineBytes)) {
      empty = false
      if ('error' in record) yield record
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
  const hint = 'Import reads turns: one { speaker, text } object a line.'
  return new CairnError('FILE_UNREADABLE', 'The file is a Cairn export, not a file of turns.', hint)
}

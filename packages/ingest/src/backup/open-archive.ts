import { createReadStream } from 'node:fs'
import { CairnError, defaultLimits } from '@cairn/core/internal'
import { damaged, type Header, headerOf, type Line, linesOf } from '../export/read-archive.js'
import { unreadable } from '../file-errors.js'
import { toUtf8 } from '../read/decode.js'
import { unpack } from '../read/gunzip.js'
import { jsonRecords } from '../read/json-records.js'
import { peek } from '../read/peek.js'
import { checksummed } from './checksum.js'
import { decrypted } from './encryption.js'

const BACKUP_START = '{"format":"cairn-backup"'

export interface Archive {
  header: Header
  /** It throws, at the latest in place of ending, if the file is not whole. */
  lines: AsyncIterable<Line>
  /** A backup's checksum, once its lines have been read to the end. */
  sha256?: string
}

export interface Opening {
  /** Any of which may open it. */
  passphrases?: string[]
  signal?: AbortSignal
}

/** Streams a backup or a ledger export to `use`. */
export async function withArchive<Result>(
  path: string,
  { passphrases, signal }: Opening,
  use: (archive: Archive) => Promise<Result>,
): Promise<Result> {
  const file = createReadStream(path, { signal })
  const coded = (error: unknown): CairnError => {
    if (signal?.aborted) return new CairnError('CANCELLED', 'Reading the file was cancelled.', 'Nothing was changed.')
    if (!(error instanceof CairnError)) return unreadable(JSON.stringify(path), error)
    return error.code === 'FILE_UNREADABLE' ? damaged(error.message, error) : error
  }
  const found: Pick<Archive, 'sha256'> = {}

  async function* read(): ReturnType<typeof jsonRecords> {
    try {
      const { head, all } = await peek(
        unpack(decrypted(file, passphrases)),
        ({ length }) => length >= BACKUP_START.length,
      )
      const isBackup = head.toString('latin1', 0, BACKUP_START.length) === BACKUP_START
      const bytes = isBackup ? checksummed(all, (sha256) => Object.assign(found, { sha256 })) : toUtf8(all)
      yield* jsonRecords(bytes, defaultLimits.lineBytes)
    } catch (error) {
      throw coded(error)
    }
  }

  try {
    const records = read()
    const first = await records[Symbol.asyncIterator]().next()
    const header = headerOf(first.value?.value)
    if (header) return await use(Object.assign(found, { header, lines: linesOf(records) }))
    const hint = 'Name a file that backup or export wrote. An export of one scope holds no chain.'
    throw new CairnError('FILE_UNREADABLE', `${JSON.stringify(path)} is neither a backup nor a ledger export.`, hint)
  } finally {
    file.destroy()
  }
}

import { setMaxListeners } from 'node:events'
import type { Readable } from 'node:stream'
import {
  CairnError,
  defaultLimits,
  type Input,
  type Limits,
  type Output,
  operations,
  type Requester,
} from '@cairn/core'
import { z } from 'zod'
import { checker } from '../check.js'
import { isEncoding } from '../read/decode.js'
import { findSources, type Source } from '../read/sources.js'
import { CaptureQueue } from './capture-queue.js'
import { readTurns } from './read-turns.js'
import { FileReport, type ImportProblem } from './report.js'

export interface ImportInput {
  /** Files, folders, or `-` for standard input. */
  paths: string | string[]
  scope?: string
  /** The session of the lines that name none. By default it is the file's name. */
  session?: string
  /** The encoding of files that are neither UTF-8 nor UTF-16, such as `windows-1252`. */
  encoding?: string
}

export interface ImportOptions {
  signal?: AbortSignal
  onProgress?: (progress: ImportProgress) => void
  /** Only `lineBytes` is applied here. Whoever serves `capture` applies the others. */
  limits?: Partial<Limits>
  /** What `-` reads, in place of the process's standard input. */
  stdin?: Readable
}

export interface ImportProgress {
  /** The file being read. */
  file: string
  /** Bytes read so far, as they are on disk. */
  bytes: number
  /** Unknown when a pipe is read. */
  totalBytes?: number
  added: number
  skipped: number
  problems: number
}

export interface ImportResult {
  added: number
  /** Turns, or entries of a ledger export, that were there already. */
  skipped: number
  problems: ImportProblem[]
}

const path = z.string().min(1)
const checkInput = checker(
  'import',
  z.strictObject({
    paths: z.union([path, z.array(path).min(1)]),
    scope: operations.capture.input.shape.scope,
    session: operations.capture.input.shape.session.optional(),
    encoding: z.string().refine(isEncoding, 'must name an encoding, such as windows-1252').optional(),
  }),
  { paths: ['chat.jsonl'], scope: 'ana' },
)

/**
 * Streams files of turns into a scope, and ledger exports into their own tenants. What is counted is on disk on return. A bad line or file is reported in
 * `problems` and costs nothing else. However a run ends, repeating it adds only what is missing.
 */
export async function importFiles(
  requester: Requester,
  input: ImportInput,
  { signal, onProgress, limits, stdin }: ImportOptions = {},
): Promise<ImportResult> {
  const { paths, scope, session, encoding } = checkInput(input)
  const sources = await findSources([paths].flat(), stdin)
  const progress = { file: '', bytes: 0, totalBytes: totalSize(sources), added: 0, skipped: 0, problems: 0 }
  const reports: FileReport[] = []

  const context = { signal: signal && shareable(signal) }
  const count = ({ added, skipped }: Output<'replay'>): void => {
    progress.added += added
    progress.skipped += skipped
    onProgress?.({ ...progress })
  }
  const queue = new CaptureQueue(async (name, turns) => {
    count(await requester.request('capture', { scope, session: name, turns }, context))
  })

  /** A chain that is refused costs only itself, and is reported once. */
  const refusedChains = new Set<string>()
  async function replay(run: Input<'replay'>, refuse: (line: undefined, error: CairnError) => void): Promise<void> {
    if (refusedChains.has(run.tenant)) return
    try {
      count(await requester.request('replay', run, context))
    } catch (error) {
      if (!(error instanceof CairnError && ['CHAIN_CONFLICT', 'FILE_DAMAGED'].includes(error.code))) throw error
      refusedChains.add(run.tenant)
      refuse(undefined, error)
    }
  }

  async function importSource(source: Source): Promise<void> {
    const report = new FileReport(source.file)
    const refuse = (line: number | undefined, error: CairnError): void => {
      progress.problems += 1
      report.add(line, error)
    }
    const onBytes = (count: number): void => {
      progress.bytes += count
    }
    reports.push(report)
    progress.file = source.file
    const lineBytes = limits?.lineBytes ?? defaultLimits.lineBytes
    for await (const read of readTurns(source, { session, encoding, lineBytes, signal, onBytes })) {
      signal?.throwIfAborted()
      if ('error' in read) refuse(read.line, read.error)
      else if ('replay' in read) await replay(read.replay, refuse)
      else {
        report.turns += 1
        await queue.add({ ...read, refuse: (error) => refuse(read.line, error) })
      }
    }
  }

  try {
    for (const source of sources) await importSource(source)
    await queue.flush()
  } catch (error) {
    await queue.idle()
    throw signal?.aborted ? importCancelled(progress, signal.reason) : error
  }
  onProgress?.({ ...progress })
  return { added: progress.added, skipped: progress.skipped, problems: reports.flatMap((report) => report.problems()) }
}

/** Each capture in flight may listen to the signal, and Node warns of a leak at eleven listeners. */
function shareable(signal: AbortSignal): AbortSignal {
  const copy = AbortSignal.any([signal])
  setMaxListeners(0, copy)
  return copy
}

function totalSize(sources: Source[]): number | undefined {
  const total = sources.reduce((sum, { size }) => sum + (size ?? Number.NaN), 0)
  return Number.isNaN(total) ? undefined : total
}

function importCancelled({ added, skipped }: ImportProgress, cause: unknown): CairnError {
  const hint = 'What was added is kept. Run the import again to add the rest.'
  return new CairnError('CANCELLED', 'The import was cancelled.', hint, { cause, details: { added, skipped } })
}

import { setMaxListeners } from 'node:events'
import { CairnError, defaultLimits, operations, type Requester } from '@cairn/core/internal'
import { z } from 'zod'
import { checker } from '../check.js'
import { isEncoding } from '../read/encoding.js'
import { findSources, type Source } from '../read/sources.js'
import { isUrl } from '../url/download.js'
import { sourceAt } from '../url/url-source.js'
import { KnownDocuments } from './known-documents.js'
import { Pass } from './pass.js'
import { extractorFor } from './recognise.js'
import type { ImportProblem } from './report.js'
import type { ImportInput, ImportOptions, ImportProgress, ImportResult, Run } from './types.js'
import { watch } from './watch.js'

const path = z.string().min(1)
const checkInput = checker(
  'import',
  z
    .strictObject({
      paths: z.union([path, z.array(path).min(1)]),
      scope: operations.capture.input.shape.scope,
      session: operations.capture.input.shape.session.optional(),
      source: operations.addDocument.input.shape.source,
      encoding: z.string().refine(isEncoding, 'must name an encoding, such as windows-1252').optional(),
      dateOrder: z.enum(['dmy', 'mdy']).optional(),
      git: z.boolean().optional(),
      watch: z.boolean().optional(),
    })
    .refine(({ git, watch }) => !(git && watch), 'cannot watch a repository: `cairn setup git` keeps one current'),
  { paths: ['chat.jsonl'], scope: 'ana' },
)

/**
 * Streams conversations, documents and other systems' memories into a scope, and ledger exports into their own tenants. What is
 * counted is on disk on return. A bad line or file is reported in `problems` and costs nothing else. However a run
 * ends, repeating it adds only what is missing.
 */
export async function importFiles(
  requester: Requester,
  input: ImportInput,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { paths: given, ...settings } = checkInput(input)
  const named = [...new Set([given].flat())]
  const [paths, urls] = [named.filter((path) => !isUrl(path)), named.filter(isUrl)]
  const finding = {
    stdin: options.stdin,
    isExtracted: (name: string) => Boolean(extractorFor(name, options.extractors)),
  }
  const sources = settings.git ? [] : await findSources(paths, finding)
  const progress = {
    file: '',
    bytes: 0,
    totalBytes: urls.length > 0 || settings.git ? undefined : totalSize(sources),
    added: 0,
    chunks: 0,
    claims: 0,
    pages: 0,
    commits: 0,
    entries: 0,
    skipped: 0,
    problems: 0,
    documents: { added: 0, changed: 0, forgotten: 0, erased: 0 },
  }
  const signal = options.signal && shareable(options.signal)
  const known = new KnownDocuments((name, input) => requester.request(name, input, { signal }), settings.scope)
  const run: Run = { ...options, ...settings, ...finding, signal, known, progress, histories: new Set() }
  if (run.watch && progress.totalBytes === undefined) throw pipeWatched()

  const work = run.git ? () => readRepository(requester, run, named) : () => readAll(requester, run, sources, urls)
  const problems = await (run.watch ? watch(requester, run, paths) : once(run, work))
  run.onProgress?.({ ...progress, problems: problems.length })
  return { added: progress.added, skipped: progress.skipped, problems }
}

function readAll(requester: Requester, run: Run, sources: Source[], urls: string[]): Promise<ImportProblem[]> {
  const pass = new Pass(requester, run)
  return pass.complete(async () => {
    for (const source of sources) await pass.read(source)
    const fetching = { limits: { ...defaultLimits, ...run.limits }, signal: run.signal }
    for (const url of urls) await pass.read(await sourceAt(url, fetching))
  })
}

async function readRepository(requester: Requester, run: Run, folders: string[]): Promise<ImportProblem[]> {
  const [folder = '', other] = folders
  if (other !== undefined) {
    throw new CairnError('INVALID_INPUT', 'A scope holds one repository.', 'Import each into a scope of its own.')
  }
  return (await import('../repository/import-repository.js')).importRepository(requester, folder, run)
}

async function once(run: Run, work: () => Promise<ImportProblem[]>): Promise<ImportProblem[]> {
  try {
    const problems = await work()
    for (const problem of problems) run.onProblem?.(problem)
    return problems
  } catch (error) {
    throw run.signal?.aborted ? importCancelled(run.progress, run.signal.reason) : error
  }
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

function pipeWatched(): CairnError {
  const hint = 'Import it without watching: a pipe is stored as it comes, until it ends.'
  return new CairnError('INVALID_INPUT', 'Only files and folders can be watched.', hint)
}

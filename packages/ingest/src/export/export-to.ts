import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { CairnError, noTenant, operations, type Requester } from '@cairn/core/internal'
import { z } from 'zod'
import { checker } from '../check.js'
import { unwritable } from '../file-errors.js'
import { cypher } from './cypher.js'
import { graphText } from './graph-text.js'
import { graphml } from './graphml.js'
import { ledgerPages } from './ledger-pages.js'
import { type ExportFormat, exportText, type Page } from './lines.js'
import { memoryPages, personPages } from './memory-pages.js'
import { writeFileAtomically } from './write-file.js'

const notations = { graphml, cypher }

type GraphFormat = keyof typeof notations

export interface ExportInput {
  /** A file, which is gzipped if its name ends in `.gz`, or `-` for standard output. For skills, a folder. */
  path: string
  /** Export this scope's memories instead of the ledger. End it with `/**` to take in the scopes below it. */
  scope?: string
  /** With `scope`: only what is by or about one person, which is what erasing them would take. */
  person?: string | string[]
  /** Export only this tenant's chain. */
  tenant?: string
  /** The graph of `scope`, or a `SKILL.md` for each of its skills. Default: by the file's extension, else `jsonl`. */
  format?: 'jsonl' | GraphFormat | 'skills'
}

export interface ExportOptions {
  signal?: AbortSignal
  onProgress?: (progress: ExportProgress) => void
  /** What `-` writes to, in place of the process's standard output. It is left open. */
  stdout?: Writable
}

export interface ExportProgress {
  count: number
  /** Known for the ledger. */
  total?: number
}

export interface ExportResult {
  format: ExportFormat | GraphFormat | 'skills'
  /** The entries or memories written. */
  count: number
}

type Selection = Pick<ExportInput, 'scope' | 'person' | 'tenant'>

interface Contents {
  format: ExportFormat
  pages: AsyncIterable<Page>
  total?: number
}

const checkInput = checker(
  'export',
  z
    .strictObject({
      path: z.string().min(1),
      scope: operations.scopes.input.shape.scope,
      person: operations.erase.input.shape.person,
      tenant: operations.heads.input.shape.tenant,
      format: z.enum(['jsonl', 'graphml', 'cypher', 'skills']).optional(),
    })
    .refine(({ scope, tenant }) => scope === undefined || tenant === undefined, 'takes a scope or a tenant, not both')
    .refine(
      ({ scope, person }) => scope !== undefined || person === undefined,
      'takes a person only with a scope to look in',
    ),
  { path: 'memory.jsonl' },
)

/** Streams the ledger, or a scope's or a person's memories, as JSON Lines or a graph. A file is whole or absent. */
export async function exportTo(
  requester: Requester,
  input: ExportInput,
  { signal, onProgress, stdout }: ExportOptions = {},
): Promise<ExportResult> {
  const { path, format: wanted = formatOf(path), ...selection } = checkInput(input)
  if (selection.person !== undefined && wanted !== 'jsonl') {
    throw new CairnError(
      'INVALID_INPUT',
      "A person's memories cannot be exported as a graph or as skills.",
      'Export them as jsonl.',
    )
  }
  const cancellable: Requester = {
    // Coded here, so that below only a failure to write is left without a code.
    request: (name, query) => requester.request(name, query, { signal }).catch(rethrowCoded),
  }
  let count = 0
  try {
    if (wanted === 'skills') {
      const { exportSkills } = await import('../skills/export-skills.js')
      return { format: wanted, count: await exportSkills(cancellable, selection.scope, path) }
    }
    const onCount = (written: number, total?: number): void => {
      count = written
      onProgress?.({ count, total })
    }
    const { format, text } = await (wanted === 'jsonl'
      ? linesOf(cancellable, selection, onCount)
      : { format: wanted, text: graphText(cancellable, selection.scope, notations[wanted], onCount) })
    if (path === '-') await pipeline(text, stdout ?? process.stdout, { signal, end: false })
    else if (/\.gz$/i.test(path))
      await writeFileAtomically(path, (file) => pipeline(text, createGzip(), file, { signal }))
    else await writeFileAtomically(path, (file) => pipeline(text, file, { signal }))
    return { format, count }
  } catch (error) {
    if (signal?.aborted) {
      throw new CairnError('CANCELLED', 'The export was cancelled.', 'Run it again.', { cause: signal.reason })
    }
    throw error instanceof CairnError ? error : unwritable(path === '-' ? 'the output' : JSON.stringify(path), error)
  }
}

function formatOf(path: string): 'jsonl' | GraphFormat {
  return (/\.(graphml|cypher)(?:\.gz)?$/.exec(path.toLowerCase())?.[1] as GraphFormat | undefined) ?? 'jsonl'
}

async function linesOf(
  requester: Requester,
  selection: Selection,
  onCount: (count: number, total?: number) => void,
): Promise<{ format: ExportFormat; text: AsyncIterable<string> }> {
  const { format, pages, total } = await contentsOf(requester, selection)
  return { format, text: exportText(format, selection, pages, (count) => onCount(count, total)) }
}

async function contentsOf(requester: Requester, { scope, person, tenant }: Selection): Promise<Contents> {
  if (scope !== undefined && person !== undefined)
    return { format: 'cairn-memories', pages: personPages(requester, scope, person) }
  if (scope !== undefined) return { format: 'cairn-memories', pages: memoryPages(requester, scope) }
  const { items } = await requester.request('heads', { tenant })
  if (tenant !== undefined && items.length === 0) throw noTenant(tenant)
  const total = items.reduce((sum, { seq }) => sum + seq, 0)
  return { format: 'cairn-ledger', pages: ledgerPages(requester, items), total }
}

function rethrowCoded(error: unknown): never {
  throw CairnError.from(error)
}

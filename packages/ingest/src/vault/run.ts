import { CairnError, type ErrorCode, type Requester } from '@cairn/core'
import type { Claims } from './claims.js'
import type { Folder } from './folder.js'
import type { Entry } from './state.js'
import type { VaultCounts, VaultResult } from './types.js'

/** Requests that are made together share a commit. */
const AT_ONCE = 64

/** What is wrong with one note, and no reason to give up on the others. */
const LOCAL: ErrorCode[] = [
  'INVALID_INPUT',
  'LIMIT_EXCEEDED',
  'NOT_FOUND',
  'FORBIDDEN',
  'INVALID_STATE',
  'LEGAL_HOLD',
  'VERSION_CONFLICT',
  'FILE_UNREADABLE',
  'FILE_UNWRITABLE',
  'PLUGIN_FAILED',
]

/** What the steps of one pass over a vault share. */
export interface Run {
  cairn: Requester
  scope: string
  encoding?: string
  signal?: AbortSignal
  onProgress?: (progress: VaultCounts) => void
  folder: Folder
  claims: Claims
  /** By marker. Each step records what it did as soon as it is done, so that a pass may end anywhere. */
  entries: Map<string, Entry>
  result: VaultResult
}

/** Works on many notes at once, and gives what each came to. Nothing is in flight when it throws. */
export async function each<Item extends { path: string }, Result>(
  run: Run,
  items: Item[],
  work: (item: Item) => Promise<Result | undefined>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let start = 0; start < items.length; start += AT_ONCE) {
    run.signal?.throwIfAborted()
    const some = items.slice(start, start + AT_ONCE)
    for (const [index, outcome] of (await Promise.allSettled(some.map(work))).entries()) {
      if (outcome.status === 'rejected') report(run, String(some[index]?.path), outcome.reason)
      else if (outcome.value !== undefined) results.push(outcome.value)
    }
    const { added, updated, trashed, written, removed } = run.result
    run.onProgress?.({ added, updated, trashed, written, removed })
  }
  return results
}

function report({ result }: Run, file: string, error: unknown): void {
  if (!(error instanceof CairnError && LOCAL.includes(error.code))) throw error
  result.problems.push({ file, code: error.code, message: error.message, hint: error.hint })
}

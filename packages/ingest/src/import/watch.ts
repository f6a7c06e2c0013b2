import { setTimeout } from 'node:timers/promises'
import { CairnError, type Requester } from '@cairn/core'
import { findSources, type Source } from '../read/sources.js'
import type { Bookmark } from './bookmark.js'
import { Pass } from './pass.js'
import type { ImportProblem } from './report.js'
import type { Run } from './types.js'

const POLL_MS = 500
/** However many files there are, looking at them takes at most a twentieth of the time. */
const REST_PER_LOOK = 20
/** A file that changed more recently than this may be in the middle of a write. */
const SETTLE_MS = 2000
/** A log that has been still for longer is read from its start when it wakes, so that memory does not grow for ever. */
const BOOKMARK_MS = 60 * 60 * 1000
const MAX_PROBLEMS = 10_000
const PASSING = ['DATABASE_UNREACHABLE', 'OWNER_UNAVAILABLE']

interface Seen {
  stamp: string
  ino?: number
  size?: number
  bookmark?: Bookmark
}

/**
 * Imports some sources, and then what changes under their paths, until the signal aborts. It polls, as change events
 * are missed on network drives and in containers, and run out in a large folder.
 */
export async function watch(
  requester: Requester,
  run: Run,
  paths: string[],
  first: Source[],
): Promise<ImportProblem[]> {
  const problems = new Map<string, ImportProblem>()
  let seen = new Map<string, Seen>()
  let sources = first
  let rest = POLL_MS

  function report(problem: ImportProblem): void {
    const identity = JSON.stringify(problem)
    if (problems.has(identity) || problems.size >= MAX_PROBLEMS) return
    problems.set(identity, problem)
    run.onProblem?.(problem)
  }

  while (!run.signal?.aborted) {
    try {
      const pass = new Pass(requester, run)
      const now = new Map<string, Seen>()
      const found = await pass.complete(async () => {
        // A folder with nothing in it yet is what a watch is for.
        for (const source of sources.filter(({ file, stats }) => stats || !paths.includes(file))) {
          now.set(source.file, await catchUp(pass, source, seen.get(source.file)))
        }
      })
      found.forEach(report)
      seen = now
    } catch (error) {
      if (run.signal?.aborted) break
      if (!(error instanceof CairnError && PASSING.includes(error.code))) throw error
      report({ file: run.progress.file, code: error.code, message: error.message, hint: error.hint })
      // Their readers have gone past turns that were not stored.
      for (const each of seen.values()) each.bookmark = undefined
    }
    run.onProgress?.({ ...Object.assign(run.progress, { totalBytes: undefined, problems: problems.size }) })
    await setTimeout(rest, undefined, { signal: run.signal }).catch(() => {})
    const started = performance.now()
    if (!run.signal?.aborted) sources = await look(paths)
    rest = Math.max(POLL_MS, (performance.now() - started) * REST_PER_LOOK)
  }
  return [...problems.values()]
}

async function catchUp(pass: Pass, source: Source, before?: Seen): Promise<Seen> {
  const { size = 0, stats: { ino, mtimeMs = 0 } = {} } = source
  const age = Math.abs(Date.now() - mtimeMs)
  const growing = age < SETTLE_MS
  const stamp = [ino, size, mtimeMs, growing].join()
  const appended = before?.ino === ino && size >= (before?.size ?? 0)
  let bookmark = appended ? before?.bookmark : undefined
  if (stamp !== before?.stamp) bookmark = await pass.read(source, { from: bookmark, growing })
  return { stamp, ino, size, bookmark: age < BOOKMARK_MS ? bookmark : undefined }
}

/** A path that has gone may come back. */
async function look(paths: string[]): Promise<Source[]> {
  const found = await Promise.all(paths.map((path) => findSources([path]).catch(() => [])))
  return [...new Map(found.flat().map((source) => [source.file, source])).values()]
}

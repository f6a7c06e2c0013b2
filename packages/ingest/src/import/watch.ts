import { existsSync } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { dirname, sep } from 'node:path'
import { CairnError, type Requester } from '@cairn/core'
import { mayBeHalfWritten, poll } from '../read/poll.js'
import { findSources, type Source } from '../read/sources.js'
import type { Bookmark } from './bookmark.js'
import { Pass } from './pass.js'
import type { ImportProblem } from './report.js'
import type { Run } from './types.js'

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

/** Imports some paths, and then what changes under them, until the signal aborts. */
export async function watch(requester: Requester, run: Run, paths: string[]): Promise<ImportProblem[]> {
  const problems = new Map<string, ImportProblem>()
  let seen = new Map<string, Seen>()
  let isFirst = true
  const roots = await Promise.all(paths.map((path) => realpath(path)))

  function report(problem: ImportProblem): void {
    const identity = JSON.stringify(problem)
    if (problems.has(identity) || problems.size >= MAX_PROBLEMS) return
    problems.set(identity, problem)
    run.onProblem?.(problem)
  }

  for await (const sources of poll(() => look(paths, run), run.signal)) {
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
      if (isFirst || [...seen.keys()].some((file) => !now.has(file))) await followDeletions(run, roots)
      ;[seen, isFirst] = [now, false]
    } catch (error) {
      if (run.signal?.aborted) break
      if (!(error instanceof CairnError && PASSING.includes(error.code))) throw error
      report({ file: run.progress.file, code: error.code, message: error.message, hint: error.hint })
      // Their readers have gone past turns that were not stored.
      for (const each of seen.values()) each.bookmark = undefined
    }
    run.onProgress?.({ ...Object.assign(run.progress, { totalBytes: undefined, problems: problems.size }) })
  }
  return [...problems.values()]
}

async function catchUp(pass: Pass, source: Source, before?: Seen): Promise<Seen> {
  const { size = 0, stats: { ino, mtimeMs = 0 } = {} } = source
  const age = Math.abs(Date.now() - mtimeMs)
  const growing = mayBeHalfWritten({ mtimeMs })
  const stamp = [ino, size, mtimeMs, growing].join()
  const appended = before?.ino === ino && size >= (before?.size ?? 0)
  let bookmark = appended ? before?.bookmark : undefined
  if (stamp !== before?.stamp) bookmark = await pass.read(source, { from: bookmark, growing })
  return { stamp, ino, size, bookmark: age < BOOKMARK_MS ? bookmark : undefined }
}

/** A named folder that is missing may only be unplugged, and costs no document. */
async function followDeletions({ known, progress }: Run, roots: string[]): Promise<void> {
  const folders = roots.filter((root) => existsSync(root)).map((root) => root + sep)
  const files = roots.filter((root) => existsSync(dirname(root)))
  const gone = await known.forgetMissing(
    (source) => files.includes(source) || folders.some((each) => source.startsWith(each)),
  )
  progress.documents = { ...progress.documents, forgotten: progress.documents.forgotten + gone }
}

/** A path that has gone may come back. */
async function look(paths: string[], run: Run): Promise<Source[]> {
  const found = await Promise.all(paths.map((path) => findSources([path], run).catch(() => [])))
  return [...new Map(found.flat().map((source) => [source.file, source])).values()]
}

import { readFile, stat } from 'node:fs/promises'
import { isAbsolute } from 'node:path'
import { CairnError, isWithin, type Memory, type Requester } from '@cairn/core/internal'
import { formatByName } from '../documents/formats.js'
import { unreadable } from '../file-errors.js'
import { isAboutContent } from '../import/capture-batch.js'
import type { ImportProblem } from '../import/report.js'
import type { Run } from '../import/types.js'
import { walk } from '../read/walk.js'
import { runGit } from '../run-git.js'
import { type Commit, History } from './history.js'
import { PageQueue } from './page-queue.js'
import { readPage } from './read-page.js'

const COMMITS_AT_ONCE = 200
const FILES_AT_ONCE = 20_000
const LARGEST_PAGE = 16 * 1024 * 1024

type Importing = Pick<Run, 'scope' | 'encoding' | 'signal' | 'progress' | 'onProgress'>
type Refuse = (file: string, error: CairnError) => void

/** Brings in the pages that a repository has checked out, and then the commits that the scope lacks. */
export async function importRepository(requester: Requester, folder: string, run: Importing): Promise<ImportProblem[]> {
  const root = await rootOf(folder)
  const cairn: Requester = { request: (name, input) => requester.request(name, input, { signal: run.signal }) }
  const problems: ImportProblem[] = []
  const refuse: Refuse = (file, { code, message, hint }) => void problems.push({ file, code, message, hint })

  const [history, held] = [await History.of(root), await latestIn(cairn, run.scope)]
  // Its pages would all seem to have been deleted.
  if (await history?.lacksAll(held.map(({ key }) => String(key)))) {
    const message = `The scope ${run.scope} holds the commits of another repository.`
    throw new CairnError('INVALID_STATE', message, 'Import this one into a scope of its own. Nothing was written.')
  }
  await importPages(cairn, root, run, refuse)
  if (history) await importCommits(cairn, history, held, run, refuse)
  return problems
}

async function rootOf(folder: string): Promise<string> {
  const name = JSON.stringify(folder)
  const stats = await stat(folder).catch((cause) => Promise.reject(unreadable(name, cause)))
  if (!stats.isDirectory()) {
    throw new CairnError('INVALID_INPUT', `${name} is no folder.`, 'Name a folder of the repository.')
  }
  try {
    return String(await runGit(folder, ['rev-parse', '--show-toplevel'])).replace(/\r?\n$/, '')
  } catch (cause) {
    if (!/not a git repository/.test(String(cause))) throw cause
    const hint = 'Name a folder of a repository, or leave out --git to import its files as documents.'
    throw new CairnError('GIT_FAILED', `${name} is in no git repository.`, hint, { cause })
  }
}

async function latestIn(cairn: Requester, scope: string): Promise<Memory[]> {
  return (await cairn.request('list', { scope, kind: 'commit', limit: COMMITS_AT_ONCE })).items
}

async function importPages(cairn: Requester, root: string, run: Importing, refuse: Refuse): Promise<void> {
  const queue = new PageQueue(cairn, run)
  const present = new Set<string>()
  const unread: string[] = []
  for (const file of await walk(root, { wanted: (name) => formatByName(name) === 'markdown', links: false })) {
    run.signal?.throwIfAborted()
    const { name, path } = file
    if ('stats' in file && file.stats.size > LARGEST_PAGE) continue
    const bytes = 'error' in file ? Promise.reject(file.error) : readFile(path)
    const page = await bytes
      .then((content) => readPage(name, content, run.encoding))
      .catch((cause) => {
        unread.push(name)
        refuse(name, cause instanceof CairnError ? cause : unreadable('it', cause))
      })
    if (!page) continue
    present.add(name)
    await queue.add({ page, refuse: (error) => refuse(name, error) })
  }
  await queue.flush()
  // A page with a full path came from outside any repository.
  await queue.forgetAll(
    (source) => !present.has(source) && !isAbsolute(source) && !unread.some((name) => isWithin(source, name)),
  )
}

/** Commits are recorded after their parents, so the latest ones that a scope holds stand for all their ancestors. */
async function importCommits(
  cairn: Requester,
  history: History,
  held: Memory[],
  run: Importing,
  refuse: Refuse,
): Promise<void> {
  const { scope, progress } = run

  async function send(commits: Commit[]): Promise<void> {
    const halves = [commits.slice(0, commits.length >> 1), commits.slice(commits.length >> 1)]
    try {
      const isTooMuch = commits.length > 1 && commits.flatMap(({ files = [] }) => files).length > FILES_AT_ONCE
      if (!isTooMuch) return count(await cairn.request('captureCommits', { scope, commits }))
    } catch (error) {
      if (!(error instanceof CairnError && isAboutContent(error))) throw error
      if (commits.length <= 1) return refuse(`commit ${commits[0]?.hash}`, error)
    }
    for (const half of halves) await send(half)
  }

  function count({ added, skipped }: { added: number; skipped: number }): void {
    progress.added += added
    progress.commits += added
    progress.skipped += skipped
    run.onProgress?.({ ...progress })
  }

  const known = held.filter(({ metadata }) => !metadata?.shallow).map(({ key }) => String(key))
  const hashes = await history.beyond(known)
  count({ added: 0, skipped: (await history.count()) - hashes.length })
  for (let start = 0; start < hashes.length; start += COMMITS_AT_ONCE) {
    await send(await history.read(hashes.slice(start, start + COMMITS_AT_ONCE)))
  }
  if (hashes.length > 0) await forgetRewritten(cairn, history, await latestIn(cairn, scope))
}

/** An amended or rebased commit keeps its author and time, and leaves the old one on no branch. */
async function forgetRewritten(cairn: Requester, history: History, newestFirst: Memory[]): Promise<void> {
  const seen = new Set<string>()
  for (const { id, key, speaker, at } of newestFirst) {
    const isTwin = seen.size === seen.add(`${at} ${speaker}`).size
    if (isTwin && (await history.isOrphan(String(key))))
      await cairn.request('forget', { id, reason: 'It was rewritten' })
  }
}

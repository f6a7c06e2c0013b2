import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CairnError } from '@cairn/core/internal/errors'
import type { Extractor, ImportInput, ImportProblem, ImportProgress, ImportResult } from '@cairn/ingest'
import type { Command } from 'commander'
import { config } from '../config/config.js'
import { addCommand } from '../help.js'
import { print, withMemory } from '../session.js'
import { printableLine } from '../terminal/printable.js'
import type { Progress } from '../terminal/progress.js'
import type { View } from '../terminal/show.js'
import { count } from '../views/layout.js'

const PROBLEMS_SHOWN = 50

/** What a person is told beyond the result. */
interface Remarks {
  counts?: Pick<ImportProgress, 'chunks' | 'claims' | 'pages' | 'commits' | 'entries' | 'documents'>
  notes: Set<string>
}

export function addImport(program: Command): void {
  const command = addCommand(
    program,
    'import',
    'Bring in documents, transcripts, chat exports and memories from elsewhere',
    'cairn import chat.jsonl --scope ana',
  )
    .argument(
      '[paths...]',
      'Files, folders, zip archives or URLs, whose formats are found from their content (- reads stdin)',
    )
    .option('--scope <value>', "A path such as acme/web/ana (default: a transcript's project, else this repository's)")
    .option('--git', "Bring in a repository's commits, decision records, specs and services (default: this one's)")
    .option('--watch', 'Go on importing what is added or changed, until Ctrl-C')
    .option('--session <value>', "The conversation of turns that name none (default: the file's name)")
    .option('--source <value>', 'The name of a document on stdin, under which a later one replaces it')
    .option('--extractor <file>', 'A JavaScript module whose default export reads another format, or lists several')
    .option('--encoding <value>', 'The legacy code page, such as shift_jis (default: worked out from the text)')
    .option('--date-order <value>', 'For dates in a table such as 01/02/2025: dmy or mdy')

  command.action(
    async (paths: string[], { extractor, ...flags }: Omit<ImportInput, 'paths'> & { extractor?: string }) => {
      if (paths.length === 0 && !flags.git) command.error("error: missing required argument 'paths'")
      if (paths.length === 0) paths.push('.')
      const extractors = extractor === undefined ? [] : await loadExtractors(extractor)
      const remarks: Remarks = { notes: new Set() }
      const output = await withMemory(command, async ({ memory, progress, signal }) => {
        const [{ importFiles }, { defaultScope, projectOf }] = await Promise.all([
          import('@cairn/ingest'),
          import('../project/project.js'),
        ])
        const scope = flags.scope ?? (flags.git ? projectOf(paths[0]).scope : defaultScope())

        /** A transcript goes where the hooks put it, so that no turn is stored twice. */
        function scopeOf(folder: string): string | undefined {
          const project = projectOf(folder)
          if (project.excludedBy) {
            remarks.notes.add(`Left out what was said in ${folder}, because of ${project.excludedBy}.`)
            return undefined
          }
          if (flags.scope !== undefined || !existsSync(folder)) return scope
          if (project.scope !== scope) remarks.notes.add(`What was said in ${folder} is in the scope ${project.scope}.`)
          return project.scope
        }

        function onProgress(now: ImportProgress): void {
          remarks.counts = now
          const waiting = Boolean(flags.watch) && now.totalBytes === undefined
          // A log has no use for the same line every few seconds.
          if (waiting && !process.stderr.isTTY) progress.end()
          progress.update(statusOf(now, waiting))
        }

        const live = flags.watch && !command.optsWithGlobals().json
        const onProblem = live ? (problem: ImportProblem) => announce(problem, progress) : undefined
        return importFiles(
          memory,
          { paths, ...flags, scope },
          { signal, scopeOf, extractors, limits: config.options.limits, onProgress, onProblem },
        )
      })
      print(command, output, viewWith(remarks, flags.git ? 'page' : 'document'))
      if (output.problems.length > 0) process.exitCode = 1
    },
  )
}

async function loadExtractors(file: string): Promise<Extractor[]> {
  try {
    const extractors: Extractor[] = [(await import(pathToFileURL(resolve(file)).href)).default].flat()
    if (extractors.every((each) => Array.isArray(each?.extensions) && typeof each.extract === 'function'))
      return extractors
    throw new Error('Its default export is no extractor.')
  } catch (cause) {
    const hint = 'Write: export default { extensions: [".rtf"], extract: (bytes) => markdown }'
    throw new CairnError('INVALID_CONFIG', `Cannot load ${file}: ${CairnError.from(cause).message}`, hint, { cause })
  }
}

function statusOf({ bytes, totalBytes, added, skipped }: ImportProgress, waiting: boolean): string {
  if (waiting) return `Watching: ${added} added`
  const share = totalBytes ? ` ${Math.min(100, Math.floor((100 * bytes) / totalBytes))}%` : ''
  return `Importing${share}: ${added} added, ${skipped} already there`
}

function lineOf({ file, line, code, message }: ImportProblem): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${code}: ${message}`
}

function announce(problem: ImportProblem, progress: Progress): void {
  progress.pause(true)
  process.stderr.write(`${printableLine(lineOf(problem))}\n`)
  progress.pause(false)
}

function viewWith({ counts, notes }: Remarks, file: 'page' | 'document'): View<ImportResult> {
  const { chunks = 0, claims = 0, pages = 0, commits = 0, entries = 0, documents } = counts ?? {}
  return ({ added, skipped, problems }, page) => {
    for (const note of notes) page.note(note)
    const hinted = new Set<string>()
    for (const problem of problems.slice(0, PROBLEMS_SHOWN)) {
      page.note(lineOf(problem))
      if (!hinted.has(problem.hint)) page.note(`  ${problem.hint}`)
      hinted.add(problem.hint)
    }
    if (problems.length > PROBLEMS_SHOWN) page.note(`And ${problems.length - PROBLEMS_SHOWN} more, which --json lists.`)

    const turns = added - chunks - claims - pages - commits - entries
    const kinds = [
      turns > 0 && count(turns, 'turn'),
      chunks > 0 && count(chunks, 'chunk'),
      claims > 0 && count(claims, 'claim'),
      pages > 0 && count(pages, 'page'),
      commits > 0 && count(commits, 'commit'),
      entries > 0 && count(entries, 'ledger entry', 'ledger entries'),
    ]
    const outcome = [
      `Added ${kinds.filter(Boolean).join(' and ') || 'nothing'}`,
      skipped > 0 && `${skipped} already there`,
      documents?.added && `${count(documents.added, 'document')} new`,
      documents?.changed && `${count(documents.changed, 'document')} changed`,
      documents?.forgotten && `${count(documents.forgotten, file)} moved to the trash`,
      documents?.erased && `${count(documents.erased, 'document')} left out as erased`,
      problems.length > 0 && page.red(count(problems.length, 'problem')),
    ]
    return `${outcome.filter(Boolean).join('; ')}.`
  }
}

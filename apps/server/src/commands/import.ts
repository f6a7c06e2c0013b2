import type { ImportInput, ImportProgress, ImportResult } from '@cairn/ingest'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { print, withMemory } from '../session.js'
import type { View } from '../terminal/show.js'
import { count } from '../views/layout.js'

const PROBLEMS_SHOWN = 50

export function addImport(program: Command): void {
  const command = addCommand(
    program,
    'import',
    'Record conversations from files',
    'cairn import chat.jsonl --scope ana',
  )
    .argument('<paths...>', 'Files or folders of JSON Lines, gzipped or not (- reads stdin)')
    .option('--scope <value>', 'A path such as acme/web/ana (default: default)')
    .option('--session <value>', "The conversation of lines that name none (default: the file's name)")
    .option('--encoding <value>', 'For files that are neither UTF-8 nor UTF-16, such as windows-1252')

  command.action(async (paths: string[], flags: Omit<ImportInput, 'paths'>) => {
    const output = await withMemory(command, async ({ memory, progress, signal }) => {
      const { importFiles } = await import('@cairn/ingest')
      return importFiles(memory, { paths, ...flags }, { signal, onProgress: (now) => progress.update(statusOf(now)) })
    })
    print(command, output, view)
    if (output.problems.length > 0) process.exitCode = 1
  })
}

function statusOf({ bytes, totalBytes, added, skipped }: ImportProgress): string {
  const share = totalBytes ? ` ${Math.floor((100 * bytes) / totalBytes)}%` : ''
  return `Importing${share}: ${added} added, ${skipped} already there`
}

const view: View<ImportResult> = ({ added, skipped, problems }, page) => {
  const hinted = new Set<string>()
  for (const { file, line, code, message, hint } of problems.slice(0, PROBLEMS_SHOWN)) {
    page.note(`${file}${line === undefined ? '' : `:${line}`}: ${code}: ${message}`)
    if (!hinted.has(hint)) page.note(`  ${hint}`)
    hinted.add(hint)
  }
  if (problems.length > PROBLEMS_SHOWN) page.note(`And ${problems.length - PROBLEMS_SHOWN} more, which --json lists.`)

  const outcome = [
    `Added ${count(added, 'turn')}`,
    skipped > 0 && `${skipped} already there`,
    problems.length > 0 && page.red(count(problems.length, 'problem')),
  ]
  return `${outcome.filter(Boolean).join('; ')}.`
}

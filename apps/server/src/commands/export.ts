import type { ExportInput, ExportResult } from '@cairn/ingest'
import { type Command, Option } from 'commander'
import { addCommand } from '../help.js'
import { defaultScope } from '../project/project.js'
import { print, withMemory } from '../session.js'
import { printableLine } from '../terminal/printable.js'
import { count } from '../views/layout.js'

const STDOUT = '-'

export function addExport(program: Command): void {
  const summary =
    "Write the ledger, or a scope's or a person's memories, as JSON Lines; or a graph as GraphML or Cypher; or skills"
  const command = addCommand(program, 'export', summary, 'cairn export memory.jsonl.gz')
    .argument('[path]', 'A file, gzipped if it ends in .gz, or a folder for skills (default: stdout)')
    .option('--scope <value>', "This scope's memories, in place of the ledger; end it with /** to include those below")
    .option(
      '--person <value>',
      'With --scope: only what is by or about one person (can be repeated, for their other names)',
      (name, names: string[] = []) => [...names, name],
    )
    .addOption(new Option('--tenant <value>', "Only this tenant's chain").conflicts('scope'))
    .addOption(
      new Option('--format <value>', "Default: by the file's extension").choices([
        'jsonl',
        'graphml',
        'cypher',
        'skills',
      ]),
    )

  command.action(async (path: string = STDOUT, flags: Omit<ExportInput, 'path'>) => {
    const output = await withMemory(command, async ({ memory, progress, signal }) => {
      const { exportTo } = await import('@cairn/ingest')
      if (path === STDOUT && process.stdout.isTTY) progress.end()
      if (flags.format === 'skills') flags.scope ??= defaultScope()
      return exportTo(
        memory,
        { path, ...flags },
        { signal, onProgress: (now) => progress.update(`Exporting: ${now.count} of ${now.total ?? 'all'}`) },
      )
    })
    if (path !== STDOUT) print(command, output, (result) => `Wrote ${amountOf(result)} to ${printableLine(path)}.`)
  })
}

function amountOf(result: ExportResult): string {
  if (result.format === 'skills') return count(result.count, 'skill')
  return result.format === 'cairn-ledger'
    ? count(result.count, 'entry', 'entries')
    : count(result.count, 'memory', 'memories')
}

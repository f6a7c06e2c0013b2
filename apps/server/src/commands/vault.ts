import type { VaultCounts, VaultInput, VaultResult } from '@cairn/ingest'
import type { Command } from 'commander'
import { addCommand, familyOf } from '../help.js'
import { print, withMemory } from '../session.js'
import { type Page, show, type View } from '../terminal/show.js'
import { count } from '../views/layout.js'

const EXAMPLE = 'cairn vault sync notes --scope ana'
const REMARKS_SHOWN = 50

export function addVault(program: Command): void {
  const summary = "Keep a scope's claims and a folder of Markdown files the same, in both directions"
  const command = addCommand(familyOf(program, 'vault', EXAMPLE), 'sync', summary, EXAMPLE)
    .argument('<path>', 'The folder, which is made if it is missing')
    .option('--scope <value>', "A path such as acme/web/ana (default: this repository's)")
    .option('--watch', 'Go on syncing whenever either side changes, until Ctrl-C')
    .option('--git', 'Commit each sync, and pull and push if there is a remote. Git history is beyond erasure')
    .option('--encoding <value>', 'For notes that are neither UTF-8 nor UTF-16, such as windows-1252')

  command.action(async (path: string, flags: Omit<VaultInput, 'path'>) => {
    const said = new Set<string>()
    const output = await withMemory(command, async ({ memory, progress, signal }) => {
      const [{ syncVault }, { defaultScope }] = await Promise.all([
        import('@cairn/ingest'),
        import('../project/project.js'),
      ])

      function onSync(result: VaultResult): void {
        show(result, (shown, page) => {
          remark(shown, page, said)
          return changesOf(shown)
        })
      }

      // A watch reports each sync on a line of its own.
      if (flags.watch) progress.end()
      const onProgress = (counts: VaultCounts): void => progress.update(`Syncing. ${changesOf(counts)}`)
      const live = flags.watch && !command.optsWithGlobals().json
      if (live) process.stderr.write('Watching until Ctrl-C.\n')
      const options = { signal, onProgress, onSync: live ? onSync : undefined }
      return syncVault(memory, { path, ...flags, scope: flags.scope ?? defaultScope() }, options)
    })
    print(command, output, viewWith(said))
    if (output.problems.length > 0) process.exitCode = 1
  })
}

function viewWith(said: Set<string>): View<VaultResult> {
  return (result, page) => {
    remark(result, page, said)
    const { conflicts, held, problems } = result
    const open = [
      conflicts.length > 0 && count(conflicts.length, 'conflict'),
      held.length > 0 && `${held.length} held by the gate`,
      problems.length > 0 && page.red(count(problems.length, 'problem')),
    ].filter(Boolean)
    return `${changesOf(result) || 'Nothing changed.'}${open.length > 0 ? ` ${open.join('; ')}.` : ''}`
  }
}

function changesOf({ added, updated, trashed, written, removed }: VaultCounts): string {
  const sides = { Memories: { added, updated, trashed }, Files: { written, removed } }
  const sentences = Object.entries(sides).flatMap(([side, counts]) => {
    const parts = Object.entries(counts).flatMap(([verb, number]) => (number > 0 ? `${number} ${verb}` : []))
    return parts.length > 0 ? `${side}: ${parts.join(', ')}.` : []
  })
  return sentences.join(' ')
}

/** Tells what needs a person, less what has been `said`. */
function remark({ conflicts, held, problems }: VaultResult, page: Page, said: Set<string>): void {
  const remarks = [
    ...problems.map(({ file, code, message, hint }) => [`${file}: ${code}: ${message}`, hint]),
    ...conflicts.map(({ file, copy, message }) => [
      `${file}: conflict: ${message}`,
      copy && `Take what you want from ${copy}, then delete it.`,
    ]),
    ...held.map(({ file, id, status }) =>
      status === 'candidate'
        ? [`${file}: waits for review.`, `Read it with \`cairn history ${id}\`, then \`cairn review ${id} approve\`.`]
        : [`${file}: was rejected, and is not served.`, 'Edit the file to try again, or delete it.'],
    ),
  ].filter((lines) => !said.has(lines.join()))

  const hinted = new Set<string>()
  for (const [line = '', hint] of remarks.slice(0, REMARKS_SHOWN)) {
    page.note(line)
    if (hint && !hinted.has(hint)) page.note(`  ${hint}`)
    hinted.add(hint ?? '')
  }
  if (remarks.length > REMARKS_SHOWN) page.note(`And ${remarks.length - REMARKS_SHOWN} more, which --json lists.`)
  for (const lines of remarks) said.add(lines.join())
}

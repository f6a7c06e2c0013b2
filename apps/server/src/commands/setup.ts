import { Argument, type Command } from 'commander'
import { addCommand } from '../help.js'
import { print, urlOf } from '../session.js'
import { type ClientName, clientNames } from '../setup/client-names.js'
import type { SetupOptions, SetupResult } from '../setup/setup.js'
import type { View } from '../terminal/show.js'

export function addSetup(program: Command): void {
  const command = addCommand(
    program,
    'setup',
    'Give a coding agent memory, or have git hooks import each commit',
    'cairn setup claude-code',
  )
    .addArgument(new Argument('<client>', 'The client to configure').choices([...clientNames, 'git']))
    .option('--print', 'Show what it would add, and change nothing')
    .option('--remove', 'Take Cairn out of the configuration. Memories stay')
    .option('--scope <value>', "Confine the agent to one scope, in place of each repository's own")

  command.action(async (client: ClientName | 'git', flags: SetupOptions) => {
    const { setup } = await import('../setup/setup.js')
    print(command, await setup(client, { ...flags, url: urlOf(command) }), viewOf(flags, client !== 'git'))
  })
}

function viewOf({ print, remove }: SetupOptions, restarts: boolean): View<SetupResult> {
  return ({ client, files, notes }, page) => {
    for (const note of notes) page.note(note)
    if (print && !remove) {
      // One file's text stands alone on stdout, ready to be piped.
      if (files.length === 1) page.note(`For ${files[0]?.path}`)
      return files
        .map(({ path, text }) => `${files.length > 1 ? `${page.dim(path)}\n` : ''}${text}`)
        .join('\n')
        .trimEnd()
    }
    const changed = files.filter((file) => file.changed)
    if (changed.length === 0) return remove ? `Cairn is not set up in ${client}.` : `${client} is already set up.`
    if (print) return changed.map(({ path }) => `Would take Cairn out of ${path}`).join('\n')
    const lines = changed.map(({ path, backup }) =>
      backup
        ? `${page.green('Changed')} ${path} ${page.dim(`(backup: ${backup})`)}`
        : `${page.green(remove ? 'Removed' : 'Created')} ${path}`,
    )
    if (!restarts) return lines.join('\n')
    return [...lines, remove ? `Restart ${client}. Your memories are kept.` : `Restart ${client} to use it.`].join('\n')
  }
}

import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { print, urlOf } from '../session.js'
import { toJson } from '../terminal/printable.js'
import { count } from '../views/layout.js'

const SCOPE = "In place of the repository's scope"

export function addHook(program: Command): void {
  const command = addCommand(program, 'hook', 'Answer the Claude Code event on stdin', 'cairn hook < event.json')
    .option('--scope <value>', SCOPE)
    .option('--flush', 'Read no event, and deliver the turns that wait for this database')
    .option('--all', 'With --flush: also those that wait for another, as after a change of URL')
    .allowExcessArguments()

  command.action(async ({ scope, flush: flushOnly, all }: { scope?: string; flush?: boolean; all?: boolean }) => {
    const [{ flush, runHook }, { finish }] = await Promise.all([
      import('../hooks/run.js'),
      import('../hooks/deadline.js'),
    ])
    if (!flushOnly) return runHook({ url: urlOf(command), scope })
    print(command, await flush({ url: urlOf(command), all }), ({ waiting }) =>
      waiting > 0 ? `Still waiting: ${count(waiting, 'turn')}.` : 'Nothing is waiting.',
    )
    return finish()
  })
}

export function addStatusline(program: Command): void {
  const summary = 'Show what is held and pending, on one line'
  const command = addCommand(program, 'statusline', summary, 'cairn statusline').option('--scope <value>', SCOPE)

  command.action(async ({ scope }: { scope?: string }) => {
    const [{ statusLine, statusOf }, { finish }] = await Promise.all([
      import('../hooks/status.js'),
      import('../hooks/deadline.js'),
    ])
    const status = await statusOf({ url: urlOf(command), scope })
    return finish(`${command.optsWithGlobals().json ? toJson(status) : statusLine(status)}\n`)
  })
}

/** Whether the command line runs a hook, however wrong the rest is. To Claude Code, exit 2 means "block the prompt". */
export function isHook(program: Command, args: string[]): boolean {
  return args.find((arg) => program.commands.some((command) => command.name() === arg)) === 'hook'
}

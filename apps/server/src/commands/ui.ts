import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { interruption, print, urlOf } from '../session.js'
import { portOf } from './flags.js'

export function addUi(program: Command): void {
  const command = addCommand(program, 'ui', 'Open the dashboard in a browser', 'cairn ui')
    .option('--port <number>', 'On this machine alone (default: 7420, or any that is free)', portOf)
    .option('--no-open', 'Only print the link')

  command.action(async (flags: { port?: number; open: boolean }) => {
    const interrupted = interruption()
    const { ui } = await import('../serve/ui.js')
    await ui(urlOf(command), flags.port, interrupted, async (link, isServing) => {
      const note = `The link signs you in once, within 10 minutes.${isServing ? ' Ctrl-C stops.' : ''}`
      print(command, link, () => `${link.url}\n${note}`)
      if (!flags.open || !process.stdout.isTTY) return
      // Where there is no browser, the link that was printed will do.
      await import('open').then(({ default: open }) => open(link.url)).catch(() => {})
    })
  })
}

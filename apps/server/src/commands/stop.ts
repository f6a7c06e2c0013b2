import { stopOwner } from '@cairn/sdk/internal/client'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { print, urlOf } from '../session.js'

export function addStop(program: Command): void {
  const command = addCommand(program, 'stop', 'End the background process of an embedded database', 'cairn stop')

  command.action(async () => {
    print(command, await stopOwner({ url: urlOf(command) }), ({ stopped, pid }) => {
      if (stopped) return `Stopped the background process ${pid}.`
      return pid ? `Process ${pid} has the database open, and is not Cairn's to stop.` : 'Nothing was running.'
    })
  })
}

import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { print, progressOf, urlOf } from '../session.js'

export function addMigrate(program: Command): void {
  const summary = "Create the database's tables, or bring them up to date"
  const command = addCommand(program, 'migrate', summary, 'cairn migrate --url postgres://localhost/memory')

  command.action(async () => {
    const { migrate } = await import('@cairn/sdk')
    const progress = progressOf(command, 'Migrating')
    const output = await migrate({ url: urlOf(command) }).finally(() => progress.end())
    print(command, output, ({ applied }) =>
      applied.length > 0 ? `Applied ${applied.join(', ')}.` : 'The database is up to date.',
    )
  })
}

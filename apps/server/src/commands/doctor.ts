import type { doctor } from '@cairn/sdk'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { print, progressOf, urlOf } from '../session.js'
import type { View } from '../terminal/show.js'

export function addDoctor(program: Command): void {
  const summary = 'Check the database and what is kept around it, and say what to do'
  const command = addCommand(program, 'doctor', summary, 'cairn doctor --fix').option(
    '--fix',
    'Do what is safe: migrate, retry jobs, sign a checkpoint, take a backup, tighten permissions',
  )

  command.action(async ({ fix }: { fix?: boolean }) => {
    const sdk = await import('@cairn/sdk')
    const progress = progressOf(command, 'Checking')
    const output = await sdk.doctor({ url: urlOf(command), fix }).finally(() => progress.end())
    print(command, output, view)
    if (!output.ok) process.exitCode = 1
  })
}

const view: View<Awaited<ReturnType<typeof doctor>>> = ({ checks }, page) => {
  if (checks.some(({ fixable }) => fixable)) page.note('cairn doctor --fix sees to those marked *.')
  const colours = { ok: page.green, warning: page.yellow, problem: page.red }
  const lines = checks.flatMap(({ name, status, message, hint, fixable, fixed }) => [
    `${colours[status]((fixed ? 'fixed' : status + (fixable ? '*' : '')).padEnd(9))}${name.padEnd(13)}${message}`,
    ...(hint ? [page.dim(' '.repeat(22) + hint)] : []),
  ])
  return lines.join('\n')
}

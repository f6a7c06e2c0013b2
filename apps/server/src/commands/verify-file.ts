import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { interruption, print, progressOf } from '../session.js'
import { verify } from '../views/proof.js'

export function addVerifyFile(program: Command): void {
  const summary = 'Check a ledger export or a backup, with no database'
  const command = addCommand(program, 'verify-file', summary, 'cairn verify-file memory.jsonl.gz')
    .argument('<path>', 'The file')
    .option('--anchor <path>', 'A file of checkpoints that it must agree with')
    .option('--public-key <value>', 'The key that signed the first of those')

  command.action(async (path: string, flags: { anchor?: string; publicKey?: string }) => {
    const { verifyFile } = await import('@cairn/sdk')
    const progress = progressOf(command, 'Verifying')
    const output = await verifyFile({ path, ...flags }, { signal: interruption() }).finally(() => progress.end())
    print(command, output, verify)
    if (!output.ok) process.exitCode = 1
  })
}

import { readFile } from 'node:fs/promises'
import { CairnError } from '@cairn/core/internal/errors'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { print } from '../session.js'
import { memoryCount } from '../views/erasure.js'
import { when } from '../views/layout.js'

export function addVerifyReceipt(program: Command): void {
  const summary = 'Check the receipt of an erasure, with no database'
  const command = addCommand(program, 'verify-receipt', summary, 'cairn verify-receipt receipt.json --public-key KEY')
    .argument('<path>', 'A file with the receipt, or with all that erase printed')
    .requiredOption('--public-key <value>', 'The key that must have signed it, as checkpoint prints it')

  command.action(async (path: string, flags: { publicKey: string }) => {
    const { verifyReceipt } = await import('@cairn/sdk')
    const output = verifyReceipt(await jsonIn(path), flags)
    print(command, output, ({ receipt, problems }, { green, red }) =>
      receipt
        ? `${green('The receipt is genuine')}: ${memoryCount(receipt.count)} erased at ${when(receipt.at)}, by entry ${receipt.seq} of the chain ${receipt.chain}.`
        : [red('The receipt does not hold.'), ...problems].join('\n'),
    )
    if (!output.ok) process.exitCode = 1
  })
}

/** Whatever stands around the JSON, and in whichever encoding a shell has saved it. */
async function jsonIn(path: string): Promise<unknown> {
  const unreadable = (why: string, cause: unknown): CairnError =>
    new CairnError('FILE_UNREADABLE', `${JSON.stringify(path)} ${why}.`, 'Name a file with what erase printed.', {
      cause,
    })
  const bytes = await readFile(path).catch((cause) =>
    Promise.reject(unreadable(`cannot be read (${cause.code})`, cause)),
  )
  // A receipt is ASCII, so this reads UTF-16 too.
  const text = bytes.toString('latin1').replaceAll('\0', '')
  try {
    return JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1))
  } catch (cause) {
    throw unreadable('does not hold one whole receipt', cause)
  }
}

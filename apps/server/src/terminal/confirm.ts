import { CairnError } from '@cairn/core/internal/errors'
import type { Command } from 'commander'

/** Returns once the user has agreed to a command that cannot be undone. With no terminal to ask on, it refuses. */
export async function confirm(command: Command): Promise<void> {
  if (!process.stdin.isTTY) command.error(`${command.name()} cannot be undone, so without a terminal it needs --yes`)

  const { createInterface } = await import('node:readline')
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await new Promise<string | undefined>((resolve) => {
    prompt.once('close', () => resolve(undefined))
    prompt.question(`${command.description()}.\nThis cannot be undone. Go on? [y/N] `, resolve)
  })
  prompt.close()
  // Ctrl-C and Ctrl-D leave the cursor on the question's line.
  if (answer === undefined) process.stderr.write('\n')
  if (!/^y(es)?$/i.test(answer?.trim() ?? '')) {
    throw new CairnError('CANCELLED', 'Nothing was changed.', 'Answer y, or pass --yes, to go on.')
  }
}

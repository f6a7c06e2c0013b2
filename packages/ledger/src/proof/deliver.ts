import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { post } from '../webhook.js'
import { readText, writeDurably } from './files.js'
import { journalOf } from './journal.js'

const LINES_AT_ONCE = 1000

/**
 * Posts the lines of the checkpoint file that the webhook has not yet taken, so each arrives at least once. Returns
 * why some are left.
 */
export async function deliver(folder: string, webhook: string, secret?: string): Promise<string | undefined> {
  const receipt = join(folder, `delivered-${digestOf(webhook)}`)
  const lines: string[] = (await readText(journalOf(folder)))?.match(/.+\r?\n/g) ?? []
  // It holds the last line taken. If that is not in the file, everything is sent.
  for (
    let start = lines.lastIndexOf((await readText(receipt)) ?? '') + 1;
    start < lines.length;
    start += LINES_AT_ONCE
  ) {
    const batch = lines.slice(start, start + LINES_AT_ONCE)
    const body = batch.join('')
    const failure = await post(webhook, { id: digestOf(body), body, type: 'application/x-ndjson' }, secret)
    if (failure) return failure
    await writeDurably(receipt, String(batch.at(-1)), 'w')
  }
  return undefined
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}

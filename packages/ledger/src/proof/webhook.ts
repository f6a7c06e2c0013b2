import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { readText, writeDurably } from './files.js'
import { journalOf } from './journal.js'

const TIMEOUT_MS = 10_000
const LINES_AT_ONCE = 1000

/**
 * Posts the lines of the checkpoint file that the webhook has not yet taken, so each arrives at least once. Returns
 * why some are left, in words that hold no part of the URL, which may be a secret.
 */
export async function deliver(folder: string, webhook: string): Promise<string | undefined> {
  const receipt = join(folder, `delivered-${createHash('sha256').update(webhook).digest('hex').slice(0, 16)}`)
  const lines: string[] = (await readText(journalOf(folder)))?.match(/.+\r?\n/g) ?? []
  // It holds the last line taken. If that is not in the file, everything is sent.
  for (
    let start = lines.lastIndexOf((await readText(receipt)) ?? '') + 1;
    start < lines.length;
    start += LINES_AT_ONCE
  ) {
    const batch = lines.slice(start, start + LINES_AT_ONCE)
    const failure = await post(webhook, batch.join(''))
    if (failure) return failure
    await writeDurably(receipt, String(batch.at(-1)), 'w')
  }
  return undefined
}

async function post(url: string, body: string): Promise<string | undefined> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/x-ndjson' },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    await response.body?.cancel()
    return response.ok ? undefined : `The webhook answered ${response.status}.`
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string } }
    return `The webhook could not be reached (${cause?.code ?? name}).`
  }
}

import type { KeyObject } from 'node:crypto'
import { truncate } from 'node:fs/promises'
import { join } from 'node:path'
import { readText, writeDurably } from './files.js'
import { type Claim, signStatement } from './statement.js'

export function journalOf(folder: string): string {
  return join(folder, 'checkpoints.jsonl')
}

/** Signs claims and appends them to the folder's checkpoint file. */
export async function record(folder: string, claims: Claim[], key: KeyObject): Promise<void> {
  if (claims.length === 0) return
  const path = journalOf(folder)
  const text = (await readText(path)) ?? ''
  const tail = text.slice(text.lastIndexOf('\n') + 1)
  const torn = isTorn(tail)
  if (torn) await truncate(path, Buffer.byteLength(text) - Buffer.byteLength(tail))

  // Statements are ordered by their times, so a clock that was set back must not reorder them.
  const latest = Date.parse(
    /"at":"([^"]+)"[^\n]*\}\s*$/.exec(text.slice(-2048, text.length - (torn ? tail.length : 0)))?.[1] ?? '',
  )
  const at = new Date(Math.max(Date.now(), latest + 1 || 0)).toISOString()
  const lines = claims.map((claim) => `${JSON.stringify(signStatement(claim, at, key))}\n`)
  await writeDurably(path, (tail && !torn ? '\n' : '') + lines.join(''), 'a')
}

/** Whether a file's last, unended line is an append that a crash cut short. */
export function isTorn(tail: string): boolean {
  return tail.startsWith('{') && !tail.trimEnd().endsWith('}')
}

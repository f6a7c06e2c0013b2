import { pipeline } from 'node:stream/promises'
import type { Input } from '@cairn/core'
import type { Command } from 'commander'
import { withMemory } from '../session.js'

/** In a format, `cairn audit` writes every page to stdout, or only the first if it is given a limit. */
export function exportAudit(command: Command, query: Input<'audit'>): Promise<void> {
  // Reading the log adds to it, so an export ends where the log did when it began.
  const until = query.until ?? new Date().toISOString()
  return withMemory(command, ({ memory, progress, signal }) => {
    if (process.stdout.isTTY) progress.end()
    async function* pages(): AsyncIterable<string> {
      let { cursor } = query
      do {
        const page = await memory.request('audit', { ...query, until, cursor }, { signal })
        yield page.text ?? ''
        cursor = page.cursor
      } while (cursor && query.limit === undefined)
    }
    return pipeline(pages, process.stdout, { end: false })
  })
}

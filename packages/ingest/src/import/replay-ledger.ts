import type { ChainLine, Entry, Input } from '@cairn/core/internal'
import { damaged } from '../export/read-archive.js'

const BATCH_ENTRIES = 2000
const BATCH_CHARACTERS = 2 * 1024 * 1024

/** The requests that put the chains of a ledger export into a database. */
export async function* replays(lines: AsyncIterable<ChainLine>): AsyncIterable<Input<'replay'>> {
  let tenant = ''
  let entries: Entry[] = []
  let characters = 0
  let last: Entry | undefined
  for await (const line of lines) {
    if ('tenant' in line) tenant = line.tenant.name
    if ('entry' in line) {
      last = line.entry
      entries.push(last)
      characters += last.body?.length ?? 0
    }
    if (entries.length > 0 && ('head' in line || entries.length >= BATCH_ENTRIES || characters > BATCH_CHARACTERS)) {
      yield { tenant, entries }
      entries = []
      characters = 0
    }
    if ('head' in line && line.head.hash !== last?.hash)
      throw damaged(`The chain of ${tenant} does not end at its head.`)
  }
}

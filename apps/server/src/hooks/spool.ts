import { existsSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Input, Requester } from '@cairn/core'
import { CairnError } from '@cairn/core/internal/errors'
import { writeError } from '../terminal/write-error.js'
import { filesIn, load, save } from './state.js'

/** One that `ends` has no turns, and comes after the last of its conversation. */
export type Batch = Input<'capture'> & { ends?: true }

let written = 0

/** Turns on their way to a database. Every turn has a key, so hooks that deliver at once need no lock. */
export class Spool {
  private readonly folder: string

  constructor(state: string) {
    this.folder = join(state, 'spool')
  }

  /** The turns must be screened already. They are on disk when this returns. */
  add(batch: Batch): void {
    const order = `${Date.now()}-${String(written++).padStart(6, '0')}-${process.pid}`
    save(join(this.folder, `${order}-${batch.turns.length}.json`), batch, { flush: true })
  }

  get turns(): number {
    return filesIn(this.folder, '.json').reduce((sum, file) => sum + Number(/(\d+)\.json$/.exec(file)?.[1] ?? 0), 0)
  }

  /** Sends what waits, oldest first. What the database has not acknowledged stays. */
  async deliver(memory: Requester): Promise<void> {
    for (const file of filesIn(this.folder, '.json')) {
      const batch = load<Batch>(file)
      try {
        if (Array.isArray(batch?.turns)) await send(memory, batch)
        else if (existsSync(file)) renameSync(file, `${file}.damaged`)
        rmSync(file, { force: true })
      } catch (error) {
        // One scope that is refused must not hold up the others.
        if (!isAboutScope(CairnError.from(error))) throw error
        writeError(error)
      }
    }
  }
}

/** `capture` takes all turns or none. One that it will never take is reported and left out. */
export async function send(memory: Requester, batch: Batch): Promise<void> {
  try {
    if (batch.ends) await memory.request('endSession', { scope: batch.scope, session: batch.session })
    else await memory.request('capture', batch)
  } catch (thrown) {
    const error = CairnError.from(thrown)
    // Nothing of it was worth keeping, or it has been erased.
    if (batch.ends && error.code === 'NOT_FOUND') return
    if (isAboutScope(error) || !['KEY_CONFLICT', 'LIMIT_EXCEEDED', 'INVALID_INPUT'].includes(error.code)) throw error
    const { turns } = batch
    if (turns.length <= 1) return writeError(error)
    await send(memory, { ...batch, turns: turns.slice(0, turns.length >> 1) })
    await send(memory, { ...batch, turns: turns.slice(turns.length >> 1) })
  }
}

function isAboutScope({ code, details }: CairnError): boolean {
  return code === 'INVALID_SCOPE' || code === 'FORBIDDEN' || String(details?.limit).startsWith('scope')
}

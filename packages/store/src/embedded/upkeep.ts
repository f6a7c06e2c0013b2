import { sql } from 'kysely'
import type { Db } from '../database/tables.js'

const LOOK_EVERY_MS = 2000
const WAL_BYTES = 64 * 1024 * 1024

/**
 * PGlite has neither a checkpointer nor autovacuum. Left alone, its log would grow for ever, and with it the time that
 * recovery takes. Returns the function to call after a write.
 */
export function upkeep(db: Db, onError: (error: unknown) => void): { written(): void; done(): Promise<void> } {
  let lastLook = 0
  let running = Promise.resolve()

  async function tidy(): Promise<void> {
    const { rows } = await sql`
      select from pg_control_checkpoint() where pg_current_wal_insert_lsn() - redo_lsn > ${WAL_BYTES}`.execute(db)
    if (rows.length === 0) return
    await sql`vacuum`.execute(db)
    await sql`checkpoint`.execute(db)
  }

  return {
    written() {
      if (performance.now() - lastLook < LOOK_EVERY_MS) return
      lastLook = performance.now()
      running = running.then(tidy).catch(onError)
    },
    done: () => running,
  }
}

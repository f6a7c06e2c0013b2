import { type AuditRecord, CairnError, newId, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import type { Connection } from '../database/connection.js'
import { insertAll } from '../database/sql.js'
import type { Tables } from '../database/tables.js'

const FLUSH_AFTER_MS = 1000
/** While the database is away, this many records wait for it. */
const MOST_WAITING = 100_000

/** Writes the audit log in batches, off the path of the requests that it records. */
export class LogWriter {
  private waiting: Tables['audit_log'][] = []
  private lost = 0
  private timer: NodeJS.Timeout | undefined
  private flushing: Promise<unknown> = Promise.resolve()
  private closed = false
  private readonly writer = newId().slice(0, 8)
  private written = 0

  constructor(
    private readonly connection: Connection,
    private readonly onError: (error: unknown) => void,
  ) {}

  add(records: AuditRecord[]): void {
    for (const record of records) {
      // Positions sort by time, and then in the order of writing. No two processes make the same one.
      const position = `${record.at} ${this.writer} ${(this.written++).toString(36).padStart(8, '0')}`
      const { scope } = record
      if (this.waiting.length < MOST_WAITING) this.waiting.push({ tenant: tenantOf(scope), position, scope, record })
      else if (this.lost++ === 0) this.onError(losing())
    }
    this.flushSoon()
  }

  /** Resolves once all that was added before is written. What fails waits for the next try. */
  flush(): Promise<void> {
    const flushed = this.flushing.then(() => this.write())
    this.flushing = flushed.catch(() => this.flushSoon())
    return flushed
  }

  async close(): Promise<void> {
    this.closed = true
    clearTimeout(this.timer)
    await this.flush().catch((cause: unknown) => this.onError(losing(cause)))
  }

  private flushSoon(): void {
    if (this.closed) return
    this.timer ??= setTimeout(() => {
      this.timer = undefined
      this.flush().catch(() => {})
    }, FLUSH_AFTER_MS).unref()
  }

  private async write(): Promise<void> {
    const rows = [...this.waiting]
    if (rows.length === 0) return
    // A batch whose answer was lost is sent again.
    await insertAll(this.connection.db, 'audit_log', rows, sql`on conflict do nothing`)
    this.waiting = this.waiting.slice(rows.length)
    this.lost = 0
    this.connection.written()
  }
}

function losing(cause?: unknown): CairnError {
  const message = 'Records of the audit log were lost: the database did not take them.'
  return new CairnError('DATABASE_UNWRITABLE', message, 'Check that it is running and has room.', { cause })
}

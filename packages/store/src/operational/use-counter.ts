import type { Events } from '@cairn/core'
import { sql } from 'kysely'
import type { Connection } from '../database/connection.js'

const FLUSH_AFTER_MS = 30_000
const FLUSH_AT_MEMORIES = 10_000

interface Uses {
  tenant: string
  id: string
  uses: number
  at: string
}

/** Counts what is served in the process, so that no read waits for a write. A crash loses the last half minute's. */
export class UseCounter {
  private gathered = new Map<string, Uses>()
  private flushed: Promise<void> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private closed = false

  constructor(
    private readonly connection: Connection,
    private readonly onError: (error: unknown) => void,
  ) {}

  count({ tenant, ids }: Events['served']): void {
    if (this.closed) return
    const at = new Date().toISOString()
    for (const id of ids) this.gathered.set(id, { tenant, id, at, uses: (this.gathered.get(id)?.uses ?? 0) + 1 })
    if (this.gathered.size >= FLUSH_AT_MEMORIES) void this.flush()
    else this.timer ??= setTimeout(() => this.flush(), FLUSH_AFTER_MS).unref()
  }

  /** The uses of each memory that the table lacks. */
  async unflushed(): Promise<ReadonlyMap<string, Uses>> {
    await this.flushed
    return this.gathered
  }

  /** Never fails: counts that cannot be written are dropped. */
  flush(): Promise<void> {
    const batch = [...this.gathered.values()]
    clearTimeout(this.timer)
    this.timer = undefined
    this.gathered = new Map()
    this.flushed = this.flushed
      .then(() => this.write(batch))
      .catch((error: unknown) => (this.closed ? undefined : this.onError(error)))
    return this.flushed
  }

  close(): Promise<void> {
    this.closed = true
    return this.flush()
  }

  /** In the order of their ids, so that two replicas cannot deadlock; and only for memories that still exist. */
  private async write(batch: Uses[]): Promise<void> {
    if (batch.length === 0) return
    await sql`
      insert into cairn.usage (tenant, memory, uses, used_at)
      select held.tenant, served.id, uses, at
      from json_to_recordset(${JSON.stringify(batch)}) as served (tenant text, id text, uses int, at timestamptz)
      cross join lateral (
        select tenant from cairn.memories
        where id = served.id and tenant = (select id from cairn.tenants where name = served.tenant) offset 0
      ) held order by served.id
      on conflict (tenant, memory) do update
      set uses = usage.uses + excluded.uses, used_at = greatest(usage.used_at, excluded.used_at)
    `.execute(this.connection.db)
    this.connection.written()
  }
}

import type { Input, Memory } from '@cairn/core'
import { sql } from 'kysely'
import { memoryOf } from '../database/codec.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'

export async function referrers(db: Db, { tenant, ids, types }: Input<'store.referrers'>): Promise<Memory[]> {
  const { rows } = await sql<{ tenant: string; content: string }>`
    select tenant, content from (
      select distinct tenant, source from cairn.links
      where tenant = (select id from cairn.tenants where name = ${tenant}) and target = any(${ids})
        and ${types ? sql`type = any(${types})` : sql`true`}
    ) found cross join lateral (
      select born, content from cairn.memories where id = found.source and tenant = found.tenant offset 0
    ) referrer order by born`.execute(db)
  return (await decrypted(db, rows)).map(memoryOf)
}

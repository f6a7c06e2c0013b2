import { linksOf, type Memory } from '@cairn/core/internal'
import { sql } from 'kysely'
import { anyOf, insertAll } from '../database/sql.js'
import type { Db, Tables } from '../database/tables.js'

/** A link is kept in the memory that it starts from. These rows let it be followed both ways, without any content. */
export function linkRows(tenant: string, memories: Memory[]): Tables['links'][] {
  return memories.flatMap((memory) =>
    linksOf(memory).map(({ type, to }) => ({ tenant, source: memory.id, target: to, type })),
  )
}

/** Replaces the links of the memories as they were with those of the memories as they are. */
export async function relink(trx: Db, tenant: string, before: Memory[], after: Memory[]): Promise<void> {
  const sources = before.filter((memory) => linksOf(memory).length > 0).map(({ id }) => id)
  if (sources.length > 0) {
    await trx.deleteFrom('links').where('tenant', '=', tenant).where('source', '=', anyOf(sources)).execute()
  }
  await insertAll(trx, 'links', linkRows(tenant, after), sql`on conflict do nothing`)
}

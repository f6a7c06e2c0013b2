import { changeOf, type Output, type Parsed, tenantOf } from '@cairn/core/internal'
import { readEntries } from '../chain/entries.js'
import { findTenant } from '../chain/tenants.js'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'

/** An erased memory has no scope left to check, so this answers for the whole tenant, to whoever knows the id. */
export async function erasuresAmong(db: Db, { scope, among }: Parsed<'erasures'>): Promise<Output<'erasures'>> {
  const tenant = await findTenant(db, tenantOf(scope))
  if (!tenant) return { items: [] }
  const query = db
    .selectFrom('entries')
    .selectAll()
    .where('tenant', '=', tenant.chain)
    .where('memory', '=', anyOf([among].flat()))
    .where('type', '=', 'erased')
    .orderBy('seq')
  const items = (await readEntries(db, () => query.execute())).map((entry) => {
    const rule = changeOf(entry)?.body.rule
    return { id: String(entry.memory), at: entry.at, ...(rule && { rule }) }
  })
  return { items: [...new Map(items.map((item) => [item.id, item])).values()] }
}

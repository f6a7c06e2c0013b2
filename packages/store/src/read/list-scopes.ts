import { type Output, parseSelector, type Sight } from '@cairn/core/internal'
import { sql } from 'kysely'
import { millis } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { covered, named } from './scopes.js'
import { scopesSeenBy, seenBy } from './sight.js'

export async function listScopes(
  db: Db,
  selector: string | undefined,
  sight?: Sight,
): Promise<Output<'scopes'>['items']> {
  const reach = selector === undefined ? undefined : named(`${parseSelector(selector).path}/**`)
  const seen = sql`tenant = scopes.tenant and scope = scopes.id and ${seenBy(sight)}`
  // The last change is to the newest memory, or else to the one that was changed last.
  const { rows } = await sql<{ scope: string; active: number; total: number; changed: number }>`
    select path as scope, active, total, (
      select max(${millis('since')}) from (
        (select since from cairn.memories where ${seen} and born > 0 order by born desc limit 1)
        union all
        (select since from cairn.memories where ${seen} and seq > born order by seq desc limit 1)
      ) latest
    ) as changed from cairn.scopes cross join lateral (
      select coalesce(sum(count) filter (where status = 'active'), 0) as active, sum(count) as total
      from cairn.tallies where ${seen}
    ) held where ${covered(reach)} and ${scopesSeenBy(sight)} and total > 0 order by path`.execute(db)
  return rows.map(({ changed, ...scope }) => ({ ...scope, updatedAt: new Date(changed).toISOString() }))
}

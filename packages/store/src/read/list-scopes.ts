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
  const { rows } = await sql<{ scope: string; active: number; total: number; changed: number }>`
    select path as scope, active, total, ${millis('since')} as changed from cairn.scopes cross join lateral (
      select count(*) filter (where status = 'active') as active, count(*) as total, max(since) as since
      from cairn.memories where tenant = scopes.tenant and scope = scopes.id and slot >= 0 and ${seenBy(sight)}
    ) held where ${covered(reach)} and ${scopesSeenBy(sight)} and total > 0 order by path`.execute(db)
  return rows.map(({ changed, ...scope }) => ({ ...scope, updatedAt: new Date(changed).toISOString() }))
}

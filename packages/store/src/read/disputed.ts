import { type Input, type Output, parseSelector, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { covered, named } from './scopes.js'

export async function disputed(db: Db, query: Input<'store.disputed'>): Promise<Output<'store.disputed'>> {
  const { rows } = await sql<{ earlier: string; later: string }>`
    select distinct one.id as earlier, other.id as later, one.born, other.born from cairn.links
    cross join lateral (values (source, target), (target, source)) pair (earlier, later)
    join cairn.memories one on one.id = pair.earlier and one.tenant = links.tenant
    join cairn.memories other on other.id = pair.later and other.tenant = links.tenant
    join cairn.scopes on scopes.tenant = links.tenant and scopes.id in (one.scope, other.scope)
    where links.tenant = (select id from cairn.tenants where name = ${tenantOf(parseSelector(query.scope).path)})
      and links.type = 'contradicts' and ${covered(named(query.scope))}
      and one.status = 'active' and other.status = 'active' and one.born < other.born
      and coalesce(least(one.expires_at, other.expires_at), 'infinity') > now()
    order by other.born, one.born offset ${query.offset} limit ${query.limit}`.execute(db)
  return rows.map(({ earlier, later }) => [earlier, later])
}

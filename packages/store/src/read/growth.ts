import { DAY_MS, type Output, type Parsed, type Sight } from '@cairn/core/internal'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { covered, named } from './scopes.js'
import { scopesSeenBy, seenBy } from './sight.js'

export async function growth(db: Db, { scope, days }: Parsed<'growth'>, sight?: Sight): Promise<Output<'growth'>> {
  // Days are numbered from 1970. All those before the first are counted as the one before it.
  const first = Math.floor(Date.now() / DAY_MS) - days + 1
  const { rows } = await sql<{ day: number; added: number }>`
    select greatest(day, ${first - 1}) as day, sum(count) as added
    from cairn.scopes join cairn.tallies on tallies.tenant = scopes.tenant and scope = scopes.id
    where ${covered(scope === undefined ? undefined : named(scope))} and ${scopesSeenBy(sight)}
      and status = 'active' and ${seenBy(sight)}
    group by 1`.execute(db)

  const byDay = new Map(rows.map(({ day, added }) => [day, added]))
  let total = byDay.get(first - 1) ?? 0
  const items = Array.from({ length: days }, (_, index) => {
    const added = byDay.get(first + index) ?? 0
    total += added
    return { day: new Date((first + index) * DAY_MS).toISOString().slice(0, 10), added, total }
  })
  return { items }
}

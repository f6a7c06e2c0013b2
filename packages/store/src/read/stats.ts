import { type Call, EVERYWHERE, holds, type Output } from '@cairn/core/internal'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { countJobs } from '../jobs/queue.js'
import { covered, named } from './scopes.js'
import { scopesSeenBy, seenBy } from './sight.js'

/** It counts what the caller can see. A chain's length is for those who can see all of its tenant. */
export async function stats(db: Db, selector: string | undefined, { context }: Call): Promise<Output<'stats'>> {
  const { principal, sight } = context
  const counted = db
    .selectFrom('scopes')
    .where(covered(selector === undefined ? undefined : named(selector)))
    .where(scopesSeenBy(sight))
    .where(sql<boolean>`exists (
      select from cairn.tallies where tenant = scopes.tenant and scope = scopes.id and ${seenBy(sight)}
    )`)

  const groups = await counted
    .innerJoin('tallies', (on) => on.onRef('tallies.tenant', '=', 'scopes.tenant').onRef('scope', '=', 'scopes.id'))
    .where(seenBy(sight))
    .select(['kind', 'status', sql<number>`sum(count)`.as('count')])
    .groupBy(['kind', 'status'])
    .orderBy('kind')
    .execute()
  const tenants = await counted
    .innerJoin('tenants', 'tenants.id', 'scopes.tenant')
    .select(['tenants.name', 'head_seq as entries', sql<number>`count(*)`.as('scopes')])
    .groupBy('tenants.id')
    .execute()
  const embedded = counted
    .innerJoin('shelves', (on) => on.onRef('shelves.tenant', '=', 'scopes.tenant').onRef('scope', '=', 'scopes.id'))
    .where(sql<boolean>`shelves.space = spaces.id`)
    .select(sql<number>`coalesce(sum(embedded), 0)`.as('count'))
  const spaces = await db
    .selectFrom('spaces')
    .select(['embedder as id', 'is_primary as primary', embedded.$asScalar().as('embedded')])
    .orderBy('spaces.id')
    .execute()

  const active = groups.filter(({ status }) => status === 'active')
  const total = sum(groups, 'count')
  const byStatus: Record<string, number> = {}
  for (const { status, count } of groups) byStatus[status] = (byStatus[status] ?? 0) + count
  return {
    memories: sum(active, 'count'),
    byKind: Object.fromEntries(active.map(({ kind, count }) => [kind, count])),
    byStatus,
    scopes: sum(tenants, 'scopes'),
    tenants: tenants.length,
    entries: sum(
      tenants.filter(({ name }) => holds(principal, 'reader', name)),
      'entries',
    ),
    embedders: spaces.map((space) => ({
      ...space,
      embedded: Math.min(total, space.embedded),
      pending: Math.max(0, total - space.embedded),
    })),
    jobs: await jobsFor(db, context),
  }
}

/** The queues are the whole database's, so a caller who has only a part of it is told of none. */
export async function jobsFor(db: Db, { principal }: Call['context']): Promise<Output<'stats'>['jobs']> {
  return holds(principal, 'reader', EVERYWHERE) ? countJobs(db) : { queued: 0, failed: 0 }
}

function sum<Field extends string>(rows: Record<Field, number>[], field: Field): number {
  return rows.reduce((total, row) => total + row[field], 0)
}

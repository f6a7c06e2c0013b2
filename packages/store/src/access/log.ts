import { CairnError, type Input, type Output, parseSelector, settingsOf, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { covered, named, settingsIn } from '../read/scopes.js'
import { within } from './within.js'

const DAY_MS = 86_400_000
const CENTURY_DAYS = 36_500

/** A position starts with its record's time, so one index serves both the order and the period. */
export async function logged(db: Db, query: Input<'store.logged'>): Promise<Output<'store.logged'>> {
  const { principal, operation, action, outcome, memory, since, until, order, limit, cursor } = query
  const wanted = { principal, operation, action, outcome, ids: memory === undefined ? undefined : [memory] }
  let rows = db
    .selectFrom('audit_log')
    .select(['position', 'record'])
    .where(within(query.within))
    .where(sql<boolean>`record @> ${JSON.stringify(wanted)}`)
  if (since) rows = rows.where('position', '>=', since)
  if (until) rows = rows.where('position', '<', until)
  if (cursor) rows = rows.where('position', order === 'newest' ? '<' : '>', positionOf(cursor))
  const page = await rows
    .orderBy('position', order === 'newest' ? 'desc' : 'asc')
    .limit(limit + 1)
    .execute()
  const last = page.length > limit ? page[limit - 1] : undefined
  return {
    items: page.slice(0, limit).map(({ record }) => record),
    cursor: last ? Buffer.from(last.position).toString('base64url') : null,
  }
}

function positionOf(cursor: string): string {
  const position = Buffer.from(cursor, 'base64url').toString()
  if (/^[\dTZ:.-]{24} [a-z]+ [\da-z]+$/.test(position)) return position
  const hint = 'Pass the cursor of the page before as it came, or none for the first page.'
  throw new CairnError('INVALID_INPUT', 'That is not a cursor that audit gave out.', hint)
}

export async function blankLog(db: Db, selector: string): Promise<undefined> {
  const { path, subtree } = parseSelector(selector)
  const blank = path.replace(/[^/]+$/, '*erased')
  const inScope = sql`${within([path])} and (${subtree} or scope = ${path})`
  // A restore can bring back, under the tenant's name, a record that is here already without it.
  await sql`
    delete from cairn.audit_log twin where ${inScope} and tenant <> ${tenantOf(blank)}
      and exists (select from cairn.audit_log where tenant = ${tenantOf(blank)} and position = twin.position)`.execute(
    db,
  )
  await sql`
    update cairn.audit_log
    set tenant = ${tenantOf(blank)}, scope = ${blank}, record = record || ${JSON.stringify({ scope: blank })}::jsonb
    where ${inScope}`.execute(db)
}

export async function trimLog(db: Db): Promise<undefined> {
  const before = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString()
  for (let tenant = await tenantAfter(db, ''); tenant !== undefined; tenant = await tenantAfter(db, tenant)) {
    const configured = db.selectFrom('scopes').select(['tenant', 'path', 'settings']).where('settings', 'is not', null)
    const settings = settingsIn(await decrypted(db, await configured.where(covered(named(`${tenant}/**`))).execute()))
    const daysIn = (scope: string): number => {
      const { auditDays, hold } = settingsOf(scope, settings)
      return hold ? CENTURY_DAYS : auditDays
    }
    const fewest = [tenant, ...Object.keys(settings)].map(daysIn).reduce((a, b) => Math.min(a, b))
    const old = sql`from cairn.audit_log where tenant = ${tenant} and position < ${before(fewest)}`
    const { rows } = await sql<{ scope: string }>`select distinct scope ${old}`.execute(db)
    for (const { scope } of rows) {
      await sql`delete ${old} and scope = ${scope} and position < ${before(daysIn(scope))}`.execute(db)
    }
  }
}

async function tenantAfter(db: Db, tenant: string): Promise<string | undefined> {
  const next = db.selectFrom('audit_log').select('tenant').where('tenant', '>', tenant).orderBy('tenant').limit(1)
  return (await next.executeTakeFirst())?.tenant
}

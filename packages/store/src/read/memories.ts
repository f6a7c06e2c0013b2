import {
  CairnError,
  type Filter,
  filterOf,
  type Input,
  type Memory,
  notFound,
  type Output,
  type Parsed,
  type Sight,
  tenantOf,
} from '@cairn/core/internal'
import { sql } from 'kysely'
import { type Clear, memoryOf } from '../database/codec.js'
import type { Db } from '../database/tables.js'
import { decrypted, keysOfNamed } from '../encryption/reading.js'
import { ofSort, type State, states } from './filter.js'
import { covered, named, type Reach, visibleFrom } from './scopes.js'
import { lensOn, seen } from './sight.js'

export async function getMemory(db: Db, id: string, sight?: Sight): Promise<Memory> {
  const rows = await db.selectFrom('memories').select(['tenant', 'content']).where('id', '=', id).execute()
  const [memory] = await seen(db, sight, (await decrypted(db, rows)).map(memoryOf))
  if (!memory) throw notFound(id)
  return memory
}

export async function listMemories(db: Db, input: Parsed<'list'>, sight?: Sight): Promise<Output<'list'>> {
  const { scope, order, limit, cursor } = input
  const after = cursor ? positionOf(cursor) : await birthOf(db, scope, input.after)
  const rows = await page(db, { reach: named(scope), filter: filterOf(input), sight, order, after, limit: limit + 1 })
  const last = rows.length > limit ? rows[limit - 1] : undefined
  return { items: rows.slice(0, limit).map(served), cursor: last ? `at-${last.born}` : null }
}

export async function latestMemories(
  db: Db,
  { scope, ...query }: Input<'store.latest'>,
  sight?: Sight,
): Promise<Memory[]> {
  return (await page(db, { ...query, sight, reach: visibleFrom(scope), order: 'newest' })).map(served)
}

export async function countMemories(
  db: Db,
  { scope, filter }: Input<'store.countMemories'>,
  sight?: Sight,
): Promise<number> {
  const reach = named(scope)
  const lens = await lensOn(db, sight, reach)
  const keys = await keysOfNamed(db, tenantOf(String(reach.paths[0])))
  const { rows } = await sql<{ count: number }>`
    select coalesce(sum(found.count), 0)::int as count from cairn.scopes cross join lateral (
      select count(*) from ${states(filter, keys)} states
      where tenant = scopes.tenant and scope = scopes.id and born > 0 and ${ofSort(filter)} and ${lens.condition()}
    ) found where ${covered(reach)}`.execute(db)
  return rows[0]?.count ?? 0
}

/** A past state names the scope that the memory was in then. */
export function served(row: Clear<Pick<State, 'content' | 'path'>>): Memory {
  return { ...memoryOf(row), scope: row.path }
}

interface Page {
  reach: Reach
  filter: Filter
  sight?: Sight
  order: 'newest' | 'oldest'
  only?: 'claims' | 'evidence'
  after?: number
  limit: number
}

async function page(db: Db, { reach, filter, sight, order, only, after, limit }: Page): Promise<Clear<State>[]> {
  const lens = await lensOn(db, sight, reach)
  const keys = await keysOfNamed(db, tenantOf(String(reach.paths[0])))
  const direction = order === 'newest' ? sql`desc` : sql`asc`
  const onward = order === 'newest' ? sql`born < ${after ?? Number.MAX_SAFE_INTEGER}` : sql`born > ${after ?? 0}`
  const { rows } = await sql<State>`
    select scopes.tenant, scopes.path, found.born, found.content from cairn.scopes cross join lateral (
      select born, content from ${states(filter, keys)} states
      where tenant = scopes.tenant and scope = scopes.id and born > 0 and ${onward} and ${ofSort(filter, only)} and ${lens.condition()}
      order by born ${direction} limit ${limit}
    ) found
    where ${covered(reach)} order by born ${direction} limit ${limit}`.execute(db)
  return decrypted(db, rows)
}

async function birthOf(db: Db, scope: string, id: string | undefined): Promise<number | undefined> {
  if (id === undefined) return undefined
  const tenant = db.selectFrom('tenants').select('id').where('name', '=', tenantOf(scope))
  const found = db.selectFrom('memories').select('born').where('id', '=', id).where('tenant', '=', tenant)
  return (await found.executeTakeFirstOrThrow(() => notFound(id))).born
}

function positionOf(cursor: string): number {
  const [, born] = /^at-(\d{1,15})$/.exec(cursor) ?? []
  if (born) return Number(born)
  const hint = 'Pass the cursor of the page before as it came, or none for the first page.'
  throw new CairnError('INVALID_INPUT', 'That is not a cursor that list gave out.', hint)
}

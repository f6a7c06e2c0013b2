import { CairnError } from '@cairn/core'
import { sql } from 'kysely'
import { groupBy } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { embedQueue, queueEmbedding } from './jobs.js'

/** The advisory lock on the list of spaces: "cairn" in ASCII. */
const LIST_LOCK = 0x636169726e
const BACKFILL_ROWS = 10_000

/** The vectors of one embedder. Those of two spaces never meet. */
export interface Space {
  id: number
  embedder: string
  dimensions: number | null
  is_primary: boolean
}

export function listSpaces(db: Db): Promise<Space[]> {
  return db.selectFrom('spaces').selectAll().orderBy('id').execute()
}

export async function findSpace(db: Db, embedder: string): Promise<Space | undefined> {
  return (await listSpaces(db)).find((space) => space.embedder === embedder)
}

/** The spaces, which then stay as they are until the transaction ends, so that no new one can miss its memories. */
export async function holdSpaces(trx: Db): Promise<Space[]> {
  await sql`select pg_advisory_xact_lock_shared(${LIST_LOCK})`.execute(trx)
  return listSpaces(trx)
}

/** An embedder's space. If it is new, every memory is queued for it; the first one is the database's own. */
export async function ensureSpace(db: Db, embedder: string): Promise<Space> {
  return (
    (await findSpace(db, embedder)) ??
    changeSpaces(db, async (trx, spaces) => {
      const raced = spaces.find((space) => space.embedder === embedder)
      if (raced) return raced
      const space = await trx
        .insertInto('spaces')
        .values({ embedder, is_primary: spaces.length === 0 })
        .returningAll()
        .executeTakeFirstOrThrow()
      await embedQueue(trx, space.id).create()
      await backfill(trx, space.id)
      return space
    })
  )
}

/** Makes a space the database's own and drops the others, whose embedders it names. */
export function keepOnly(db: Db, { id }: Space): Promise<string[]> {
  return changeSpaces(db, async (trx, spaces) => {
    const others = spaces.filter((space) => space.id !== id)
    for (const other of others) {
      await embedQueue(trx, other.id).drop()
      await trx.deleteFrom('spaces').where('id', '=', other.id).execute()
      await trx.deleteFrom('vectors').where('space', '=', other.id).execute()
      await trx.deleteFrom('sketches').where('space', '=', other.id).execute()
    }
    await trx.updateTable('spaces').set({ is_primary: true }).execute()
    return others.map(({ embedder }) => embedder)
  })
}

/** The first vector settles a space's size. */
export async function settleDimensions(trx: Db, space: Space, dimensions: number): Promise<void> {
  if (space.dimensions !== null) return requireDimensions(space, dimensions)
  const settled = await trx
    .updateTable('spaces')
    .set({ dimensions: sql`coalesce(dimensions, ${dimensions})` })
    .where('id', '=', space.id)
    .returningAll()
    .executeTakeFirstOrThrow()
  requireDimensions(settled, dimensions)
}

export function requireDimensions({ embedder, dimensions }: Space, actual: number): void {
  if (dimensions === null || dimensions === actual) return
  throw new CairnError(
    'MODEL_FAILED',
    `The embedder ${embedder} gave ${actual} dimensions, where its stored vectors have ${dimensions}.`,
    'Another model needs another id. Give it one, and its vectors are made afresh.',
  )
}

function changeSpaces<Result>(db: Db, change: (trx: Db, spaces: Space[]) => Promise<Result>): Promise<Result> {
  return db.transaction().execute(async (trx) => {
    await sql`select pg_advisory_xact_lock(${LIST_LOCK})`.execute(trx)
    return change(trx, await listSpaces(trx))
  })
}

async function backfill(trx: Db, space: number): Promise<void> {
  const scopes = await trx.selectFrom('scopes').select(['tenant', 'id', 'slots']).execute()
  for (const [tenant, own] of groupBy(scopes, (scope) => scope.tenant)) {
    for (const { id, slots } of own) {
      for (let start = 0; start < slots; start += BACKFILL_ROWS) {
        const memories = await trx
          .selectFrom('memories')
          .select(['id', sql<number>`octet_length(content)`.as('size')])
          .where('tenant', '=', tenant)
          .where('scope', '=', id)
          .where((where) => where.between('slot', start, start + BACKFILL_ROWS - 1))
          .orderBy('slot')
          .execute()
        await queueEmbedding(trx, space, tenant, memories)
      }
    }
  }
}

import { CairnError } from '@cairn/core'
import { sql } from 'kysely'
import type { Db } from '../database/tables.js'
import { embedQueue, queueUnembedded } from './jobs.js'

/** The advisory lock on the list of spaces: "cair" in ASCII, and the table, so that each schema has its own. */
const LIST_LOCK = sql`${sql.lit(0x63616972)}, 'cairn.spaces'::regclass::oid::int`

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

/** Takes the list of spaces for this transaction alone. */
export async function lockSpaces(trx: Db): Promise<Space[]> {
  await sql`select pg_advisory_xact_lock(${LIST_LOCK})`.execute(trx)
  return listSpaces(trx)
}

/** An embedder's space. If it is new, every memory is queued for it; the first one is the database's own. */
export async function ensureSpace(db: Db, embedder: string): Promise<Space> {
  return (
    (await findSpace(db, embedder)) ??
    db.transaction().execute(async (trx) => {
      const spaces = await lockSpaces(trx)
      const raced = spaces.find((space) => space.embedder === embedder)
      if (raced) return raced
      const space = await addSpace(trx, embedder, spaces.length === 0)
      await queueUnembedded(trx, space.id)
      return space
    })
  )
}

/** Makes a space the database's own and drops the others, whose embedders it names. */
export function keepOnly(db: Db, { id }: Space): Promise<string[]> {
  return db.transaction().execute(async (trx) => {
    const others = (await lockSpaces(trx)).filter((space) => space.id !== id)
    for (const other of others) await dropSpace(trx, other)
    await trx.updateTable('spaces').set({ is_primary: true }).execute()
    // With no embedder to leave, it is asked for the memories that a scope's policy had withheld.
    if (others.length === 0) await queueUnembedded(trx, id)
    return others.map(({ embedder }) => embedder)
  })
}

export async function addSpace(trx: Db, embedder: string, primary: boolean): Promise<Space> {
  const adding = trx.insertInto('spaces').values({ embedder, is_primary: primary })
  const space = await adding.returningAll().executeTakeFirstOrThrow()
  await embedQueue(trx, space.id).create()
  return space
}

export async function dropSpace(trx: Db, { id }: Space): Promise<void> {
  await trx.deleteFrom('spaces').where('id', '=', id).execute()
  await trx.deleteFrom('vectors').where('space', '=', id).execute()
  await trx.deleteFrom('sketches').where('space', '=', id).execute()
  await embedQueue(trx, id).drop()
}

/** The first vector settles a space's size. Returns false if the space has been dropped; else it stays until commit. */
export async function settleDimensions(trx: Db, { id }: Space, dimensions: number): Promise<boolean> {
  await trx.updateTable('spaces').set({ dimensions }).where('id', '=', id).where('dimensions', 'is', null).execute()
  const space = await trx.selectFrom('spaces').selectAll().where('id', '=', id).forKeyShare().executeTakeFirst()
  if (space) requireDimensions(space, dimensions)
  return space !== undefined
}

export function requireDimensions({ embedder, dimensions }: Space, actual: number): void {
  if (dimensions === null || dimensions === actual) return
  throw new CairnError(
    'MODEL_FAILED',
    `The embedder ${embedder} gave ${actual} dimensions, where its stored vectors have ${dimensions}.`,
    'Another model needs another id. Give it one, and its vectors are made afresh.',
  )
}

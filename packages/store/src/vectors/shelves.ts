import { type Expression, type SqlBool, sql } from 'kysely'
import { anyOf, chunks, groupBy } from '../database/sql.js'
import type { Db, ShelfKey } from '../database/tables.js'
import { makeSketch, type SlotVector } from './sketch.js'
import { embeddingBytes, vectorOf, vectorParameter } from './wire.js'

/** A shelf numbers its vectors as they arrive, and each full run of this many gets a sketch. */
export const BLOCK_VECTORS = 256

export interface Part extends SlotVector {
  part: number
}

interface Place {
  scope: number
  slot: number
}

export function onShelf({ tenant, scope, space }: ShelfKey): Expression<SqlBool> {
  return sql`tenant = ${tenant} and scope = ${scope} and space = ${space}`
}

/** Adds all the vectors of some memories. The tenant must be locked. */
export async function shelve(trx: Db, shelf: ShelfKey, parts: Part[]): Promise<void> {
  const end = await count(trx, shelf, parts.length, parts.filter(({ part }) => part === 0).length)
  const start = end - parts.length
  const rows = parts.map(({ slot, part, vector }, index) => ({
    ...shelf,
    slot,
    part,
    ordinal: start + index,
    embedding: sql`${vectorParameter(vector)}::pgvector.halfvec`,
  }))
  for (const some of chunks(rows, BLOCK_VECTORS)) await trx.insertInto('vectors').values(some).execute()
  for (let block = blockOf(start); block < blockOf(end); block++) await sketch(trx, shelf, block)
}

/** Takes vectors along with their memories, or drops them where a memory goes nowhere. */
export async function relocateVectors(trx: Db, tenant: string, moves: { from: Place; to?: Place }[]): Promise<void> {
  for (const [scope, leaving] of groupBy(moves, ({ from }) => from.scope)) {
    const shelves = trx.selectFrom('shelves').selectAll().where('tenant', '=', tenant).where('scope', '=', scope)
    for (const { space, vectors } of await shelves.execute()) {
      const shelf = { tenant, scope, space }
      const thinned = new Set<number>()
      for (const some of chunks(leaving, BLOCK_VECTORS)) {
        const destinations = new Map(some.map(({ from, to }) => [from.slot, to]))
        const rows = await trx
          .deleteFrom('vectors')
          .where(onShelf(shelf))
          .where('slot', '=', anyOf([...destinations.keys()]))
          .returning(['slot', 'part', 'ordinal', embeddingBytes])
          .execute()
        await count(trx, shelf, 0, -rows.filter(({ part }) => part === 0).length)
        for (const { ordinal } of rows) thinned.add(blockOf(ordinal))

        const moved = rows.flatMap(({ slot, part, bytes }) => {
          const to = destinations.get(slot)
          return to ? [{ scope: to.scope, slot: to.slot, part, vector: vectorOf(bytes) }] : []
        })
        for (const [to, parts] of groupBy(moved, (part) => part.scope))
          await shelve(trx, { ...shelf, scope: to }, parts)
      }
      for (const block of thinned) if (block < blockOf(vectors)) await sketch(trx, shelf, block)
    }
  }
}

export function blockOf(ordinal: number): number {
  return Math.floor(ordinal / BLOCK_VECTORS)
}

/** Adds to a shelf's counts, and returns how many vectors it has ever taken. */
async function count(trx: Db, shelf: ShelfKey, vectors: number, embedded: number): Promise<number> {
  const row = await trx
    .insertInto('shelves')
    .values({ ...shelf, vectors, embedded })
    .onConflict((conflict) =>
      conflict.columns(['tenant', 'scope', 'space']).doUpdateSet({
        vectors: sql`shelves.vectors + excluded.vectors`,
        embedded: sql`shelves.embedded + excluded.embedded`,
      }),
    )
    .returning('vectors')
    .executeTakeFirstOrThrow()
  return row.vectors
}

async function sketch(trx: Db, shelf: ShelfKey, block: number): Promise<void> {
  const rows = await trx
    .selectFrom('vectors')
    .select(['slot', embeddingBytes])
    .where(onShelf(shelf))
    .where((where) => where.between('ordinal', block * BLOCK_VECTORS, (block + 1) * BLOCK_VECTORS - 1))
    .orderBy('ordinal')
    .limit(BLOCK_VECTORS)
    .execute()
  await trx.deleteFrom('sketches').where(onShelf(shelf)).where('block', '=', block).execute()
  if (rows.length === 0) return
  const data = makeSketch(rows.map(({ slot, bytes }) => ({ slot, vector: vectorOf(bytes) })))
  await trx
    .insertInto('sketches')
    .values({ ...shelf, block, data })
    .execute()
}

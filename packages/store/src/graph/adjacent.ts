import type { Input, Output, Sight } from '@cairn/core/internal'
import { type RawBuilder, sql } from 'kysely'
import { memoryOf } from '../database/codec.js'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { chainOf, type Row, wantedNode } from './nodes.js'

/** How many of one memory's links are looked at, each way, to find those whose other end can be seen. */
const MOST_SCANNED = 10_000

/**
 * Every part stops as soon as it has enough, so a hub costs no more than the steps that are taken from it. An attachment
 * can be megabytes, and is stepped to only by name.
 */
export async function adjacent(db: Db, hop: Input<'store.adjacent'>, sight?: Sight): Promise<Output<'store.adjacent'>> {
  const { scope, from, except, types, direction, fanOut, limit } = hop
  const ends = (near: string, far: string): RawBuilder<unknown> => sql`(
    select ${sql.id(far)} as wanted from cairn.links
    where tenant = ${chainOf(scope)} and ${sql.id(near)} = origin
      and ${types ? sql`type = any(${types})` : sql`type <> 'attachment'`} and ${sql.id(far)} <> all(${except})
    order by ${sql.id(far)} limit ${sql.lit(MOST_SCANNED)}
  )`
  const ways = [direction !== 'in' && ends('source', 'target'), direction !== 'out' && ends('target', 'source')]
  const { rows } = await sql<Row & { origin: string }>`
    ${samePlan} select origin, tenant, content from unnest(${from}::text[]) origin cross join lateral (
      select tenant, content from (${sql.join(ways.filter(Boolean), sql` union all `)}) ends
      cross join lateral ${await wantedNode(db, scope, sight)} node limit ${fanOut}
    ) steps limit ${limit}`.execute(db)
  return (await decrypted(db, rows)).map((row) => ({ from: row.origin, memory: memoryOf(row) }))
}

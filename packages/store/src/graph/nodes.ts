import { canSee, type Input, type Memory, nameTerm, type Sight, tenantOf } from '@cairn/core'
import { type RawBuilder, sql } from 'kysely'
import { memoryOf } from '../database/codec.js'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { NO_KEYS } from '../encryption/keys.js'
import { decrypted } from '../encryption/reading.js'
import { readPostings } from '../projection/postings.js'
import { type State, states } from '../read/filter.js'
import { covered, visibleFrom } from '../read/scopes.js'

export type Row = Pick<State, 'tenant' | 'content'>

export function chainOf(scope: string): RawBuilder<string> {
  return sql`(select id from cairn.tenants where name = ${tenantOf(scope)})`
}

/**
 * The memory whose id is in `column`, if it is active and a read in `scope` sees it: for a lateral join. The inner
 * `offset 0` leaves Postgres no way to it but by its id.
 */
export function nodeAt(column: string, scope: string): RawBuilder<Row> {
  return sql`(
    select tenant, content from (
      select tenant, scope, content from ${states({ structural: true }, NO_KEYS)} states
      where id = ${sql.ref(column)} and tenant = ${chainOf(scope)} offset 0
    ) node where node.scope = any(array(select id from cairn.scopes where ${covered(visibleFrom(scope))}))
  )`
}

export async function nodes(db: Db, { scope, ids }: Input<'store.nodes'>, sight?: Sight): Promise<Memory[]> {
  const { rows } = await sql<Row>`
    ${samePlan} select tenant, content from unnest(${ids}::text[]) wanted cross join lateral ${nodeAt('wanted', scope)} node
  `.execute(db)
  return (await decrypted(db, rows)).map(memoryOf).filter((memory) => canSee(sight, memory))
}

/** Names are found through the keyword index, which holds each as one term. */
export async function entities(db: Db, { scope, names }: Input<'store.entities'>, sight?: Sight): Promise<Memory[]> {
  const scopes = await db
    .selectFrom('scopes')
    .select(['tenant', 'id'])
    .where(covered(visibleFrom(scope)))
    .execute()
  const tenant = scopes[0]?.tenant ?? ''
  const ids = scopes.map(({ id }) => id)
  const places: { in_scope: number; in_slot: number }[] = []
  for (const postings of await readPostings(db, tenant, ids, names.map(nameTerm))) {
    postings.forEach((slot) => void places.push({ in_scope: postings.scope, in_slot: slot }))
  }
  if (places.length === 0) return []
  const { rows } = await sql<Row>`
    ${samePlan} select distinct on (born) tenant, content
    from json_to_recordset(${JSON.stringify(places)}) as wanted (in_scope int, in_slot int) cross join lateral (
      select tenant, born, content from ${states({ kind: 'entity' }, NO_KEYS)} states
      where tenant = ${tenant} and scope = in_scope and slot >= 0 and slot = in_slot offset 0
    ) found order by born`.execute(db)
  return (await decrypted(db, rows)).map(memoryOf).filter((memory) => canSee(sight, memory))
}

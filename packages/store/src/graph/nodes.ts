import { type Filter, type Input, type Memory, nameTerm, type Sight, tenantOf } from '@cairn/core/internal'
import { type RawBuilder, sql } from 'kysely'
import { memoryOf } from '../database/codec.js'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { NO_KEYS } from '../encryption/keys.js'
import { decrypted, keysOfNamed } from '../encryption/reading.js'
import { readPostings } from '../projection/postings.js'
import { type State, states } from '../read/filter.js'
import { covered, inReach, visibleFrom } from '../read/scopes.js'
import { lensOn, seen } from '../read/sight.js'

export type Row = Pick<State, 'tenant' | 'content'>

export function chainOf(scope: string): RawBuilder<string> {
  return sql`(select id from cairn.tenants where name = ${tenantOf(scope)})`
}

/**
 * For a lateral join: the memory whose id is in the column `wanted`, if it is active and the read sees it. Each
 * `offset 0` leaves Postgres no way to a row but by its key.
 */
export async function wantedNode(
  db: Db,
  scope: string,
  sight: Sight | undefined,
  filter?: Filter,
): Promise<RawBuilder<Row>> {
  const reach = visibleFrom(scope)
  const lens = await lensOn(db, sight, reach)
  const passing = filter
    ? states(filter, await keysOfNamed(db, tenantOf(scope)))
    : states({ structural: true }, NO_KEYS)
  return sql<Row>`(
    select tenant, content from (
      select * from ${passing} states
      where id = wanted and tenant = ${chainOf(scope)} offset 0
    ) held cross join lateral (
      select path from cairn.scopes where tenant = held.tenant and id = held.scope offset 0
    ) scopes where ${inReach(reach)} and ${lens.condition()}
  )`
}

export async function nodes(db: Db, { scope, ids, filter }: Input<'store.nodes'>, sight?: Sight): Promise<Memory[]> {
  const node = await wantedNode(db, scope, sight, filter)
  const { rows } = await sql<Row>`
    ${samePlan} select tenant, content from unnest(${ids}::text[]) wanted cross join lateral ${node} node`.execute(db)
  return (await decrypted(db, rows)).map(memoryOf)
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
  return seen(db, sight, (await decrypted(db, rows)).map(memoryOf))
}

import { sql } from 'kysely'
import { keyringOf } from '../database/connection.js'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import type { Folded, Version } from '../projection/fold.js'
import { linkRows } from '../projection/links.js'
import { memoryRow, pastRow } from '../projection/rows.js'
import { findScopes } from '../read/scopes.js'
import { asHeld } from './as-held.js'

/** How a memory's row stands against what the ledger says of it. */
export interface Compared {
  id: string
  same: boolean
  /** Null if it has no row. */
  scope: number | null
  slot: number | null
}

/** These depend on the order of writing and on the analyzer, not on the ledger alone. */
const INDEX_COLUMNS = ['slot', 'length']

/** Makes the rows that a commit would have made, and has Postgres compare them with those that it holds. */
export async function compareMemories(db: Db, tenant: string, versions: Version[]): Promise<Compared[]> {
  if (versions.length === 0) return []
  const paths = [...new Set(versions.map(({ memory }) => memory.scope))]
  const scopes = new Map((await findScopes(db, tenant, { paths })).map(({ path, id }) => [path, id]))
  const made = versions.map((version) =>
    memoryRow(tenant, { ...version, scope: scopes.get(version.memory.scope) ?? -1, slot: 0, length: 0 }),
  )
  const expected = await asHeld(db, tenant, 'memories', made)
  const columns = Object.keys(expected[0] ?? {}).filter((column) => !INDEX_COLUMNS.includes(column))
  const of = (table: string): ReturnType<typeof sql.join> => sql.join(columns.map((column) => sql.id(table, column)))
  const { rows } = await sql<{ compared: [string, boolean, number | null, number | null][] }>`
    select json_agg(json_build_array(
      expected.id, (${of('held')}) is not distinct from (${of('expected')}), held.scope, held.slot
    )) as compared
    from json_populate_recordset(null::cairn.memories, ${JSON.stringify(expected)}) expected
    left join lateral (select * from cairn.memories where id = expected.id and tenant = ${tenant} offset 0) held on true
  `.execute(db)
  return (rows[0]?.compared ?? []).map(([id, same, scope, slot]) => ({ id, same, scope, slot }))
}

/** The ids, among those folded, whose past states are not as the ledger says. */
export async function comparePast(db: Db, tenant: string, { past, after }: Folded): Promise<string[]> {
  const made = past.filter(({ memory }) => after.get(memory.id)).map((version) => pastRow(tenant, version))
  const expected = await asHeld(db, tenant, 'past_states', made)
  const { rows } = await sql<{ id: string }>`
    with
      expected as (select * from json_populate_recordset(null::cairn.past_states, ${JSON.stringify(expected)})),
      held as (select * from cairn.past_states where tenant = ${tenant} and id = ${anyOf([...after.keys()])})
    select distinct id from ((table expected except table held) union all (table held except table expected)) differing
  `.execute(db)
  return rows.map(({ id }) => id)
}

/** The ids, among those given, whose rows of links are not those of the memory. */
export async function compareLinks(db: Db, tenant: string, versions: Version[]): Promise<string[]> {
  if (versions.length === 0) return []
  const memories = versions.map(({ memory }) => memory)
  const { rows } = await sql<{ source: string }>`
    with
      expected as (select * from json_populate_recordset(null::cairn.links, ${JSON.stringify(linkRows(tenant, memories))})),
      held as (select * from cairn.links where tenant = ${tenant} and source = ${anyOf(memories.map(({ id }) => id))})
    select distinct source from ((table expected except table held) union all (table held except table expected)) differing
  `.execute(db)
  return rows.map(({ source }) => source)
}

/** The erased memories that still have a row, or that have lost the fingerprint which keeps them erased. */
export async function compareErased(db: Db, tenant: string, erased: Folded['erased']): Promise<string[]> {
  if (erased.length === 0) return []
  const keys = await keyringOf(db).load(db, 'id', tenant)
  const expected = erased.map(({ id, print }) => ({ id, prints: print && keys.forms([print]).flat() }))
  const { rows } = await sql<{ id: string }>`
    select id from json_to_recordset(${JSON.stringify(expected)}) as erased (id text, prints text[])
    where exists (select from cairn.memories where id = erased.id and tenant = ${tenant})
      or prints is not null and not exists (select from cairn.erasures where tenant = ${tenant} and key_print = any(prints))
  `.execute(db)
  return rows.map(({ id }) => id)
}

import { isDeepStrictEqual } from 'node:util'
import { type Problem, settingsOf, type Tenant, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import { readEntries } from '../chain/entries.js'
import { encodeJson } from '../database/codec.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { fold } from '../projection/fold.js'
import { unrecordedErasures } from './erasures.js'

export const MAX_PROBLEMS = 100

/** Finds what no entry accounts for. The caller gives it one snapshot to look at. */
export async function surplus(trx: Db, { name, chain }: Tenant): Promise<Problem[]> {
  const { rows } = await sql<{ code: string; id: string }>`
    (select 'MEMORY_UNRECORDED' as code, id from cairn.memories m where tenant = ${chain} and (
      select memory from cairn.entries where tenant = m.tenant and seq = m.born and type = 'recorded' and body is not null
    ) is distinct from id limit ${MAX_PROBLEMS})
    union all
    (select 'MEMORY_ALTERED', id from cairn.past_states p where tenant = ${chain} and (
      select seq > born from cairn.memories where id = p.id and tenant = p.tenant
    ) is not true limit ${MAX_PROBLEMS})`.execute(trx)
  for (const id of await unrecordedErasures(trx, chain, MAX_PROBLEMS)) rows.push({ code: 'ERASURE_UNRECORDED', id })
  return [
    ...rows.map(({ code, id }) => ({
      tenant: name,
      code,
      id,
      message: `No entry accounts for a row of memory ${id}.`,
    })),
    ...(await scopeProblems(trx, name, chain)),
  ]
}

async function scopeProblems(trx: Db, name: string, chain: string): Promise<Problem[]> {
  const entries = trx.selectFrom('entries').selectAll().where('tenant', '=', chain)
  const configured = await readEntries(trx, () => entries.where('type', '=', 'configured').orderBy('seq').execute())
  const { settings } = fold(configured, new Map())
  const { rows } = await sql<{ path: string; settings: string | null; language: string; counted: boolean }>`
    select path, settings, language, held = memories and last < slots and changed <= seq and tallied as counted
    from cairn.scopes cross join lateral (
      select coalesce(sum(held), 0) as held, coalesce(max(last), -1) as last, coalesce(max(changed), 0) as changed,
        coalesce(bool_and(held = counted), true) as tallied
      from (
        select sum(held) as held, sum(counted) as counted, max(slot) as last, max(seq) as changed from (
          select kind, status, floor(date_part('epoch', at) / 86400)::int as day, private_to, classification, purposes,
            1 as held, 0 as counted, slot, seq
          from cairn.memories where tenant = scopes.tenant and scope = scopes.id and slot >= 0
          union all
          select kind, status, day, private_to, classification, purposes, 0, count, null, null
          from cairn.tallies where tenant = scopes.tenant and scope = scopes.id
        ) both_ways group by kind, status, day, private_to, classification, purposes
      ) groups
    ) found where tenant = ${chain}`.execute(trx)

  const problem = (code: string, message: string): Problem => ({ tenant: name, code, message })
  if (rows.length > 0 && rows.every(({ path }) => tenantOf(path) !== name)) {
    return [problem('TENANT_RENAMED', `The scopes of this chain are those of ${tenantOf(String(rows[0]?.path))}.`)]
  }
  const byScope = Object.fromEntries(settings)
  const wrong = (await decrypted(trx, rows, chain)).filter(({ path, counted, ...held }) => {
    const own = settings.get(path)
    const expected = { settings: own ? encodeJson(own) : null, language: settingsOf(path, byScope).language }
    return !counted || tenantOf(path) !== name || !isDeepStrictEqual(held, expected)
  })
  const held = new Set(rows.map(({ path }) => path))
  return [...wrong.map(({ path }) => path), ...[...settings.keys()].filter((path) => !held.has(path))].map((path) =>
    problem('SCOPE_ALTERED', `The settings or counts of the scope ${path} do not agree with the ledger.`),
  )
}

/** Rows under a chain that has no tenant. Entries there have lost their head; anything else was put there. */
export async function strays(db: Db): Promise<Problem[]> {
  const { rows } = await sql<{ tenant: string; id: string | null }>`
    (select distinct tenant, null as id from cairn.entries e
      where not exists (select from cairn.tenants where id = e.tenant) limit ${MAX_PROBLEMS})
    union all
    (select tenant, id from cairn.memories m
      where not exists (select from cairn.tenants where id = m.tenant) limit ${MAX_PROBLEMS})`.execute(db)
  const headless = new Set(rows.filter(({ id }) => id === null).map(({ tenant }) => tenant))
  return rows.flatMap(({ tenant, id }): Problem | [] => {
    if (id === null) return { tenant, code: 'HEAD_MISSING', message: 'A chain has entries, but no tenant.' }
    return headless.has(tenant) ? [] : { tenant, id, code: 'STRAY_MEMORY', message: `Memory ${id} has no chain.` }
  })
}

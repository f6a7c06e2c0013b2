import { DAY_MS, levelOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import type { Db, TallyRow } from '../database/tables.js'
import type { Placed } from './rows.js'

type Change = Omit<TallyRow, 'tenant' | 'audience'>

/** Takes the memories as they were out of their tallies, and counts them in as they are. */
export async function retally(trx: Db, tenant: string, before: Placed[], after: Placed[]): Promise<void> {
  const changes = changesOf(before, after)
  if (changes.length === 0) return
  const { rows } = await sql<{ place: string; count: number }>`
    insert into cairn.tallies
    select ${tenant}, scope, kind, status, day, sha256(convert_to(row(private_to, classification, purposes)::text, 'UTF8')),
      private_to, classification, purposes, count
    from json_populate_recordset(null::cairn.tallies, ${JSON.stringify(changes)})
    on conflict (tenant, scope, kind, status, day, audience) do update set count = tallies.count + excluded.count
    returning ctid as place, count`.execute(trx)
  // One that counts nothing would still say that there had been something, and whose.
  const emptied = rows.flatMap(({ place, count }) => (count === 0 ? place : []))
  if (emptied.length === 0) return
  await sql`delete from cairn.tallies where tenant = ${tenant} and ctid = any(${emptied}::tid[])`.execute(trx)
}

function changesOf(before: Placed[], after: Placed[]): Change[] {
  const changes = new Map<string, Change>()
  function add({ scope, memory }: Placed, count: number): void {
    const { kind, status, at, privateTo = null, classification, purposes = null } = memory
    const day = Math.floor(Date.parse(at) / DAY_MS)
    const group = { scope, kind, status, day, private_to: privateTo, classification: levelOf(classification), purposes }
    const key = JSON.stringify(group)
    changes.set(key, { ...group, count: count + (changes.get(key)?.count ?? 0) })
  }
  for (const version of before) add(version, -1)
  for (const version of after) add(version, 1)
  return [...changes.values()].filter(({ count }) => count !== 0)
}

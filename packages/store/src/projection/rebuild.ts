import type { Requester } from '@cairn/core'
import { listEntries } from '../chain/entries.js'
import { lockTenant } from '../chain/tenants.js'
import type { Db } from '../database/tables.js'
import { queueUnembedded } from '../vectors/jobs.js'
import { holdSpaces } from '../vectors/spaces.js'
import { project } from './project.js'

const PAGE = 2000

/** The tables that the ledger can make again, each of which has a `tenant`. */
export const projections = [
  'scopes',
  'memories',
  'past_states',
  'tallies',
  'erasures',
  'links',
  'postings',
  'shelves',
  'vectors',
  'sketches',
] as const

/** By the very code that a commit runs. Returns the number of entries. */
export async function rebuild(trx: Db, chain: string, bus: Requester): Promise<number> {
  await lockTenant(trx, 'id', chain)
  for (const table of projections) await trx.deleteFrom(table).where('tenant', '=', chain).execute()
  let after = 0
  for (;;) {
    const entries = await listEntries(trx, { chain, after, limit: PAGE })
    if (entries.length === 0) break
    await project(trx, chain, entries, bus)
    after = entries.at(-1)?.seq ?? after
  }
  for (const space of await holdSpaces(trx)) await queueUnembedded(trx, space.id, chain)
  return after
}

export async function dropStrays(trx: Db): Promise<number> {
  for (const table of projections) {
    await trx.deleteFrom(table).where('tenant', 'not in', trx.selectFrom('tenants').select('id')).execute()
  }
  return 0
}

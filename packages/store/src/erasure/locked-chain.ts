import { type Amendment, ancestryOf, type LockedChain, type Requester, type Tenant } from '@cairn/core/internal'
import { blankLog } from '../access/log.js'
import { commit } from '../chain/commit.js'
import { entriesAbout } from '../chain/entries.js'
import { lookup } from '../chain/lookup.js'
import type { Db } from '../database/tables.js'
import { entriesOfType, revenants, surroundings } from './trace.js'

/** What the ledger may do inside a transaction that holds the lock. It sees every memory, whoever asks. */
export function lockedChain(trx: Db, bus: Requester): LockedChain {
  return {
    lookup: (query) => lookup(trx, query),
    commit: (batch) => commit(trx, batch, bus),
    surroundings: (query) => surroundings(trx, query),
    entries: (query) => entriesOfType(trx, query),
    entriesAbout: ({ chain, ids }) => entriesAbout(trx, chain, ids),
    revenants: (chain) => revenants(trx, chain),
  }
}

/** The scopes that it empties were erased since the backup, whose audit log still names them. */
export async function applyAmendment(trx: Db, bus: Requester, amend: Amendment, tenants: Tenant[]): Promise<void> {
  const paths = async (): Promise<string[]> =>
    (await trx.selectFrom('scopes').select('path').execute()).map(({ path }) => path)
  const before = await paths()
  await amend(lockedChain(trx, bus), tenants)
  const left = new Set(await paths())
  const inhabited = new Set([...left].flatMap(ancestryOf))
  const widestEmpty = (path: string): string => {
    const top = ancestryOf(path).find((each) => !inhabited.has(each))
    return top ? `${top}/**` : path
  }
  for (const selector of new Set(before.filter((path) => !left.has(path)).map(widestEmpty))) {
    await blankLog(trx, selector)
  }
}

import type { LockedChain, Requester } from '@cairn/core'
import { commit } from '../chain/commit.js'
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
    revenants: (chain) => revenants(trx, chain),
  }
}

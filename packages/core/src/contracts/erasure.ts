import type { Entry, ErasureReach } from '../model/entry.js'
import type { Memory } from '../model/memory.js'
import type { Doomed, ErasureReceipt } from '../operations/erase.js'
import type { ChainAccess, Tenant } from './chain.js'

/** What lies one step from some memories. */
export interface Surroundings {
  /** Those that still exist, and all their other versions. */
  memories: Memory[]
  /** The links that end at them. */
  pointers: { source: string; target: string; type: string }[]
}

/** A tenant's chain while its other writers wait. */
export interface LockedChain extends ChainAccess {
  surroundings(query: { chain: string; ids: string[] }): Promise<Surroundings>
  entries(query: ErasureRequests['store.entriesOfType']['input']): Promise<Entry[]>
  entriesAbout(query: { chain: string; ids: string[] }): Promise<Entry[]>
  /** The memories that come from a source which has been erased. Only a restore leaves any. */
  revenants(chain: string): Promise<string[]>
}

/** Runs last in the transaction of a restore, with the tenants that it has brought in. */
export type Amendment = (chain: LockedChain, tenants: Tenant[]) => Promise<{ tenants: Tenant[]; erased: number }>

export interface Scanned {
  memory: Memory
  /** When it last changed. */
  since: string
  /** If they were asked for and it has ever changed. */
  entries?: Entry[]
}

export interface ScanQuery {
  scope: string
  kind?: string
  /** Only what is in the trash, or has an expiry time. */
  perishable?: boolean
  history?: boolean
}

export interface ErasureRequests {
  'store.surroundings': { input: { chain: string; ids: string[] }; output: Surroundings }
  /** A page of entries, in order. */
  'store.entriesOfType': {
    input: { chain: string; type: 'configured' | 'cleared' | 'erased'; after: number }
    output: Entry[]
  }
  /** The entry that erased a memory, in whichever tenant. */
  'store.erasureOf': { input: { id: string }; output: { tenant: string; entry: Entry } | undefined }
  /** Pages of every memory in the scopes that a selector names, whatever its status and audience. */
  'store.scan': { input: ScanQuery; output: AsyncIterable<Scanned[]> }
  /** Rewrites the files of an embedded database, so that none holds what has been deleted. A server refuses. */
  'store.scrub': { input: { dryRun: boolean }; output: undefined }

  /**
   * Erases memories under a rule, in one commit. It leaves those that have changed since they were read, and those that
   * cannot go without something that must be kept, which it answers as `held`.
   */
  'ledger.erase': {
    input: { tenant: string; memories: Memory[]; reach: ErasureReach; rule: string; dryRun: boolean; now: string }
    output: { items: Doomed[]; held: string[]; receipt?: ErasureReceipt }
  }
  /** All that the database has erased so far, ready to be applied to an older copy of it. */
  'ledger.erasures': {
    input: Record<string, never>
    output: { undoneBy(entry: Entry): boolean; amend: Amendment }
  }
}

import type { Entry, Head } from '../model/entry.js'
import type { Memory, Status } from '../model/memory.js'
import type { Settings, SettingsByScope } from '../model/settings.js'
import type { LockedChain } from './erasure.js'
import type { Job } from './operational.js'
import type { Draft } from './steps.js'

/** What a write came to. It holds ids and never text, so that it can outlive an erasure. */
export interface Outcome {
  ids: string[]
  count: number
}

/** Committed with a write, so that a retry gets the same answer. */
export interface Receipt {
  requestId: string
  /** Tells a retry from another request under the same id. It goes when what it was made from is erased. */
  digest: string | null
  outcome: Outcome
  /** The head that its write left, once it has been committed. */
  seq?: number
}

/** A request id that starts so may be made from text: it is stored only as a fingerprint, and never forgotten. */
export const IMPORT_REQUEST = 'import-'

/** What the ledger must know of a tenant before it can decide. */
export interface Lookup {
  tenant: string
  requestIds?: string[]
  ids?: string[]
  /** The active versions of these lineages. */
  lineages?: string[]
  /** For each `keyIdentity`, the memory that holds it: the active one, or else the latest. */
  keys?: string[]
  /** For each `contentIdentity`, the memories that have it and are not superseded. */
  contents?: string[]
  /** For each `topicIdentity` or `statementIdentity`, the active and the superseded claims that have it. */
  topics?: string[]
  /** The active entities that bear these names, however they are spelt. */
  names?: { scope: string; name: string }[]
  /** Every memory in the scopes that these selectors name. */
  scopes?: string[]
  /** The scopes whose settings, and whose ancestors' settings, are needed. With `/**`, those of all below too. */
  settings?: string[]
}

export interface Tenant {
  name: string
  /** The tenant's opaque id, which is also its chain's. */
  chain: string
  head: Head
}

export interface Found {
  /** Absent until the tenant's first commit. Its head was read before everything else here. */
  tenant?: Tenant
  receipts: Receipt[]
  memories: Memory[]
  /** For each of `keys` that an erased memory held, that memory's id. */
  erased: Map<string, string>
  settings: SettingsByScope
}

export interface Commit {
  /** The tenant with the head that the entries follow. A head at 0 creates it. */
  tenant: Tenant
  entries: Entry[]
  receipts: Receipt[]
  jobs?: Job[]
}

/** The two steps of a write. */
export interface ChainAccess {
  lookup(query: Lookup): Promise<Found>
  commit(commit: Commit): Promise<'committed' | 'conflict'>
}

export interface ChainRequests {
  'store.lookup': { input: Lookup; output: Found }
  /**
   * Writes the entries, their projections, their jobs and the receipts in one transaction, and returns once that is
   * on disk. If the chain has moved past the head that was given, it writes nothing and answers `conflict`.
   */
  'store.commit': { input: Commit; output: 'committed' | 'conflict' }
  /** Runs `work` while the tenant's other writers wait, so that a writer who keeps losing the race gets its turn. */
  'store.exclusive': { input: { tenant: string; work: (chain: LockedChain) => Promise<void> }; output: undefined }
  /** Entries in order. A page may hold fewer than `limit` and still not be the last. */
  'store.entries': { input: { chain: string; after: number; limit: number }; output: Entry[] }
  /** The entries of every version of a memory, in order. */
  'store.lineage': { input: { id: string }; output: Entry[] }
  /** What holds in a scope, inherited settings and defaults included. */
  'store.settings': { input: { scope: string }; output: Settings }
  /** The memories of a tenant that link to any of `ids`, whatever their status: by any type, or by those given. */
  'store.referrers': { input: { tenant: string; ids: string[]; types?: string[] }; output: Memory[] }
  /** A keyed hash of each source's identity: all that an erasure keeps of it. */
  'store.fingerprint': { input: { chain: string; identities: string[] }; output: string[] }

  /** Decides whether a claim is served at once, and names the rule that said so. */
  'governance.gate': {
    input: Draft & Pick<Memory, 'trust'>
    output: { status: Extract<Status, 'active' | 'candidate' | 'rejected'>; rule: string; reason?: string }
  }
  /** For what has no gate to pass: whether the strings in each value hide characters or try to instruct an agent. */
  'governance.suspect': { input: { values: unknown[] }; output: ({ rule: string; reason: string } | undefined)[] }
}

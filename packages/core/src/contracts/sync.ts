import type { Change, Entry } from '../model/entry.js'
import type { Memory } from '../model/memory.js'
import type { Offer } from '../operations/sync.js'
import type { Tenant } from './chain.js'
import type { LockedChain } from './erasure.js'

type Seal = Pick<Offer, 'fingerprint' | 'at' | 'signature'>

export interface SyncRequests {
  /** The entries of some memories, in order, whoever asks. */
  'store.entriesAbout': { input: { chain: string; ids: string[] }; output: Entry[] }

  /** Signs a page with the key of the checkpoints. */
  'ledger.signOffer': { input: Omit<Offer, keyof Seal>; output: Offer }
  /** Throws unless the page is as it was signed, and each of its entries matches its hashes and its chain. */
  'ledger.checkOffer': { input: Offer; output: undefined }
  /** Commits what `decide` makes of a tenant while its other writers wait. It may be asked twice. */
  'ledger.merge': {
    input: { tenant: string; decide(chain: LockedChain, tenant: Tenant, now: string): Promise<Change[]> }
    output: undefined
  }

  /** A memory from elsewhere as its scope may store it: without secrets, and held to the policy on personal data. */
  'governance.vet': { input: Memory; output: Memory }
  /** Whether any of some JSON would be masked for the caller in a scope. */
  'governance.masks': { input: { scope: string; value: object }; output: boolean }
}

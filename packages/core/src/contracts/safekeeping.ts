import type { z } from 'zod'
import type { Entry, Head } from '../model/entry.js'
import type { Json } from '../model/fields.js'
import type { backup } from '../operations/backup.js'
import type { heads } from '../operations/ledger.js'
import type { Problem, verify } from '../operations/proof.js'
import type { Receipt, Tenant } from './chain.js'
import type { Amendment } from './erasure.js'
import type { Job } from './operational.js'

/** A chain outside a database: its tenant, its entries in order, and its head. */
export type ChainLine = { tenant: { name: string; chain: string } } | { entry: Entry } | { head: Head }

/** What a backup holds after its chains. Vectors are in the last `space` named, each as base64 of float32s. */
export type ExtraLine =
  | { receipt: Receipt & { chain: string; seq: number } }
  | { row: { table: string; values: Record<string, Json> } }
  | { job: Job }
  | { space: { embedder: string; primary: boolean } }
  | { vectors: { chain: string; id: string; parts: string[] } }

type Heads = z.output<typeof heads.output>['items']

export interface SafekeepingRequests {
  /** Compares a tenant's projections with its entries, which it is given in order from the first. */
  'store.audit': { input: { tenant: Tenant; pages: AsyncIterable<Entry[]> }; output: Problem[] }
  /** Finds the rows that belong to no tenant. */
  'store.strays': { input: Record<string, never>; output: Problem[] }
  /** Projects a chain afresh, in one transaction, and counts its entries. With none, drops stray projections. */
  'store.rebuild': { input: { chain?: string }; output: number }
  /** The receipts up to these heads, the other operational rows, the jobs and the vectors. */
  'store.extras': { input: { heads: Heads }; output: AsyncIterable<ExtraLine> }
  /**
   * Replaces all that the database holds, in one transaction, so nothing changes if `lines` throws. It answers
   * `conflict`, and reads no line, if the tenants are no longer as `expected`.
   */
  'store.replace': {
    input: { expected: Heads; lines: AsyncIterable<ChainLine | ExtraLine>; amend?: Amendment }
    output: 'committed' | 'conflict'
  }
  /** `required` is the master key of an encrypted database, and `known` are the caller's, each as a passphrase. */
  'store.passphrases': { input: Record<string, never>; output: { required?: string; known: string[] } }
  /** Finishes encrypting, or a change of keys, if one was cut short. */
  'store.resumeEncrypting': { input: Record<string, never>; output: undefined }

  /**
   * Verifies chains that come from a file made `at` some time, about which later checkpoints say nothing. If it is
   * `whole`, it must hold every chain that was signed by then.
   */
  'ledger.check': {
    input: { lines: AsyncIterable<ChainLine>; at: string; whole?: boolean; anchor?: string; publicKey?: string }
    output: z.output<typeof verify.output>
  }
  /** Runs a restore, then signs the heads that it left, so that `verify` does not take it for a truncation. */
  'ledger.restoring': { input: { work: () => Promise<Tenant[]> }; output: undefined }

  /** Takes a backup of the chains alone, which need no migration to be read. */
  'ingest.backupBeforeMigration': { input: Record<string, never>; output: z.output<typeof backup.output> }
  /** Takes a scheduled backup if the last one is this old, and prunes the scheduled ones. */
  'ingest.backupIfDue': { input: { everyHours: number }; output: undefined }
}

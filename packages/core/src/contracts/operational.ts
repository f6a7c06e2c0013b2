import type { Json } from '../model/fields.js'

/** A request to make later, at least once and where it has a handler. Its input holds ids, never text. */
export interface Job {
  name: string
  input: Record<string, Json>
  /** Default: at once. */
  runAt?: string
}

/** Names a value that replicas share. The key is stored as it is, so it holds ids and never text. */
export interface Slot {
  /** The chain that it belongs to, if any. */
  chain?: string
  name: string
  key: string
}

/** What is kept outside the ledger: backed up, but neither rebuilt nor verified. */
export interface OperationalRequests {
  /** For work that follows no write. A write's own jobs go in its commit. */
  'store.enqueue': { input: { jobs: Job[] }; output: undefined }
  /** Adds to a number at once for all replicas, and answers with the sum. Once expired, it starts again from 0. */
  'store.tally': { input: Slot & { add: number; expiresAt?: string }; output: number }
  /** Keeps a small value, or with `null` drops it. */
  'store.mark': { input: Slot & { value: Json; expiresAt?: string }; output: undefined }
  /** The tallies or marks of a name whose keys start with `prefix` and are among any `keys`, in the order of their keys. */
  'store.marks': {
    input: Omit<Slot, 'key'> & { prefix: string; keys?: string[] }
    output: { key: string; value: Json }[]
  }
  /** Drops the operational rows that have expired. */
  'store.sweep': { input: Record<string, never>; output: undefined }
  /** Forgets the outcomes of requests that are too old to be retried. */
  'store.trimReceipts': { input: Record<string, never>; output: undefined }
}

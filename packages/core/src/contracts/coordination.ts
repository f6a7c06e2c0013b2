import type { Entry } from '../model/entry.js'
import type { Memory } from '../model/memory.js'
import type { Outcome } from './chain.js'

export interface ChangesQuery {
  scope: string
  /** Default: all but `except`. */
  kinds?: string[]
  except: string[]
  since?: string
  until?: string
  /** Only the entries before this one of the chain. */
  before?: number
  limit: number
}

export interface CoordinationRequests {
  /** The latest entries about the memories that are or were served in some scopes. A first entry is left unread. */
  'store.changes': { input: ChangesQuery; output: { seq: number; memory: Memory; entry?: Entry }[] }
  /** What the caller's write under a request id came to, if it was committed. */
  'ledger.outcome': { input: { tenant: string; requestId: string }; output: Outcome | undefined }

  /** A job. Takes a task from a holder whose lease has run out, or else waits until it would. */
  'coordination.watchLease': { input: { id: string; lease: string }; output: undefined }
}

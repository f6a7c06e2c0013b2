import type { Entry } from '../model/entry.js'
import type { Memory } from '../model/memory.js'
import type { Language } from '../model/settings.js'
import type { Filter } from '../operations/filters.js'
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
  /** How many memories `list` has on all its pages. */
  'store.countMemories': { input: { scope: string; filter: Filter }; output: number }
  /** Posts some JSON, signed, to the operator's webhook if there is one. It answers with why that failed. */
  'ledger.post': { input: { id: string; body: string }; output: string | undefined }
  /** What the caller's write under a request id came to, if it was committed. */
  'ledger.outcome': { input: { tenant: string; requestId: string }; output: Outcome | undefined }
  /** The instant that "tomorrow at 9" or an ISO 8601 time names in a zone, if it names one. */
  'retrieval.when': {
    input: { phrase: string; now: string; timeZone: string; language: Language }
    output: string | undefined
  }
  /** Counted as `context` counts them. */
  'retrieval.tokens': { input: { text: string }; output: number }
  /** The statements that best stand for some memories of a scope, in their order. Each is its memory, cut to that. */
  'reflect.gist': { input: { memories: Memory[]; limit: number }; output: Memory[] }

  /** A job. Ends a session that has gone unused, or else waits until it would have. */
  'coordination.watchSession': { input: { id: string }; output: undefined }
  /** A job. Brings a session's running summary up to date. */
  'coordination.summarise': { input: { id: string }; output: undefined }
  /** A job. Fires an intention whose time has come. */
  'coordination.fire': { input: { id: string }; output: undefined }
  /** A job. Posts a fired intention to the webhook. `tries` have failed so far. */
  'coordination.announce': { input: { id: string; tries: number }; output: undefined }
  /** A job. Takes a task from a holder whose lease has run out, or else waits until it would. */
  'coordination.watchLease': { input: { id: string; lease: string }; output: undefined }
}

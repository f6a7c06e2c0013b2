import type { Memory } from '../model/memory.js'
import type { Draft } from './steps.js'

export interface ReflectionRequests {
  /**
   * A job. Reflects on the unread evidence in the scopes of some memories, unless their settings turn that off. With
   * `whenQuiet`, it passes over a memory whose conversation has gone on since, and leaves what is recent for later.
   */
  'reflect.draw': { input: { ids: string[]; whenQuiet?: boolean }; output: undefined }
  /**
   * If a claim says that something has changed: that claim and those near it, each with the subject, predicate and
   * object that it has or that rules read in its text. Pairs that both have their own are left to the ledger's index.
   */
  'reflect.readChange': { input: Draft; output: { change: Draft; near: Memory[] } | undefined }
  /** A job. Rejects a candidate that has waited for longer than its scope allows. */
  'governance.expire': { input: { id: string }; output: undefined }

  /**
   * A scope's own active turns and chunks that were written or changed after an entry of its chain, in that order. Of what the
   * request may not see, there is only the `seq`.
   */
  'store.evidence': {
    input: { scope: string; session?: string; after: number; limit: number }
    output: { seq: number; memory?: Memory }[]
  }
  /** The ids of active memories of which either `contradicts` the other, and one is in the scopes named. Oldest first. */
  'store.disputed': { input: { scope: string; offset: number; limit: number }; output: [string, string][] }
}

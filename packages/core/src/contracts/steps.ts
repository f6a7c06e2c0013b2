import type { Parsed } from '../bus/types.js'
import type { Audience } from '../model/audience.js'
import type { Attribution, Patch } from '../model/entry.js'
import type { Link, Memory, Status } from '../model/memory.js'
import type { Job } from './operational.js'

type Stamped =
  | 'status'
  | 'trust'
  | 'author'
  | 'recordedAt'
  | 'version'
  | 'origin'
  | 'lineage'
  | 'parents'
  | 'supersededBy'
  | 'locked'

/** A memory before the ledger has stamped it. With an `id` from `newId`, later steps of its write can name it. */
export type Draft = Omit<Memory, Stamped | 'id' | 'at'> & Partial<Pick<Memory, 'id' | 'at'>>

type Why = Omit<Attribution, 'by' | 'sync'>

/**
 * Evidence is recorded as it is, unless its key is held or was erased. A claim passes the gate, and merges or
 * supersedes as it would in `remember`. So does a structural memory, which has no gate to pass.
 */
export interface RecordStep extends Why {
  record: Draft
  /** For a claim drawn from its sources, and not stated. If the like was rejected or forgotten, it comes to that one. */
  derived?: boolean
  /** Fail with `VERSION_CONFLICT` if an active memory holds its key. */
  expectNew?: boolean
}

export interface ChangeStep extends Why {
  change: string
  /** What identifies a memory, or says what it says, changes only with a new version. */
  set?: Omit<Patch, Stamped | 'id' | 'scope' | 'kind' | 'text' | 'key' | 'session' | 'speaker' | keyof Audience>
  /** The type of the entry for `set`, if listeners must tell it from other updates. */
  as?: 'fired'
  /** Links to add and to remove, whatever others it has by then. They leave its version as it is. */
  link?: Link[]
  unlink?: Link[]
  /** Only `review` lets a candidate in. */
  status?: Extract<Status, 'active' | 'archived' | 'trashed' | 'rejected'>
  /** Retires it in favour of this memory, from the time that one holds. */
  supersededBy?: string
  /** Fail with `VERSION_CONFLICT` if it is at another version. */
  expectedVersion?: number
}

export interface CaptureStep {
  capture: Omit<Parsed<'capture'>, 'requestId'> & Audience
}

export type Step = RecordStep | ChangeStep | CaptureStep

export interface StepRequests {
  /**
   * Makes several changes to one tenant, all or none: how a package writes what no single operation can. The steps
   * are screened like any write. It answers with the memory that each step came to, and for a capture its last turn.
   */
  'ledger.apply': {
    input: { tenant: string; steps: Step[]; jobs?: Job[]; requestId?: string }
    output: { ids: string[]; changes: number }
  }
}

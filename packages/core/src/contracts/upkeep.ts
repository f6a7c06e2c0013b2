import type { Memory } from '../model/memory.js'
import type { Usage } from '../model/strength.js'

export interface UpkeepRequests {
  /** By id, for those of the memories that exist. Use is backed up and erased with its memory, but not in the chain. */
  'store.usage': { input: { tenant: string; ids: string[] }; output: Map<string, Usage> }
  /** The active memories of one scope that have been called helpful. */
  'store.praised': { input: { scope: string }; output: Memory[] }
  /** The conversations of one scope that have so many active turns, the latest first. */
  'store.conversations': {
    input: { scope: string; minTurns: number }
    output: { first: Memory; changedAt: string }[]
  }
  /** Groups of memories that say the same in almost the same words, each led by its fullest wording. */
  'retrieval.duplicates': { input: { memories: Memory[] }; output: Memory[][] }
  /** A routine: does in every scope the upkeep that its settings ask for. */
  'reflect.upkeep': { input: Record<string, never>; output: undefined }
}

import type { Memory } from '../model/memory.js'
import type { Filter } from '../operations/filters.js'

export interface Hop {
  scope: string
  /** The memories to step from. They are served in this order. */
  from: string[]
  /** The memories not to step to. */
  except: string[]
  types?: string[]
  direction: 'out' | 'in' | 'both'
  /** The most steps from each, and in all. */
  fanOut: number
  limit: number
}

/** The store's reads here serve only active memories that a read in `scope` sees, structural ones included. */
export interface GraphRequests {
  /** With a `filter`, those that pass it instead. */
  'store.nodes': { input: { scope: string; ids: string[]; filter?: Filter }; output: Memory[] }
  /** The entities that bear any of these names, oldest first. */
  'store.entities': { input: { scope: string; names: string[] }; output: Memory[] }
  /** A step for each link, so a memory can come more than once. */
  'store.adjacent': { input: Hop; output: { from: string; memory: Memory }[] }

  /** The memories of some kinds, by default claims, that best match a text. Unlike `recall`, it counts no use. */
  'retrieval.related': {
    input: { scope: string; text: string; kind?: string[]; limit: number; minScore?: number; byKeyword?: boolean }
    output: Memory[]
  }
  /** A job: links claims to their entities, retires what they replace, and passes on a retired entity's links. */
  'reflect.connect': { input: { ids: string[] }; output: undefined }
}

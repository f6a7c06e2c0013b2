import type { Usage } from '../model/strength.js'

/** Use is operational: backed up, erased with its memory, and never in the chain. */
export interface UsageRequests {
  /** By id, for those of the memories that exist. */
  'store.usage': { input: { tenant: string; ids: string[] }; output: Map<string, Usage> }
}

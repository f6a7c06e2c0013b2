import type { CairnError, Output, Refusal } from '@cairn/core/internal'

export interface SyncPlan {
  /** A path, or with `/**` that scope and all below it. It is the same on both sides. */
  scope: string
  /** Default: both. */
  direction?: 'push' | 'pull' | 'both'
  /** The public key that the peer must sign with. */
  fingerprint?: string
  /** The peer's region, for scopes that have a residency. */
  residency?: string
  /** This side's region, as the peer is told it. */
  ownResidency?: string
  /** Look at everything again, and not only at what has changed. */
  again?: boolean
  /** Go on until the signal aborts. */
  watch?: boolean
}

export type SyncCounts = Omit<Output<'accept'>, 'problems' | 'cursor'> & { withheld: number }

export interface SyncResult {
  pulled: SyncCounts
  pushed: SyncCounts
  problems: (Refusal & { direction: 'push' | 'pull' })[]
  /** The peer's. */
  fingerprint: string
}

export interface SyncOptions {
  signal?: AbortSignal
  /** Gets the totals after each page. */
  onProgress?: (result: SyncResult) => void
  /** In a watch, gets what each sync did. */
  onSync?: (result: SyncResult) => void
  /** In a watch, gets each failure after which it will try again. */
  onError?: (error: CairnError) => void
}

export function tally(result: SyncResult, direction: 'push' | 'pull', counts: SyncCounts, problems: Refusal[]): void {
  const sums = result[direction === 'push' ? 'pushed' : 'pulled']
  for (const name of Object.keys(sums) as (keyof SyncCounts)[]) sums[name] += counts[name]
  const known = new Set(result.problems.filter((each) => each.direction === direction).map(({ id }) => id))
  result.problems.push(...problems.filter(({ id }) => !known.has(id)).map((problem) => ({ ...problem, direction })))
}

export function emptyResult(): SyncResult {
  const none = { added: 0, updated: 0, erased: 0, held: 0, conflicts: 0, withheld: 0 }
  return { pulled: { ...none }, pushed: { ...none }, problems: [], fingerprint: '' }
}

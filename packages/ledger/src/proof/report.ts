import type { Head, Output, Problem } from '@cairn/core/internal'
import type { Checkpoints } from './checkpoints.js'

/** Gathers what verifying finds, chain by chain, and claims no more proof than every chain has. */
export class Report {
  private readonly problems: Problem[]
  private readonly seen = new Set<string>()
  private readonly counts = { entries: 0, signed: 0, anchored: 0 }
  private level: Output<'verify'>['proof'] = 'anchored'

  constructor(
    private readonly local: Checkpoints | undefined,
    private readonly anchor: Checkpoints | undefined,
  ) {
    this.problems = this.sources.flatMap(({ problems }) => problems)
  }

  checkpointsOf(chain: string): Head[] {
    return this.sources.flatMap(({ heads }) => heads.get(chain) ?? [])
  }

  add(chain: string, entries: number, problems: Problem[]): void {
    const reach = (source?: Checkpoints): number =>
      (problems.length === 0 && source?.heads.get(chain)?.at(-1)?.seq) || 0
    const anchored = reach(this.anchor)
    const signed = Math.max(anchored, reach(this.local))
    if (signed === 0) this.level = 'unsigned'
    else if (anchored === 0 && this.level === 'anchored') this.level = 'signed'
    this.seen.add(chain)
    this.counts.entries += entries
    this.counts.signed += signed
    this.counts.anchored += anchored
    this.problems.push(...problems)
  }

  /** For when every chain has been added. */
  expectAllSigned(): void {
    for (const chain of new Set(this.sources.flatMap(({ heads }) => [...heads.keys()]))) {
      if (this.seen.has(chain)) continue
      this.problems.push({ tenant: chain, code: 'CHAIN_MISSING', message: 'A chain that was signed is not there.' })
    }
  }

  finish(more: Problem[] = []): Output<'verify'> {
    const problems = [...this.problems, ...more]
    const ok = problems.length === 0
    const latest = (time: 'signedAt' | 'restoredAt'): string | undefined =>
      this.sources
        .flatMap((source) => source[time] ?? [])
        .sort()
        .at(-1)
    const [checkpointedAt, restoredAt] = [latest('signedAt'), latest('restoredAt')]
    return {
      ok,
      ...this.counts,
      problems,
      proof: ok && this.seen.size > 0 ? this.level : 'unsigned',
      ...(checkpointedAt && { checkpointedAt }),
      ...(restoredAt && { restoredAt }),
    }
  }

  private get sources(): Checkpoints[] {
    return [this.local, this.anchor].filter((source) => source !== undefined)
  }
}

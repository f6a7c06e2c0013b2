import {
  type Doomed,
  type ErasureReach,
  lineageOf,
  linksOf,
  type Memory,
  type Surroundings,
} from '@cairn/core/internal'

const AT_ONCE = 1000

export type Seed = Pick<Doomed, 'id' | 'why' | 'via'>

export interface Taken extends Doomed {
  recordedAt: string
}

export interface Tracing {
  reach: ErasureReach
  look(ids: string[]): Promise<Surroundings>
  /** Whether a memory must be kept. */
  keeps(memory: Memory): Promise<boolean>
  /** Sees each memory that is taken. A cascade keeps no text, so that it can be as large as a tenant. */
  visit?(memory: Memory): void
}

/** All that goes with some memories. */
export class Cascade {
  readonly taken = new Map<string, Taken>()
  /** For each memory, those that cannot go without it. */
  private readonly causes = new Map<string, string[]>()
  private readonly pointers: Surroundings['pointers'] = []
  /** For each memory that a taken one points to, that one. */
  private readonly supported = new Map<string, string>()

  private constructor(private readonly tracing: Tracing) {}

  static async of(seeds: Seed[], tracing: Tracing): Promise<Cascade> {
    const cascade = new Cascade(tracing)
    for (let next = seeds; next.length > 0; ) {
      const reached = await cascade.take(next)
      next = reached.length > 0 ? reached : await cascade.orphans()
    }
    return cascade
  }

  /** The memories that must be kept, and all those that would take one of them along. */
  blocked(): Set<string> {
    const blocked = new Set([...this.taken.values()].filter(({ held }) => held).map(({ id }) => id))
    for (const id of blocked) for (const cause of this.causes.get(id) ?? []) blocked.add(cause)
    return blocked
  }

  /** The memories that stay, and have a link to one that goes. A source that goes is still named, as erased. */
  linkers(): string[] {
    const staying = this.pointers.filter(({ source, type }) => type !== 'source' && !this.taken.has(source))
    return [...new Set(staying.map(({ source }) => source))]
  }

  /** Takes some memories, and returns what they lead to. */
  private async take(seeds: Seed[]): Promise<Seed[]> {
    const reached: (Seed & { via: string })[] = []
    for (const some of inBatches(seeds, AT_ONCE)) {
      const { memories, pointers } = await this.tracing.look(some.map(({ id }) => id))
      const byId = new Map(memories.map((memory) => [memory.id, memory]))
      const lineages = new Map<string, Memory[]>(memories.map((memory) => [lineageOf(memory), []]))
      for (const memory of memories) lineages.get(lineageOf(memory))?.push(memory)

      for (const seed of some) {
        const memory = byId.get(seed.id)
        if (!memory || this.taken.has(seed.id)) continue
        await this.add(memory, seed)
        for (const { id } of this.versionsOf(memory, lineages.get(lineageOf(memory)) ?? [], seed))
          reached.push({ id, why: 'version', via: memory.id })
      }
      for (const pointer of pointers) {
        const { source, target, type } = pointer
        this.pointers.push(pointer)
        const follows = this.tracing.reach !== 'self' || byId.get(target)?.kind === 'document'
        if (type === 'source' && follows) reached.push({ id: source, why: 'derived', via: target })
      }
    }
    for (const { id, via } of reached) this.causes.set(id, [via, ...(this.causes.get(id) ?? [])])
    return reached.filter(({ id }) => !this.taken.has(id))
  }

  private async add(memory: Memory, seed: Seed): Promise<void> {
    const { id, scope, kind, recordedAt } = memory
    const held = await this.tracing.keeps(memory)
    this.taken.set(id, { ...seed, scope, kind, recordedAt, ...(held && { held }) })
    this.tracing.visit?.(memory)
    for (const { to, type } of linksOf(memory)) if (type !== 'source') this.supported.set(to, id)
  }

  private versionsOf(memory: Memory, lineage: Memory[], { why }: Seed): Memory[] {
    if (this.tracing.reach !== 'all') return lineage.filter(({ supersededBy }) => supersededBy === memory.id)
    // Whichever version came first has brought in all the others.
    return why === 'version' ? [] : lineage.filter((version) => version !== memory)
  }

  /** The attachments, and the entities that were drawn from memories, that only taken ones still point to. */
  private async orphans(): Promise<Seed[]> {
    const candidates = [...this.supported].filter(([id]) => !this.taken.has(id))
    this.supported.clear()
    const orphans: Seed[] = []
    for (const some of inBatches(candidates, AT_ONCE)) {
      const via = new Map(some)
      const { memories, pointers } = await this.tracing.look([...via.keys()])
      const needed = new Set(pointers.filter(({ source }) => !this.taken.has(source)).map(({ target }) => target))
      for (const memory of memories) {
        const { id, kind, trust } = memory
        const isDependent = kind === 'attachment' || (kind === 'entity' && trust === 'derived')
        const isOrphan = via.has(id) && isDependent && !needed.has(id)
        if (isOrphan && !(await this.tracing.keeps(memory))) orphans.push({ id, why: 'orphaned', via: via.get(id) })
      }
    }
    return orphans
  }
}

export function* inBatches<Item>(items: Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
}

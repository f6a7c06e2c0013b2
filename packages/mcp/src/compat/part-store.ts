import type { Memory, Requester } from '@cairn/core'
import { claimOf, keyOf, type Part, partOf, type Sort, type Stored } from './parts.js'

const PAGE = 5000
/** Requests made together share a commit. */
const AT_ONCE = 256
/** A hit that scores less than this share of the best one is merely nearby. */
const SHARE_OF_BEST = 0.6

/** The parts of one scope's graph, as memories. */
export class PartStore {
  constructor(
    private readonly memory: Requester,
    private readonly scope: string,
  ) {}

  /** In the order in which they were written. With `name`, at least those of that entity. */
  async read<Of extends Sort>(graph: Of, name?: string): Promise<Stored<Of>[]> {
    const query = { scope: this.scope, metadata: { graph, name }, order: 'oldest', limit: PAGE } as const
    const memories: Memory[] = []
    let cursor: string | null = null
    do {
      const page: { items: Memory[]; cursor: string | null } = await this.memory.request('list', { ...query, cursor })
      memories.push(...page.items)
      cursor = page.cursor
    } while (cursor)
    return memories
      .sort((a, b) => Date.parse(a.at) - Date.parse(b.at) || positionOf(a) - positionOf(b))
      .flatMap((memory) => partOf(memory) ?? [])
      .filter((part): part is Stored<Of> => part.graph === graph)
  }

  /** `held` has the stored parts whose keys these could take: one that was superseded keeps the key of its old text. */
  async write(parts: Part[], held: Stored[] = []): Promise<void> {
    const at = new Date().toISOString()
    const taken = new Set(held.map(({ key }) => key))
    const claims = parts.map((part, position) => {
      let repeat = 0
      while (taken.has(keyOf(part, repeat))) repeat++
      const key = keyOf(part, repeat)
      taken.add(key)
      // They may be committed in any order, so each says where it stood in its call.
      const { metadata, ...claim } = claimOf(part)
      return { ...claim, scope: this.scope, key, at, metadata: { ...metadata, position } }
    })
    await inBatches(claims, (claim) => this.memory.request('remember', claim))
  }

  async trash(parts: Stored[]): Promise<void> {
    await inBatches(parts, ({ id }) => this.memory.request('forget', { id }))
  }

  /** The parts that a question is about, best first. */
  async recall(query: string, minScore: number): Promise<Stored[]> {
    const sorts: Sort[] = ['entity', 'observation', 'relation']
    const found = await Promise.all(
      sorts.map((graph) => this.memory.request('recall', { scope: this.scope, query, metadata: { graph }, minScore })),
    )
    const hits = found.flatMap(({ hits }) => hits).filter(({ scope }) => scope === this.scope)
    const least = SHARE_OF_BEST * Math.max(...hits.map(({ score }) => score))
    return hits
      .filter(({ score }) => score >= least)
      .sort((a, b) => b.score - a.score)
      .flatMap((hit) => partOf(hit) ?? [])
  }
}

function positionOf({ metadata }: Memory): number {
  return typeof metadata?.position === 'number' ? metadata.position : 0
}

/** Nothing is still under way when it fails, so the next call sees all that this one did. */
async function inBatches<Item>(items: Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
  for (let start = 0; start < items.length; start += AT_ONCE) {
    const results = await Promise.allSettled(items.slice(start, start + AT_ONCE).map(work))
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }
}

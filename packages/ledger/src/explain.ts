import { notFound, type Output, type Parsed, type Requester } from '@cairn/core/internal'
import { versionsOf } from './history.js'

/** Walks a memory's sources, breadth first. All of it is read from the entries, and none from a projection's text. */
export async function explain({ id }: Parsed<'explain'>, bus: Requester): Promise<Output<'explain'>> {
  const found: Output<'explain'> = { items: [], erased: [] }
  // A Map's iterator visits what is added meanwhile, so this is both the queue and the guard against cycles.
  const depths = new Map([[id, 0]])
  for (const [next, depth] of depths) {
    const version = versionsOf(await bus.request('store.lineage', { id: next })).find((each) => each.id === next)
    if (!version) {
      if (depth === 0) throw notFound(id)
      found.erased.push(next)
      continue
    }
    const { moves, ...memory } = version
    const move = moves.find(({ status }) => status === 'active')
    const admitted = move && {
      by: move.by,
      ...(move.rule && { rule: move.rule }),
      at: move.at,
      seq: move.seq,
      hash: move.hash,
    }
    found.items.push({ ...memory, depth, ...(admitted && { admitted }) })
    for (const source of memory.sources ?? []) if (!depths.has(source)) depths.set(source, depth + 1)
  }
  return found
}

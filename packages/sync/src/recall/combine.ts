import type { Hit, Output } from '@cairn/core'

type Recalled = Output<'recall'>

/** The best hits of several answers, by score. A memory that two of them hold is taken from the first. */
export function combine(answers: Recalled[], limit: number): Recalled {
  const found = new Map<string, Hit>()
  for (const hit of answers.flatMap(({ hits }) => hits)) if (!found.has(hit.id)) found.set(hit.id, hit)
  const hits = [...found.values()].sort((a, b) => b.score - a.score).slice(0, limit)
  const kept = new Set(hits.map(({ id }) => id))

  const all = answers.flatMap(({ instructions = [] }) => instructions)
  const instructions = distinct(all, ({ id }) => id).flatMap((instruction) => {
    const named = all.filter(({ id }) => id === instruction.id).flatMap(({ appliesTo }) => appliesTo)
    const appliesTo = [...new Set(named)].filter((id) => kept.has(id))
    return appliesTo.length > 0 ? { ...instruction, appliesTo } : []
  })
  const degraded = distinct(
    answers.flatMap((answer) => answer.degraded),
    (each) => JSON.stringify(each),
  )
  return { hits, ...(instructions.length > 0 && { instructions }), degraded }
}

function distinct<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()]
}

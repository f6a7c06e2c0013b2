import { DAY_MS, type Memory, type Output, type Parsed, type Requester, tenantOf } from '@cairn/core/internal'
import { after } from '../records.js'
import { agenda } from './agenda.js'

const CANDIDATES = 50
/** The score from which the editor hooks volunteer a memory that was ranked by words alone. */
const MIN_SCORE = 0.47
const MOST_LEADS = 5
const LAST_TURNS = 3

export async function surface(bus: Requester, input: Parsed<'surface'>): Promise<Output<'surface'>> {
  const { scope, query, unusedSince = after(-7 * DAY_MS), limit } = input
  const leads = query === undefined ? await currentWork(bus, scope) : [query]
  const lists: Memory[][] = []
  for (const text of leads) {
    lists.push(
      await bus.request('retrieval.related', {
        scope,
        text,
        limit: Math.max(CANDIDATES, 2 * limit),
        minScore: MIN_SCORE,
      }),
    )
  }
  // The best for each piece of work, then the second best for each.
  const ranked = lists.flatMap((list) => [...list.entries()]).sort(([a], [b]) => a - b)
  const related = new Map(ranked.map(([, memory]) => [memory.id, memory]))

  const usage = await bus.request('store.usage', { tenant: tenantOf(scope), ids: [...related.keys()] })
  const unused = [...related.values()].flatMap((memory) => {
    const { usedAt, renewedAt = memory.recordedAt } = usage.get(memory.id) ?? {}
    // A pinned memory is in every context already.
    return memory.pinned || renewedAt >= unusedSince || (usedAt && usedAt >= unusedSince) ? [] : { ...memory, usedAt }
  })
  return { items: unused.slice(0, limit) }
}

async function currentWork(bus: Requester, scope: string): Promise<string[]> {
  const [open, turns] = await Promise.all([
    agenda(bus, { scope }),
    bus.request('list', { scope, kind: 'turn', limit: LAST_TURNS }),
  ])
  return [...turns.items, ...open.slice(0, MOST_LEADS)].map(({ text }) => text)
}

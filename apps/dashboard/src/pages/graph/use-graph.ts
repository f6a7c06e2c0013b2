import type { Edge, Memory, Output } from '@cairn/core/internal'
import { useQueries, useQuery } from '@tanstack/react-query'
import type { Refusal } from '../../api/http.js'
import { call } from '../../api/session.js'
import { keyOf } from '../../text/relation.js'

export interface Drawing {
  items: Memory[]
  links: Edge[]
}

const [SEEDS, AROUND_A_SEED, AROUND_A_CLICK] = [10, 5, 30]

/** What is around `of`, or else the latest entities or memories, and what is around each node that was opened. */
export function useGraph(
  scope: string,
  of: string | undefined,
  opened: string[],
): {
  data: Drawing | undefined
  error: Refusal | null
  refetch(): unknown
} {
  const around = (of: string, limit: number, signal: AbortSignal): Promise<Output<'neighbors'>> =>
    call('neighbors', { scope, of, limit }, signal)

  async function begin(signal: AbortSignal): Promise<Drawing> {
    if (of) return around(of, AROUND_A_CLICK, signal)
    let { items } = await call('entities', { scope, limit: SEEDS }, signal)
    if (items.length === 0) ({ items } = await call('list', { scope, limit: SEEDS }, signal))
    return joined(await Promise.all(items.map(({ id }) => around(id, AROUND_A_SEED, signal))))
  }

  const { data, error, refetch } = useQuery({
    queryKey: ['read', 'graph', scope, of],
    queryFn: ({ signal }) => begin(signal),
  })
  const more = useQueries({
    queries: opened.map((id) => ({
      queryKey: ['read', 'graph', scope, id],
      queryFn: ({ signal }: { signal: AbortSignal }) => around(id, AROUND_A_CLICK, signal),
    })),
  })
  return { data: data && joined([data, ...more.flatMap((each) => each.data ?? [])]), error, refetch }
}

function joined(parts: Drawing[]): Drawing {
  return {
    items: [...new Map(parts.flatMap(({ items }) => items).map((item) => [item.id, item])).values()],
    links: [...new Map(parts.flatMap(({ links }) => links).map((link) => [keyOf(link), link])).values()],
  }
}

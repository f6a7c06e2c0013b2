import type { Input, Memory, Requester } from '@cairn/core'
import type { Plan } from '../recipe.js'
import { search } from '../search.js'

const LONGEST_QUERY = 1000

export async function related(
  bus: Requester,
  plan: Plan,
  { text, byKeyword, ...read }: Input<'retrieval.related'>,
): Promise<Memory[]> {
  const kind = read.kind ?? Object.keys((await bus.request('store.settings', { scope: read.scope })).kinds)
  const { found } = await search(bus, byKeyword ? { ...plan, vector: undefined } : plan, {
    ...read,
    query: text.slice(0, LONGEST_QUERY),
    kind,
    mode: 'fast',
  })
  return found.map(({ memory }) => memory)
}

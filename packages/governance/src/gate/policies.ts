import type { Requester, Settings } from '@cairn/core'

/**
 * Reads scopes' settings. Those who ask during a query share the next one, so each gets an answer that is newer than
 * their question, many writers at once pay for few queries, and they go on in the order in which they came.
 */
export function policyReader(bus: Requester): (scope: string) => Promise<Settings> {
  const queries = new Map<string, { answer: Promise<Settings>; started: boolean }>()
  return (scope) => {
    const last = queries.get(scope)
    if (last && !last.started) return last.answer
    const ask = async (): Promise<Settings> => {
      await last?.answer.catch(() => undefined)
      query.started = true
      return bus
        .request('store.settings', { scope })
        .finally(() => queries.get(scope) === query && queries.delete(scope))
    }
    const query = { answer: ask(), started: false }
    queries.set(scope, query)
    return query.answer
  }
}

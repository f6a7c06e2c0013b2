import {
  type Memory,
  type Relation,
  type Requester,
  relationsOf,
  type Stating,
  statementOf,
} from '@cairn/core/internal'
import { topicsOf } from './compare.js'

type Revising = Stating & Pick<Memory, 'links' | 'supersededBy'>

/** The claims that a link or a succession sets against this one. */
export function namedBy({ links = [], supersededBy }: Revising): string[] {
  const linked = links.filter(({ type }) => type === 'overtakes' || type === 'contradicts').map(({ to }) => to)
  return supersededBy === undefined ? linked : [...linked, supersededBy]
}

/** What must be looked up before some claims can be weighed. A claim with no predicate costs no query. */
export async function neededToRevise(
  call: Requester,
  claims: Revising[],
): Promise<{ ids: string[]; topics: string[] }> {
  const byScope = new Map<string, Relation[]>()
  const topics: string[] = []
  for (const claim of claims.filter(statementOf)) {
    const { scope } = claim
    const relations = byScope.get(scope) ?? relationsOf((await call.request('store.settings', { scope })).predicates)
    byScope.set(scope, relations)
    topics.push(...topicsOf(claim, relations))
  }
  return { ids: claims.flatMap(namedBy), topics }
}

import { audienceKey, foldName, type Memory, type Requester } from '@cairn/core/internal'
import { groupBy } from './holdings.js'

/** Claims of one scope can be one claim only if all of this is equal. */
export function likenessOf(claim: Memory): string {
  return JSON.stringify([claim.kind, audienceKey(claim), claim.validTo, claim.expiresAt])
}

/** Groups of claims that say the same: in almost the same words, or as the same subject, predicate and object. */
export async function duplicatesAmong(bus: Requester, claims: Memory[]): Promise<Memory[][]> {
  const groups: Memory[][] = []
  for (const memories of groupBy(claims, likenessOf)) {
    const worded = await bus.request('retrieval.duplicates', { memories })
    const taken = new Set(worded.flat())
    const triples = memories.filter((claim) => !taken.has(claim) && claim.subject && claim.predicate && claim.object)
    const longestFirst = triples.sort((a, b) => b.text.length - a.text.length)
    groups.push(...worded, ...groupBy(longestFirst, tripleOf).filter(({ length }) => length > 1))
  }
  return groups
}

function tripleOf({ subject = '', predicate = '', object = '', speaker }: Memory): string {
  return JSON.stringify([speaker, ...[subject, predicate, object].map(foldName)])
}

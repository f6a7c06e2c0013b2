import { audienceKey, foldName, type Memory } from '@cairn/core/internal'
import { groupBy } from '../holdings.js'
import { isSummary, type Material } from './proposal.js'
import { frequenciesIn, termsOf } from './terms.js'

/** As many as a model reads with care. */
const LARGEST = 40
/** The least cosine between a claim's words and those of its cluster's first. */
const LEAST_COSINE = 0.3
/** A term that leads to more clusters than this tells none apart. */
const MOST_CLUSTERS_A_TERM = 100

/** Claims on one topic and for the same readers, oldest first: those with one subject, and the rest by their words. */
export async function clustersOf(material: Material, claims: Memory[]): Promise<Memory[][]> {
  const clusters: Memory[][] = []
  const beliefs = claims.filter((claim) => !isSummary(claim))
  for (const alike of groupBy(beliefs, audienceKey)) {
    const bySubject = groupBy(alike, ({ subject = '' }) => foldName(subject)).filter(
      (group) => group[0]?.subject && group.length > 1 && group.length <= LARGEST,
    )
    const placed = new Set(bySubject.flat())
    const rest = alike.filter((claim) => !placed.has(claim))
    clusters.push(...bySubject, ...byWords(rest, await termsOf(material, rest)))
  }
  return clusters.filter(({ length }) => length > 1)
}

function byWords(claims: Memory[], terms: Set<string>[]): Memory[][] {
  const frequencies = frequenciesIn(terms)
  const clusters: Memory[][] = []
  const leaders = new Map<string, { cluster: Memory[]; weight: number }[]>()
  for (const [index, claim] of claims.entries()) {
    const vector = unitVector(terms[index] ?? [], (term) => Math.log(1 + claims.length / Number(frequencies.get(term))))
    const cosines = new Map<Memory[], number>()
    for (const [term, own] of vector) {
      for (const { cluster, weight } of leaders.get(term)?.slice(-MOST_CLUSTERS_A_TERM) ?? []) {
        if (cluster.length < LARGEST) cosines.set(cluster, (cosines.get(cluster) ?? 0) + own * weight)
      }
    }
    const [nearest] = [...cosines].filter(([, cosine]) => cosine >= LEAST_COSINE).sort((a, b) => b[1] - a[1])
    const cluster = nearest?.[0] ?? []
    cluster.push(claim)
    if (nearest) continue
    clusters.push(cluster)
    for (const [term, weight] of vector) {
      if (!leaders.get(term)?.push({ cluster, weight })) leaders.set(term, [{ cluster, weight }])
    }
  }
  return clusters
}

function unitVector(terms: Iterable<string>, weightOf: (term: string) => number): [string, number][] {
  const length = Math.sqrt([...terms].reduce((sum, term) => sum + weightOf(term) ** 2, 0))
  return [...terms].map((term) => [term, weightOf(term) / length])
}

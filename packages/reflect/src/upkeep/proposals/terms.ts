import type { Memory } from '@cairn/core'
import type { Material } from './proposal.js'

/** The distinct words of each memory, as the index stems them. */
export async function termsOf(
  { bus, settings }: Pick<Material, 'bus' | 'settings'>,
  memories: Memory[],
): Promise<Set<string>[]> {
  const analyses = await bus.request('retrieval.terms', { memories, language: settings.language })
  return analyses.map(({ terms, length }) => new Set(terms.slice(0, length)))
}

/** In how many of some texts each term stands. */
export function frequenciesIn(texts: Set<string>[]): Map<string, number> {
  const frequencies = new Map<string, number>()
  for (const terms of texts) for (const term of terms) frequencies.set(term, (frequencies.get(term) ?? 0) + 1)
  return frequencies
}

import { type Input, isEvidence, type Memory, type Origin, originOf } from '@cairn/core/internal'

/** From the least trusted. */
const QUOTED: Origin[] = ['document', 'tool', 'assistant', 'user']

/**
 * Where a derived claim comes from: the least trusted of its sources. Whoever drew it is not believed about that, so
 * unless every quotation is in a source and every source is evidence, it is a proposal like any other.
 */
export function originOfDerived(
  { quotes = [], sources: ids = [] }: Input<'governance.gate'>,
  sources: Memory[],
): Origin {
  const isQuoted = quotes.length > 0 && quotes.every((quote) => sources.some(({ text }) => text.includes(quote)))
  if (!isQuoted || sources.length < new Set(ids).size || !sources.every(isEvidence)) return 'proposed'
  const origins = sources.map(originOf)
  return QUOTED.find((origin) => origins.includes(origin)) ?? 'proposed'
}

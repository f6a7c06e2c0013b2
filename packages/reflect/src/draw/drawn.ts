import type { Draft, Memory } from '@cairn/core/internal'

/** Words of a piece of evidence, exactly as they stand in it. */
export interface Quotation {
  source: Memory
  words: string
}

/** A claim as a rule or a model has drawn it. */
export interface Drawn
  extends Pick<
    Draft,
    'kind' | 'text' | 'title' | 'subject' | 'predicate' | 'object' | 'confidence' | 'at' | 'validTo' | 'links'
  > {
  /** The first is where it was found. */
  quotations: [Quotation, ...Quotation[]]
  /** How it was drawn and weighed, for its history. */
  reason: string
}

export function draftOf({ quotations, reason: _, ...claim }: Drawn): Draft {
  const [{ source }] = quotations
  const { scope, session, speaker } = source
  const sources = [...new Set(quotations.map((quotation) => quotation.source.id))]
  const quotes = [...new Set(quotations.map(({ words }) => words))]
  return { ...claim, scope, session, speaker, sources, quotes, at: claim.at ?? source.at }
}

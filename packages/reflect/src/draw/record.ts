import { CairnError, type Memory, type Requester, tenantOf } from '@cairn/core/internal'
import { type Drawn, draftOf } from './drawn.js'

/**
 * Leaves out what rests on words that a claim already quotes. Whatever has become of that claim, reading its source
 * again must not bring it back.
 */
export async function withoutDrawn(bus: Requester, drawn: Drawn[]): Promise<Drawn[]> {
  const sources = drawn.map(({ quotations: [{ source }] }) => source)
  if (!sources[0]) return []
  const query = { tenant: tenantOf(sources[0].scope), ids: sources.map(({ id }) => id), types: ['source'] }
  const held = await bus.request('store.referrers', query)
  return drawn.filter(({ quotations: [{ source, words }] }) => {
    const overlaps = (quote: string): boolean => quote.includes(words) || words.includes(quote)
    return !held.some(({ sources, quotes }) => sources?.includes(source.id) && quotes?.some(overlaps))
  })
}

/** Puts claims before the gate, in order. Returns those that were added or gained a source. */
export async function record(bus: Requester, tenant: string, drawn: Drawn[]): Promise<Memory[]> {
  if (drawn.length === 0) return []
  const steps = drawn.map((claim) => ({ record: draftOf(claim), derived: true, reason: claim.reason }))
  try {
    const { ids } = await bus.request('ledger.apply', { tenant, steps })
    const { memories } = await bus.request('store.lookup', { tenant, ids })
    const cited = new Set(steps.flatMap((step) => step.record.sources))
    const byId = new Map(memories.map((memory) => [memory.id, memory]))
    return [...new Set(ids)]
      .flatMap((id) => byId.get(id) ?? [])
      .filter(({ sources }) => sources?.some((source) => cited.has(source)))
  } catch (error) {
    // A source was erased while it was being read. The claims that do not need it still stand.
    if (!(error instanceof CairnError && error.code === 'NOT_FOUND')) throw error
    const kept: Memory[] = []
    for (const claim of drawn.length > 1 ? drawn : []) kept.push(...(await record(bus, tenant, [claim])))
    return kept
  }
}

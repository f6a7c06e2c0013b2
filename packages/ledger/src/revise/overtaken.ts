import { type ChainAccess, type Change, isEvidence, type Link, type Memory, SYSTEM } from '@cairn/core/internal'
import { updated } from '../decide/decision.js'
import type { State } from '../decide/state.js'

const TYPE = 'overtaken'

interface Succession {
  claim: Memory
  /** What had superseded it before the commit, and what has after. */
  was?: string
  is?: Memory
}

/**
 * Links the evidence of each claim that a commit supersedes to the successor, and unlinks that of one that it recovers.
 * The mark is on the evidence, so that a recall reads it for nothing. Few commits have any, and the rest ask no query.
 */
export async function markOvertaken(
  tenant: string,
  before: Memory[],
  changes: Change[],
  state: State,
  store: ChainAccess,
): Promise<{ evidence: Memory; change: Change }[]> {
  const successions = [...new Set(changes.map(({ memory }) => memory))].flatMap((id): Succession[] => {
    const claim = state.find(id ?? undefined)
    if (!claim?.sources) return []
    const was = before.find((memory) => memory.id === id)?.supersededBy
    const is = state.find(claim.supersededBy)
    return is || was !== claim.supersededBy ? [{ claim, was, is }] : []
  })
  if (successions.length === 0) return []

  const ids = [...new Set(successions.flatMap(({ claim }) => claim.sources ?? []))]
  const touched = new Set(changes.map(({ memory }) => memory))
  const stored = new Map((await store.lookup({ tenant, ids })).memories.map((memory) => [memory.id, memory]))
  return ids.flatMap((id) => {
    const evidence = touched.has(id) ? state.find(id) : stored.get(id)
    if (!evidence || !isEvidence(evidence)) return []
    const own = successions.filter(({ claim }) => claim.sources?.includes(id))
    const links = own.reduce((held, succession) => relinked(held, evidence, succession), evidence.links ?? [])
    const marks = updated(
      evidence,
      { links: links.length > 0 ? links : evidence.links && null },
      { by: SYSTEM.id, rule: TYPE },
    )
    return marks.map((change) => ({ evidence, change }))
  })
}

function relinked(links: Link[], evidence: Memory, { claim, was, is }: Succession): Link[] {
  const kept = links.filter(({ type, to }) => type !== TYPE || (to !== was && to !== is?.id))
  // A successor that rests on the same words only restates them, and what was said after the change is not out of date.
  const restates = is?.sources?.some((source) => source === evidence.id || source === claim.id)
  return is && !restates && evidence.at <= String(claim.validTo) ? [...kept, { type: TYPE, to: is.id }] : kept
}

import { type Memory, type Output, type Parsed, type Requester, type Weighed, weigh } from '@cairn/core/internal'
import { applyEach } from '../graph/apply-each.js'
import { archiveTime, isStale } from './fading.js'
import { Findings, weakestFirst, withStrength } from './findings.js'
import { activeAmong, type Holdings, holdingsIn } from './holdings.js'
import { isSummary } from './proposals/proposal.js'

export async function fade(bus: Requester, input: Parsed<'fade'>): Promise<Output<'fade'>> {
  const { scope, stated, limit, dryRun, now = new Date().toISOString() } = input
  const archived = new Findings<ReturnType<typeof withStrength>>(limit, weakestFirst)
  const stale = new Findings<ReturnType<typeof withStrength>>(limit, weakestFirst)
  const hasFaded = (claim: Weighed): boolean =>
    claim.strength <= claim.settings.fading.archiveBelow && (archiveTime(claim, stated) ?? Infinity) <= Date.parse(now)

  for await (const holdings of holdingsIn(bus, scope)) {
    const outdated = await outdatedSummaries(bus, holdings)
    const claims = await weigh(bus, holdings.claims, now)
    const due = new Set(claims.filter((claim) => outdated.has(claim.memory) || hasFaded(claim)))
    stale.add(claims.filter((claim) => !due.has(claim) && isStale(claim)).map(withStrength))
    const done = dryRun
      ? [...due]
      : await applyEach(bus, holdings.tenant, [...due], ({ memory, strength }) => {
          const why = outdated.has(memory)
            ? { rule: 'summary-outdated' }
            : { rule: 'faded', reason: `Its strength was ${strength}` }
          return [{ change: memory.id, status: 'archived', expectedVersion: memory.version, ...why }]
        })
    archived.add(done.map((claim) => ({ ...withStrength(claim), status: dryRun ? 'active' : 'archived' })))
  }
  return { dryRun, archived: archived.report(), stale: stale.report() }
}

/** A summary would go on saying what its sources no longer do. One that someone has recovered since then stays. */
export async function outdatedSummaries(bus: Requester, { tenant, claims }: Holdings): Promise<Set<Memory>> {
  const summaries = claims.filter((claim) => isSummary(claim) && !claim.pinned)
  const sourcesOf = ({ sources = [] }: Memory): string[] => sources
  const active = await activeAmong(bus, tenant, summaries.flatMap(sourcesOf))
  const outdated = new Set<Memory>()
  for (const summary of summaries.filter((each) => sourcesOf(each).some((id) => !active.has(id)))) {
    const entries = await bus.request('store.lineage', { id: summary.id })
    if (!entries.some(({ memory, type }) => memory === summary.id && type === 'recovered')) outdated.add(summary)
  }
  return outdated
}

import { linkedBy, type Output, type Parsed, type Requester } from '@cairn/core/internal'
import { unlessOvertaken } from '../graph/apply-each.js'
import { REPLACES } from '../graph/connect.js'
import { holdingsIn, listAll } from './holdings.js'
import { merges } from './proposals/merges.js'
import { promotions } from './proposals/promotions.js'
import type { Action, Material, Proposal } from './proposals/proposal.js'
import { summaries } from './proposals/summaries.js'
import { Writer } from './proposals/writer.js'

type Made = Output<'consolidate'>['proposals'][number]

/** `busy` holds the claims that a proposal would already replace. */
const proposers: Record<Action, (material: Material, busy: Set<string>) => AsyncIterable<Proposal>> = {
  merge: merges,
  promote: promotions,
  summarise: summaries,
}

/** A model may well find nothing in what it reads. */
const CALLS_A_PROPOSAL = 2

export async function consolidate(bus: Requester, input: Parsed<'consolidate'>): Promise<Output<'consolidate'>> {
  const { scope, only, limit, dryRun } = input
  const actions = (Object.keys(proposers) as Action[]).filter((action) => only?.includes(action) ?? true)
  const writer = new Writer(bus, CALLS_A_PROPOSAL * limit)
  const output: Output<'consolidate'> = { dryRun, proposals: [], degraded: writer.degraded }

  for await (const holdings of holdingsIn(bus, scope)) {
    const settings = await bus.request('store.settings', { scope: holdings.scope })
    const material = { ...holdings, bus, settings, writer, dryRun }
    const waiting = await listAll(bus, { scope: holdings.scope, status: 'candidate' })
    const busy = new Set([...waiting, ...holdings.claims].flatMap(replacedBy))
    for (const action of actions) {
      for await (const proposal of proposers[action](material, busy)) {
        for (const id of replacedBy(proposal)) busy.add(id)
        const made = await put(material, action, proposal).catch(unlessOvertaken)
        if (made && output.proposals.push(made) === limit) return output
      }
    }
  }
  return output
}

function replacedBy(proposal: Pick<Proposal, 'links'>): string[] {
  return linkedBy(proposal, REPLACES)
}

/** Puts a proposal before the gate. */
async function put({ bus, tenant, dryRun }: Material, action: Action, proposal: Proposal): Promise<Made> {
  const { scope, kind, sources } = proposal
  if (dryRun) return { action, scope, kind, text: proposal.text, sources }
  const steps = [{ record: proposal, derived: true, reason: `Proposed by consolidate (${action})` }]
  const { ids } = await bus.request('ledger.apply', { tenant, steps })
  const { id, status, text } = await bus.request('get', { id: String(ids[0]) })
  return { action, scope, kind, text, sources, id, status }
}

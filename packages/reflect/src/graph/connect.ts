import {
  audienceKey,
  audienceOf,
  type Draft,
  foldName,
  isEntity,
  type Memory,
  nearestNamed,
  newId,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core'
import { applyEach, unlessOvertaken } from './apply-each.js'
import { bears } from './entity.js'
import { absorb } from './merge.js'
import { isNameLike } from './names.js'

const RULE = 'drawn-from-claim'
const ROLES = ['subject', 'object'] as const

/** From a proposal to the claims that it retires once it is admitted. */
export const REPLACES = 'replaces'

/** What a claim needs to take its place in the graph. */
export interface Connection {
  claim: Memory
  steps: Step[]
}

/** The job. What has been erased since it was queued needs nothing. */
export async function connectByIds(bus: Requester, ids: string[]): Promise<undefined> {
  let known: Memory | undefined
  for (const id of ids) known ??= await bus.request('get', { id }).catch(unlessOvertaken)
  if (!known) return
  const tenant = tenantOf(known.scope)
  const { memories } = await bus.request('store.lookup', { tenant, ids })
  for (const retired of memories.filter(isEntity)) await passOn(bus, retired)
  const claims = memories.filter((memory) => memory.status === 'active' && !isEntity(memory))
  await applyEach(bus, tenant, await connections(bus, tenant, claims), ({ steps }) => steps)
}

/** An entity that was merged away, or renamed by `supersede`, leaves its names and links to its successor. */
async function passOn(bus: Requester, retired: Memory): Promise<void> {
  const seen = new Set<string>()
  let heir: Memory | undefined = retired
  while (heir?.supersededBy && !seen.has(heir.id)) {
    seen.add(heir.id)
    heir = await bus.request('get', { id: heir.supersededBy }).catch(unlessOvertaken)
  }
  if (heir?.status === 'active' && heir !== retired) await absorb(bus, retired, heir, 'entity-succeeded')
}

/** Plans without writing, and leaves out the claims that need nothing. */
export async function connections(bus: Requester, tenant: string, claims: Memory[]): Promise<Connection[]> {
  const ids = claims.flatMap(({ links = [] }) => links.map(({ to }) => to))
  const linked = new Map((await bus.request('store.lookup', { tenant, ids })).memories.map((each) => [each.id, each]))
  const drafts = new Map<string, Draft>()

  async function entityFor(claim: Memory, type: string, name: string): Promise<Step[]> {
    const { scope } = claim
    const targets = claim.links?.flatMap((link) => (link.type === type && linked.get(link.to)) || []) ?? []
    const held = targets.find((target) => target.status !== 'superseded' && bears(target, name))
    // It was an orphan while the claim was away. One that someone forgot stays forgotten.
    if (held) return held.status === 'archived' ? [{ change: held.id, status: 'active', rule: RULE }] : []

    const bearers = await bus.request('store.entities', { scope, names: [name] })
    const open = bearers.filter((bearer) => ['', audienceKey(claim)].includes(audienceKey(bearer)))
    const known = nearestNamed(open, name)
    if (known) return [{ change: claim.id, link: [{ type, to: known.id }], rule: RULE }]
    if (!isNameLike(name)) return []
    // One spelling for all, so that the ledger makes one entity of them.
    const identity = JSON.stringify([scope, audienceKey(claim), foldName(name)])
    const draft = drafts.get(identity) ?? { scope, kind: 'entity', text: name.trim(), ...audienceOf(claim) }
    drafts.set(identity, draft)
    const id = newId()
    return [
      { record: { ...draft, id }, derived: true, rule: RULE },
      { change: claim.id, link: [{ type, to: id }], rule: RULE },
    ]
  }

  const planned: Connection[] = []
  for (const claim of claims) {
    const steps = replacements(claim, linked)
    for (const role of ROLES) if (claim[role]) steps.push(...(await entityFor(claim, role, claim[role])))
    if (steps.length > 0) planned.push({ claim, steps })
  }
  return planned
}

/** The links go as they are acted on, so that a claim which someone recovers is not retired again. */
function replacements({ id, links = [] }: Memory, linked: Map<string, Memory>): Step[] {
  const unlink = links.filter(({ type }) => type === REPLACES)
  if (unlink.length === 0) return []
  const rule = 'consolidated'
  const retired = unlink.flatMap(({ to }) => linked.get(to) ?? []).filter(({ status }) => status === 'active')
  return [{ change: id, unlink, rule }, ...retired.map((old) => ({ change: old.id, supersededBy: id, rule }))]
}

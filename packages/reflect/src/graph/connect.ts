import {
  audienceKey,
  audienceOf,
  foldName,
  isEntity,
  type Memory,
  namesOf,
  nearestNamed,
  newId,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'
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

/** A claim's subject or object, and the entity that it is linked to for that, if any. */
interface Role {
  claim: Memory
  type: (typeof ROLES)[number]
  name: string
  held?: Memory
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
  const ids = [...new Set(claims.flatMap(({ links = [] }) => links.map(({ to }) => to)))]
  const linked = new Map((await bus.request('store.lookup', { tenant, ids })).memories.map((each) => [each.id, each]))
  const roles = claims.flatMap((claim) => rolesIn(claim, linked))
  const bearers = await bearersOf(
    bus,
    roles.filter(({ held }) => !held),
  )

  function stepsFor({ claim, type, name, held }: Role): Step[] {
    // It was an orphan while the claim was away. One that someone forgot stays forgotten.
    if (held) return held.status === 'archived' ? [{ change: held.id, status: 'active', rule: RULE }] : []
    const linkTo = (to: string): Step => ({ change: claim.id, link: [{ type, to }], rule: RULE })
    const place = placeOf(claim.scope, name)
    const open = bearers.get(place)?.filter((bearer) => ['', audienceKey(claim)].includes(audienceKey(bearer)))
    const known = nearestNamed(open ?? [], name)
    if (known) return [linkTo(known.id)]
    // "Never push to main" has an object, but names no thing.
    if (!isNameLike(name) || (claim.kind === 'convention' && type === 'object' && name.includes(' '))) return []
    // The ledger makes one entity of all the drafts that spell this name.
    const record = { id: newId(), scope: claim.scope, kind: 'entity', text: name, ...audienceOf(claim) }
    return [{ record, derived: true, rule: RULE }, linkTo(record.id)]
  }

  const planned = new Map(claims.map((claim) => [claim, replacements(claim, linked)]))
  for (const role of roles) planned.get(role.claim)?.push(...stepsFor(role))
  return [...planned].flatMap(([claim, steps]) => (steps.length > 0 ? { claim, steps } : []))
}

function rolesIn(claim: Memory, linked: Map<string, Memory>): Role[] {
  return ROLES.flatMap((type) => {
    const name = claim[type]?.trim()
    if (!name) return []
    const targets = claim.links?.flatMap((link) => (link.type === type && linked.get(link.to)) || [])
    return { claim, type, name, held: targets?.find((each) => each.status !== 'superseded' && bears(each, name)) }
  })
}

/** By `placeOf`, the entities that bear each role's name where its claim is. */
async function bearersOf(bus: Requester, roles: Role[]): Promise<Map<string, Memory[]>> {
  const bearers = new Map<string, Memory[]>()
  for (const scope of new Set(roles.map(({ claim }) => claim.scope))) {
    const names = roles.filter(({ claim }) => claim.scope === scope).map(({ name }) => name)
    for (const entity of await bus.request('store.entities', { scope, names })) {
      for (const place of namesOf(entity).map((name) => placeOf(scope, name))) {
        bearers.set(place, [...(bearers.get(place) ?? []), entity])
      }
    }
  }
  return bearers
}

function placeOf(scope: string, name: string): string {
  return `${scope} ${foldName(name)}`
}

/** The links go as they are acted on, so that a claim which someone recovers is not retired again. */
function replacements({ id, links = [] }: Memory, linked: Map<string, Memory>): Step[] {
  const unlink = links.filter(({ type }) => type === REPLACES)
  if (unlink.length === 0) return []
  const rule = 'consolidated'
  const retired = unlink.flatMap(({ to }) => linked.get(to) ?? []).filter(({ status }) => status === 'active')
  return [{ change: id, unlink, rule }, ...retired.map((old) => ({ change: old.id, supersededBy: id, rule }))]
}

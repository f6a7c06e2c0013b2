import {
  CairnError,
  type Call,
  isEvidence,
  isId,
  isSelected,
  isStructural,
  type Limits,
  type Offer,
  type Output,
  type Parsed,
  settingsOf,
  tenantOf,
} from '@cairn/core/internal'
import { isAdmitted } from '../merge/fields.js'
import { type Courier, forbidden } from '../merge/limits.js'
import { type Arrival, REPLICATED } from '../merge/merge-memory.js'
import { mergePage, type Outcome, refusalOf } from '../merge/merge-page.js'
import { Workspace } from '../merge/workspace.js'
import { arrivalOf } from './arrival.js'
import { Bookmark } from './bookmark.js'
import { followErasures } from './erasures.js'

type Accepted = Output<'accept'>

/** Verifies a page and merges it. Accepting it again changes nothing, so the cursor can move last. */
export async function accept({ scope, offer }: Parsed<'accept'>, call: Call, limits: Limits): Promise<Accepted> {
  const accepted: Accepted = { added: 0, updated: 0, erased: 0, held: 0, conflicts: 0, problems: [] }
  if (!offer) return accepted
  await call.request('ledger.checkOffer', offer)
  if (offer.chain === '') return accepted
  await refuseStranger(call, scope, offer)
  const { principal, sight } = call.context
  const courier: Courier = { principal, sight, chain: offer.chain, selector: scope }
  const before = await Bookmark.of(call, courier)
  const cursor = await before?.cursor()

  const owed = offer.cursor === undefined || offer.more ? [] : ((await before?.owed()) ?? [])
  const followed = await followErasures(call, courier, [
    ...new Map([...owed, ...offer.erased].map((each) => [each.id, each])).values(),
  ])
  accepted.erased = followed.erased
  accepted.problems.push(...followed.owed.map(({ refusal }) => refusal))

  const arrivals: Arrival[] = []
  for (const offered of offer.memories) {
    try {
      const arrival = await arrivalOf(call, limits, offered)
      if (!isSelected(arrival.memory.scope, scope)) throw forbidden('It is in a scope beyond this sync.')
      arrivals.push(arrival)
    } catch (error) {
      accepted.problems.push(refusalOf(String(offered.entries[0]?.memory), unlessPassing(error)))
    }
  }
  // The gate reads a claim's sources, so evidence is committed first.
  for (const some of [arrivals.filter((each) => !isClaim(each)), arrivals.filter(isClaim)]) {
    const { effects, problems } = await mergeAll(call, courier, some)
    for (const effect of effects) accepted[effect] += 1
    accepted.problems.push(...problems)
  }

  const bookmark = offer.cursor === undefined ? undefined : await Bookmark.of(call, courier)
  for (const { erasure } of followed.owed) await bookmark?.owe(erasure)
  // A page that does not start where the last one ended would leave a gap.
  const follows = offer.after === undefined || offer.after === cursor || !before
  if (!bookmark || offer.cursor === undefined || !follows) return { ...accepted, cursor }
  if (offer.cursor !== cursor) await bookmark.moveTo(offer.cursor)
  return { ...accepted, cursor: offer.cursor }
}

async function refuseStranger(call: Call, scope: string, { chain, scope: offered }: Offer): Promise<void> {
  if (offered !== scope || !isId(chain)) {
    throw new CairnError('INVALID_INPUT', `The offer is not one of ${scope}.`, 'Name the same scope on both sides.')
  }
  if ((await call.request('store.lookup', { tenant: tenantOf(scope) })).tenant?.chain !== chain) return
  const hint = 'Sync with another Cairn. One that began as a backup or an export of this one must start empty and pull.'
  throw new CairnError('CHAIN_CONFLICT', 'The peer has the very same chain: it is this database, or a copy.', hint)
}

async function mergeAll(call: Call, courier: Courier, arrivals: Arrival[]): Promise<Outcome> {
  let outcome: Outcome = { effects: [], problems: [] }
  if (arrivals.length === 0) return outcome
  const tenant = tenantOf(courier.selector)
  const ids = arrivals.map(({ memory }) => memory.id)
  const found = await call.request('store.lookup', { tenant, ids, settings: [courier.selector] })
  const admitted = new Set(found.memories.filter(isAdmitted).map(({ id }) => id))
  const refused: Outcome['problems'] = []
  const gated: Arrival[] = []
  for (const arrival of arrivals) {
    const { id, scope, kind } = arrival.memory
    if (admitted.has(id)) gated.push({ ...arrival, suspect: await suspectLabels(call, arrival) })
    else if (!isClaim(arrival)) gated.push({ ...arrival, gate: { status: 'active', rule: REPLICATED } })
    else if (!Object.hasOwn(settingsOf(scope, found.settings).kinds, kind))
      refused.push(refusalOf(id, unknownKind(kind)))
    else gated.push({ ...arrival, gate: await call.request('governance.gate', arrival.memory) })
  }
  await call.request('ledger.merge', {
    tenant,
    async decide(...locked) {
      const space = new Workspace(...locked)
      outcome = await mergePage(space, courier, gated)
      return space.changes
    },
  })
  return { ...outcome, problems: [...refused, ...outcome.problems] }
}

/** A claim that has been let in is not put to the gate again, but a peer can have changed its tags and metadata. */
async function suspectLabels(call: Call, arrival: Arrival): Promise<string[]> {
  const names = (['tags', 'metadata'] as const).filter((name) => arrival.memory[name] !== undefined)
  if (names.length === 0 || !isClaim(arrival)) return []
  const found = await call.request('governance.suspect', { values: names.map((name) => arrival.memory[name]) })
  return names.filter((_, index) => found[index])
}

function isClaim({ memory }: Arrival): boolean {
  return !isEvidence(memory) && !isStructural(memory)
}

function unknownKind(kind: string): CairnError {
  const hint = 'Declare it on the receiving side, with `cairn configure --kinds`, and sync again.'
  return new CairnError('INVALID_INPUT', `Its kind, ${kind}, is not declared there.`, hint)
}

/** A memory is passed over only for what it is. Any other failure stops the page, which then comes again. */
function unlessPassing(error: unknown): unknown {
  if (error instanceof CairnError && /^(INVALID_|LIMIT_|FORBIDDEN)/.test(error.code)) return error
  throw error
}

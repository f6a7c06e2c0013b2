import {
  type Call,
  canSee,
  changeOf,
  type Entry,
  isSelected,
  mayLeaveFor,
  type Offer,
  type Offered,
  type Parsed,
  settingsOf,
  tenantOf,
} from '@cairn/core/internal'
import { travels } from '../merge/fields.js'
import { entriesById, type Replica, replicaOf, sharedStanding } from '../merge/replica.js'
import { cursorAt, isOnChain, readCursor, viewOf } from './cursor.js'

const PAGE_BYTES = 4 * 1024 * 1024

/** Reads on in the chain, and answers with the whole history of each memory of the scope that it meets. */
export async function offer(
  { scope, cursor: after, limit, residency, nonce }: Parsed<'offer'>,
  call: Call,
): Promise<Offer> {
  const name = tenantOf(scope)
  const { tenant, settings } = await call.request('store.lookup', { tenant: name, settings: [scope] })
  const empty = { chain: tenant?.chain ?? '', scope, nonce, after, more: false, memories: [], erased: [], withheld: 0 }
  if (!tenant || limit === 0) return call.request('ledger.signOffer', empty)

  const { chain } = tenant
  const view = viewOf(
    call.context.principal,
    settings,
    ['local', 'residency', 'locked', 'consent', 'personalData', 'personalTypes', 'unmaskedFor'],
    residency,
  )
  const asked = readCursor(after)
  const start = asked?.view === view && (await isOnChain(call, chain, asked)) ? asked : undefined
  const entries = await call.request('store.entries', { chain, after: start?.seq ?? 0, limit })

  const known = await historiesOf(
    call,
    name,
    chain,
    scope,
    entries.flatMap(({ memory }) => memory ?? []),
  )
  // A memory is judged with its neighbours, or half of a change would look like a conflict.
  const kin = [...known.values()].flatMap(({ replica }) => kinOf(replica)).filter((id) => !known.has(id))
  for (const [id, history] of await historiesOf(call, name, chain, scope, kin)) known.set(id, history)

  async function offered({ replica, entries }: History): Promise<Offered | undefined> {
    const { memory } = replica
    const policy = settingsOf(memory.scope, settings)
    const [limits, others] = [replica.residency, policy.residency].sort((a, b) => b.length - a.length) as [
      string[],
      string[],
    ]
    const regions = limits.filter((region) => others.length === 0 || others.includes(region))
    if (!mayLeaveFor(residency, policy) || !mayLeaveFor(residency, { ...policy, residency: limits })) return undefined
    const value = entries.map((entry) => ({ ...changeOf(entry)?.body, sync: undefined }))
    if (await call.request('governance.masks', { scope: memory.scope, value })) return undefined
    const locked = memory.origin === chain ? policy.locked : memory.locked
    return { entries, ...(locked && { locked }), ...(regions.length > 0 && { residency: regions }) }
  }

  const page: Pick<Offer, 'memories' | 'erased' | 'withheld'> = { memories: [], erased: [], withheld: 0 }
  let bytes = 0
  let last = start && { seq: start.seq, hash: start.hash }
  for (const entry of entries) {
    if (bytes > PAGE_BYTES) break
    last = entry
    if (entry.type === 'erased') page.erased.push(erasureIn(entry))
    const replica = known.get(String(entry.memory))?.replica
    for (const id of replica ? [replica.memory.id, ...kinOf(replica)] : []) {
      const history = known.get(id)
      if (!history || history.sent) continue
      history.sent = true
      const item = await offered(history)
      if (item) page.memories.push(item)
      else page.withheld += 1
      bytes += item?.entries.reduce((sum, { body }) => sum + Buffer.byteLength(body ?? ''), 0) ?? 0
    }
  }
  const more = (last?.seq ?? 0) < tenant.head.seq
  return call.request('ledger.signOffer', { ...empty, ...page, more, cursor: last && cursorAt(last, view) })
}

interface History {
  replica: Replica
  entries: Entry[]
  sent?: boolean
}

/** Of those that the caller may see, and that are in the scope. */
async function historiesOf(
  call: Call,
  tenant: string,
  chain: string,
  scope: string,
  among: string[],
): Promise<Map<string, History>> {
  const { memories } = await call.request('store.lookup', { tenant, ids: [...new Set(among)] })
  const ids = memories.filter((memory) => travels(memory) && isSelected(memory.scope, scope)).map(({ id }) => id)
  const found = entriesById(await call.request('store.entriesAbout', { chain, ids }))
  const histories = [...found].flatMap(([id, entries]) => {
    const replica = replicaOf(entries)
    // It may have been moved, narrowed or erased since it was looked up. The entry that did so is on a later page.
    const isAsSeen = replica && isSelected(replica.memory.scope, scope) && canSee(call.context.sight, replica.memory)
    return isAsSeen ? [[id, { replica, entries }] as const] : []
  })
  return new Map(histories)
}

function kinOf(replica: Replica): string[] {
  return [replica.memory.parents ?? [], sharedStanding(replica).supersededBy ?? []].flat()
}

/** An erased memory has no scope left, so its id goes to whoever syncs any part of its tenant. Who erased it does not. */
function erasureIn(entry: Entry): Offer['erased'][number] {
  const change = changeOf(entry)
  const reach = change?.type === 'erased' ? change.body.reach : undefined
  return { id: String(entry.memory), ...(reach && reach !== 'all' && { reach }) }
}

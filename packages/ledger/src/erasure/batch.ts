import {
  type Audience,
  audienceOf,
  audiencesOf,
  CairnError,
  type ChainAccess,
  type Change,
  type Entry,
  type ErasureNote,
  type ErasureReach,
  type Events,
  isEvidence,
  keyIdentity,
  type LockedChain,
  type Memory,
  mustKeep,
  type Receipt,
  type Requester,
  type Settings,
  settingsOf,
  type Tenant,
} from '@cairn/core/internal'
import { seal } from '../chain/seal.js'
import { updated } from '../decide/decision.js'
import { Cascade, type Seed, type Tracing } from './cascade.js'

/** What a cascade reads through: the bus for a preview, and the locked chain for what is then done. */
export type Reader = Pick<LockedChain, 'lookup' | 'surroundings' | 'entries'>

export function readerOn(bus: Requester): Reader {
  return {
    lookup: (query) => bus.request('store.lookup', query),
    surroundings: (query) => bus.request('store.surroundings', query),
    entries: (query) => bus.request('store.entriesOfType', query),
  }
}

export interface Order {
  tenant: Tenant
  reach: ErasureReach
  /** When holds and minimum periods are judged. Without it they are not. */
  now?: string
}

export function cascadeOf(reader: Reader, seeds: Seed[], order: Order, visit?: Tracing['visit']): Promise<Cascade> {
  const { tenant, reach, now } = order
  const known = new Map<string, Settings>()
  async function keeps(memory: Memory): Promise<boolean> {
    if (now === undefined) return false
    const { scope } = memory
    const settings =
      known.get(scope) ?? settingsOf(scope, (await reader.lookup({ tenant: tenant.name, settings: [scope] })).settings)
    known.set(scope, settings)
    return mustKeep(memory, settings, now)
  }
  return Cascade.of(seeds, { reach, keeps, visit, look: (ids) => reader.surroundings({ chain: tenant.chain, ids }) })
}

/** One commit's worth of an erasure. */
export interface Batch {
  cascade: Cascade
  changes: Change[]
  /** Where each memory that it changes is, and who may hear of that. */
  touched: Map<string, Audience & { id: string; scope: string }>
}

/** Follows the cascade, and decides the entries that carry it out. The tenant must be locked until they are committed. */
export async function decideBatch(
  bus: Requester,
  chain: Reader,
  seeds: Seed[],
  order: Order,
  note: ErasureNote,
): Promise<Batch> {
  const { tenant, reach } = order
  // Evidence and documents leave a fingerprint, so that importing their source again does not bring them back.
  const identities = new Map<string, string>()
  const touched: Batch['touched'] = new Map()
  const touch = (memory: Memory): unknown =>
    touched.set(memory.id, { ...audienceOf(memory), id: memory.id, scope: memory.scope })
  const cascade = await cascadeOf(chain, seeds, order, (memory) => {
    touch(memory)
    // A document that was renamed has given up its source.
    const isImported = isEvidence(memory) || (memory.kind === 'document' && memory.status !== 'superseded')
    const identity = isImported && keyIdentity(memory)
    if (identity) identities.set(memory.id, identity)
  })
  const prints = await bus.request('store.fingerprint', { chain: tenant.chain, identities: [...identities.values()] })
  const printOf = new Map([...identities.keys()].map((id, index) => [id, prints[index]]))
  const { taken } = cascade
  const { memories: linkers } = await chain.lookup({ tenant: tenant.name, ids: cascade.linkers() })

  const unlinked = linkers.flatMap((memory) => {
    const links = memory.links?.filter(({ to }) => !taken.has(to)) ?? []
    return updated(memory, { links: links.length > 0 ? links : null }, { by: note.by, rule: 'link-erased' })
  })
  const erased = [...taken.keys()].map(
    (id): Change => ({
      type: 'erased',
      memory: id,
      body: { ...note, ...(reach !== 'all' && { reach }), identity: printOf.get(id) },
    }),
  )
  for (const memory of linkers) touch(memory)
  return { cascade, changes: [...unlinked, ...erased], touched }
}

/** Appends changes to a locked chain, and answers with the tenant as they leave it. */
export async function append(
  chain: ChainAccess,
  tenant: Tenant,
  changes: Change[],
  receipts: Receipt[] = [],
): Promise<{ tenant: Tenant; entries: Entry[] }> {
  const entries = seal(changes, tenant, new Date().toISOString())
  if (entries.length + receipts.length > 0 && (await chain.commit({ tenant, entries, receipts })) === 'conflict') {
    const hint = 'Something other than Cairn is writing to its tables. Run verify.'
    throw new CairnError('DATABASE_DAMAGED', "The tenant's chain moved while it was locked.", hint)
  }
  const { seq, hash } = entries.at(-1) ?? tenant.head
  return { tenant: { ...tenant, head: { seq, hash } }, entries }
}

export function storedOf({ name }: Tenant, sealed: Entry[], { touched }: Batch, requestId?: string): Events['stored'] {
  const entries = sealed.map(({ seq, type, memory }) => ({
    seq,
    type,
    memory,
    scope: touched.get(memory ?? '')?.scope,
    requestId,
  }))
  return { tenant: name, entries, ...audiencesOf([...touched.values()]) }
}

/** Runs `work` while the tenant's other writers wait. It gets the tenant as it then is. */
export async function underLock<Result>(
  bus: Requester,
  name: string,
  work: (chain: LockedChain, tenant: Tenant) => Promise<Result>,
): Promise<Result> {
  let result: Result | undefined
  await bus.request('store.exclusive', {
    tenant: name,
    async work(chain) {
      const { tenant } = await chain.lookup({ tenant: name })
      if (!tenant) throw new CairnError('CHAIN_CONFLICT', 'A restore has taken the tenant away.', 'Erase again.')
      result = await work(chain, tenant)
    },
  })
  return result as Result
}

/** Every entry of a type, in order. */
export async function* entriesOfType(
  { entries }: Reader,
  chain: string,
  type: Parameters<Reader['entries']>[0]['type'],
): AsyncIterable<Entry> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const page: Entry[] = await entries({ chain, type, after })
    yield* page
    after = page.at(-1)?.seq
  }
}

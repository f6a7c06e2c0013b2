import {
  type Call,
  type Change,
  changeOf,
  type ErasureReach,
  GENESIS,
  type LockedChain,
  type Output,
  type Tenant,
} from '@cairn/core/internal'
import { tenantsNamed } from '../chain/read.js'
import { append, decideBatch, entriesOfType, type Reader, readerOn } from './batch.js'
import { inBatches, type Seed } from './cascade.js'

const BATCH = 1000
const RULE = 'erased-before-restore'

type Erased = Extract<Change, { type: 'erased' }>

/** What one tenant has erased: its memories by id, and the hashes of its cleared entries. It holds no text. */
interface Erasures {
  tenant: Tenant
  memories: Map<string, Erased>
  cleared: Set<string>
}

/** Reads what the database has erased, to apply it to an older copy. */
export async function erasuresSoFar(call: Call): Promise<Output<'ledger.erasures'>> {
  const all = new Map<string, Erasures>()
  for (const tenant of await tenantsNamed(call)) {
    const own = await erasuresOf(readerOn(call), tenant)
    if (own.memories.size + own.cleared.size > 0) all.set(tenant.chain, own)
  }
  return {
    undoneBy({ chain, type, memory, hash, body }) {
      const own = body === null || type === 'erased' ? undefined : all.get(chain)
      return own !== undefined && (memory === null ? own.cleared.has(hash) : own.memories.has(memory))
    },
    async amend(chain, restored) {
      const tenants = new Map(restored.map((tenant) => [tenant.chain, tenant]))
      let erased = 0
      for (const erasures of all.values()) {
        const { name, chain: id } = erasures.tenant
        // The copy has another history under this name, in which these ids and fingerprints mean nothing.
        if (!tenants.has(id) && (await chain.lookup({ tenant: name })).tenant) continue
        // A tenant that the copy lacks keeps its erasures, which a later import or restore must still meet.
        const tenant = tenants.get(id) ?? { name, chain: id, head: { seq: 0, hash: GENESIS } }
        const amended = await eraseAgain(call, chain, tenant, erasures)
        if (amended.tenant.head.seq > 0) tenants.set(id, amended.tenant)
        erased += amended.erased
      }
      return { tenants: [...tenants.values()], erased }
    },
  }
}

async function erasuresOf(reader: Reader, tenant: Tenant): Promise<Erasures> {
  const found: Erasures = { tenant, memories: new Map(), cleared: new Set() }
  for (const type of ['erased', 'cleared'] as const) {
    for await (const entry of entriesOfType(reader, tenant.chain, type)) {
      const change = readable(() => changeOf(entry))
      if (change?.type === 'cleared') for (const hash of change.body.entries ?? []) found.cleared.add(hash)
      else if (entry.memory !== null) {
        const body = change?.type === 'erased' ? change.body : { by: 'unknown' }
        found.memories.set(entry.memory, { type: 'erased', memory: entry.memory, body })
      }
    }
  }
  return found
}

/** A restore is the cure for a damaged ledger, so damage must not prevent one. */
function readable(read: () => Change | undefined): Change | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** No hold is asked: these erasures were allowed when they were made. */
async function eraseAgain(
  call: Call,
  chain: LockedChain,
  restored: Tenant,
  wanted: Erasures,
): Promise<{ tenant: Tenant; erased: number }> {
  const note = { by: call.context.principal.id, rule: RULE }
  const done = await erasuresOf(chain, restored)
  const gone = new Set(done.memories.keys())
  let tenant = restored
  let erased = 0

  async function erase(ids: string[], reach: ErasureReach): Promise<void> {
    for (const some of inBatches(ids, BATCH)) {
      const seeds = some.map((id): Seed => ({ id, why: 'target' }))
      const { changes, cascade } = await decideBatch(call, chain, seeds, { tenant, reach }, note)
      // The entry is repeated for its fingerprint where the copy lacks the memory, or has it in another scope.
      const repeated = some.flatMap((id) => (gone.has(id) ? [] : (wanted.memories.get(id) ?? [])))
      for (const id of [...cascade.taken.keys(), ...some]) gone.add(id)
      const printOf = new Map(
        changes.flatMap((each) => (each.type === 'erased' ? [[each.memory, each.body.identity]] : [])),
      )
      const lacking = repeated.filter(
        ({ memory, body }) => !printOf.has(memory) || printOf.get(memory) !== body.identity,
      )
      erased += cascade.taken.size
      tenant = (await append(chain, tenant, [...changes, ...lacking])).tenant
    }
  }

  const pending = [...wanted.memories.values()].filter(({ memory }) => !gone.has(memory))
  for (const reach of ['self', 'derived', 'all'] as const) {
    const ids = pending.filter(({ body }) => (body.reach ?? 'all') === reach).map(({ memory }) => memory)
    await erase(ids, reach)
  }
  await erase(await chain.revenants(tenant.chain), 'all')

  const entries = [...wanted.cleared].filter((hash) => !done.cleared.has(hash))
  const clearing: Change[] = entries.length > 0 ? [{ type: 'cleared', memory: null, body: { ...note, entries } }] : []
  return { tenant: (await append(chain, tenant, clearing)).tenant, erased }
}

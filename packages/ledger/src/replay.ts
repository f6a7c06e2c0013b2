import {
  type Bus,
  CairnError,
  changeOf,
  type Entry,
  GENESIS,
  type Output,
  type Parsed,
  type Requester,
  type StoredEntry,
  type Tenant,
} from '@cairn/core/internal'
import { ChainChecker } from './chain/checker.js'
import { fits } from './chain/fits.js'

/** Appends entries that were sealed elsewhere, if they carry on the tenant's chain. */
export async function replay(bus: Bus, call: Requester, input: Parsed<'replay'>): Promise<Output<'replay'>> {
  const { tenant: name, entries: given } = input
  const chain = String(given[0]?.chain)
  const found = await call.request('store.lookup', { tenant: name })
  const tenant = found.tenant ?? { name, chain, head: { seq: 0, hash: GENESIS } }
  if (tenant.chain !== chain) throw conflict(`The tenant ${name} has another history in this database.`)

  const held = given.filter(({ seq }) => seq <= tenant.head.seq).at(-1)
  if (held) {
    const [own] = await call.request('store.entries', { chain, after: held.seq - 1, limit: 1 })
    if (own?.hash !== held.hash)
      throw conflict(`The two chains of ${name} have parted, at or before entry ${held.seq}.`)
  }
  const entries = given.filter(({ seq }) => seq > tenant.head.seq)
  if (entries.length > 0) {
    check(tenant, entries)
    if ((await call.request('store.commit', { tenant, entries, receipts: [] })) === 'conflict') {
      throw conflict(`The chain of ${name} is being written to, or is here under another name.`)
    }
    bus.emit('stored', { tenant: name, entries: entries.map(storedOf) })
  }
  return { added: entries.length, skipped: given.length - entries.length }
}

function storedOf(entry: Entry): StoredEntry {
  const change = changeOf(entry)
  const scope = change?.type === 'recorded' ? change.body.memory.scope : undefined
  return { seq: entry.seq, type: entry.type, memory: entry.memory, scope }
}

/** A missing body is let through: the erasure that explains it may come in a later batch, and `verify` checks that. */
function check({ name, chain, head }: Tenant, entries: Entry[]): void {
  const checker = new ChainChecker({ name, chain }, { after: head })
  for (const entry of entries) {
    checker.add(entry)
    const [problem] = checker.found
    if (problem?.code === 'FORMAT_UNKNOWN')
      throw new CairnError('VERSION_UNSUPPORTED', problem.message, 'Upgrade Cairn.')
    const message = problem?.message ?? (fits(entry, name) ? undefined : `Entry ${entry.seq} is not one of ${name}'s.`)
    if (message) throw new CairnError('FILE_DAMAGED', message, 'Export it again. Nothing from that entry on was added.')
  }
}

function conflict(message: string): CairnError {
  const hint = 'A ledger export goes into a database that lacks the tenant, or has only an earlier part of its chain.'
  return new CairnError('CHAIN_CONFLICT', message, hint)
}

import {
  audiencesOf,
  type Bus,
  CairnError,
  type Events,
  GENESIS,
  type Input,
  type LockedChain,
  newId,
} from '@cairn/core/internal'
import { seal } from '../chain/seal.js'
import { graphJobs } from '../decide/graph-jobs.js'
import { expiryOf } from '../decide/later.js'
import { State } from '../decide/state.js'

type Merge = Input<'ledger.merge'>

/** Commits changes that were decided elsewhere, with the jobs and the event that any write has. */
export async function merge(bus: Bus, input: Merge): Promise<undefined> {
  let stored: Events['stored'] | undefined
  const work = async (chain: LockedChain): Promise<void> => {
    // A tenant that does not exist has no lock, so another writer may make it first.
    stored = (await attempt(chain, input)) ?? (await attempt(chain, input))
  }
  await bus.request('store.exclusive', { tenant: input.tenant, work })
  if (!stored) throw new CairnError('CHAIN_CONFLICT', "The tenant's chain moved meanwhile.", 'Sync again.')
  if (stored.entries.length > 0) bus.emit('stored', stored)
}

async function attempt(chain: LockedChain, { tenant: name, decide }: Merge): Promise<Events['stored'] | undefined> {
  const { tenant = { name, chain: newId(), head: { seq: 0, hash: GENESIS } } } = await chain.lookup({ tenant: name })
  const now = new Date().toISOString()
  const changes = await decide(chain, tenant, now)
  if (changes.length === 0) return { tenant: name, entries: [] }

  const ids = [...new Set(changes.flatMap(({ memory }) => memory ?? []))]
  const state = new State(await chain.lookup({ tenant: name, ids, settings: [`${name}/**`] }))
  for (const change of changes) state.apply(change)
  const touched = ids.flatMap((id) => state.find(id) ?? [])
  const jobs = [...graphJobs(changes, state), ...touched.flatMap((memory) => expiryOf(state, memory))]
  const sealed = seal(changes, tenant, now)
  if ((await chain.commit({ tenant, entries: sealed, receipts: [], jobs })) === 'conflict') return undefined
  const entries = sealed.map(({ seq, type, memory }) => ({
    seq,
    type,
    memory,
    scope: state.find(String(memory))?.scope,
  }))
  return { tenant: name, entries, ...audiencesOf(touched) }
}

import {
  audiencesOf,
  CairnError,
  type ChainAccess,
  type Change,
  type Events,
  GENESIS,
  type Job,
  type Lookup,
  type Memory,
  newId,
  type Receipt,
  type StoredEntry,
} from '@cairn/core/internal'
import { seal } from '../chain/seal.js'
import { graphJobs } from '../decide/graph-jobs.js'
import { refuseLocked } from '../decide/locked.js'
import { permit } from '../decide/permit.js'
import { State } from '../decide/state.js'
import { markOvertaken } from '../revise/overtaken.js'
import type { Command, Written } from './command.js'

export interface Attempt extends Omit<Events['stored'], 'tenant'> {
  /** One for each command. A refused command leaves the others of its commit alone. */
  results: PromiseSettledResult<Written>[]
}

/** Reads, decides, seals and commits some commands of one tenant. Returns nothing if another writer got there first. */
export async function attempt(name: string, commands: Command[], store: ChainAccess): Promise<Attempt | undefined> {
  const found = await store.lookup(lookupFor(name, commands))
  const tenant = found.tenant ?? { name, chain: newId(), head: { seq: 0, hash: GENESIS } }
  const state = new State(found)
  const answered = new Map(found.receipts.map((receipt) => [receipt.requestId, receipt]))
  const now = new Date().toISOString()
  const changes: Change[] = []
  const origins: Pick<StoredEntry, 'scope' | 'requestId'>[] = []
  const touched: Memory[] = []
  const receipts: Receipt[] = []
  const jobs: Job[] = []

  function run({ request, requestId, context, decide }: Command): Written {
    const earlier = request && answered.get(request.requestId)
    if (earlier) {
      if (earlier.digest !== null && earlier.digest !== request.digest) throw requestIdReused()
      return earlier.outcome
    }
    const decision = decide(state, { now, by: context.principal.id, chain: tenant.chain, newId })
    permit(state, decision, context)
    refuseLocked(state, decision)
    for (const change of decision.changes) {
      const before = state.find(change.memory ?? undefined)
      state.apply(change)
      changes.push(change)
      const memory = state.find(change.memory ?? undefined) ?? before
      if (memory) touched.push(memory)
      origins.push({ scope: change.type === 'configured' ? change.body.scope : memory?.scope, requestId })
    }
    jobs.push(...(decision.jobs ?? []))
    const { outcome } = decision
    if (request) {
      const receipt = { ...request, outcome }
      answered.set(request.requestId, receipt)
      receipts.push(receipt)
    }
    return { ...outcome, memory: state.find(outcome.ids[0]) }
  }

  const results = commands.map((command) => settle(() => run(command)))
  for (const { evidence, change } of await markOvertaken(name, found.memories, changes, state, store)) {
    changes.push(change)
    touched.push(evidence)
    origins.push({ scope: evidence.scope })
  }
  jobs.push(...graphJobs(changes, state))
  const entries = seal(changes, tenant, now)
  const worthCommitting = entries.length > 0 || (receipts.length + jobs.length > 0 && found.tenant)
  if (worthCommitting && (await store.commit({ tenant, entries, receipts, jobs })) === 'conflict') return undefined
  return {
    results,
    ...audiencesOf(touched),
    entries: entries.map(({ seq, type, memory }, index) => ({ seq, type, memory, ...origins[index] })),
  }
}

function lookupFor(tenant: string, commands: Command[]): Lookup {
  const all = (part: Exclude<keyof Command['needs'], 'names'>): string[] => [
    ...new Set(commands.flatMap(({ needs }) => needs[part] ?? [])),
  ]
  return {
    tenant,
    requestIds: commands.flatMap(({ request }) => request?.requestId ?? []),
    ids: all('ids'),
    lineages: all('lineages'),
    keys: all('keys'),
    contents: all('contents'),
    topics: all('topics'),
    names: commands.flatMap(({ needs }) => needs.names ?? []),
    scopes: all('scopes'),
    settings: all('settings'),
  }
}

function settle<T>(work: () => T): PromiseSettledResult<T> {
  try {
    return { status: 'fulfilled', value: work() }
  } catch (reason) {
    return { status: 'rejected', reason }
  }
}

function requestIdReused(): CairnError {
  const hint = 'Use a new requestId for each write, and the same one only to retry it.'
  return new CairnError('REQUEST_ID_REUSED', 'That requestId was already used for a different request.', hint)
}

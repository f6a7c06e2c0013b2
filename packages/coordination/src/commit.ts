import { CairnError, type Job, type Requester, type Step, tenantOf } from '@cairn/core/internal'
import { unless } from './records.js'

export interface Plan {
  steps: Step[]
  jobs?: Job[]
}

export interface Write {
  scope: string
  /** The ledger cannot tell one use of `apply` from another, so each has request ids of its own. */
  name: string
  requestId?: string
}

/** Each round that is lost is one that another writer won. */
const MOST_ROUNDS = 200

/**
 * Reads, decides and commits, and starts over if another writer changed what was read. It answers with the memory that
 * each step came to, or with nothing if `decide` found nothing to do. A retry gets the first answer, although what it
 * reads by then may refuse it.
 */
export async function commit(
  bus: Requester,
  write: Write,
  decide: () => Plan | undefined | Promise<Plan | undefined>,
): Promise<string[]> {
  const tenant = tenantOf(write.scope)
  const requestId = write.requestId && `${write.name} ${write.requestId}`
  const earlier = async (): Promise<string[] | undefined> =>
    requestId ? (await bus.request('ledger.outcome', { tenant, requestId }))?.ids : undefined

  for (let round = 0; round < MOST_ROUNDS; round++) {
    let plan: Plan | undefined
    try {
      plan = await decide()
    } catch (error) {
      return (await earlier()) ?? Promise.reject(error)
    }
    if (!plan) return (await earlier()) ?? []
    const done = await bus.request('ledger.apply', { tenant, ...plan, requestId }).catch(unless('VERSION_CONFLICT'))
    if (done) return done.ids
  }
  throw new CairnError('VERSION_CONFLICT', `Cannot ${write.name}: others kept changing it first.`, 'Try again.')
}

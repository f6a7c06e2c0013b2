import {
  type Call,
  isWithin,
  newId,
  type Output,
  type Parsed,
  parseSelector,
  type Requester,
} from '@cairn/core/internal'
import { commit } from '../commit.js'
import { after, asMetadata, each, held, isPast } from '../records.js'
import { lapse, progressOf, watching } from './lease.js'
import { shown } from './list.js'
import { changed, digestOf, type HeldTask, type TaskFields, taskAt } from './task.js'

type Claim = Parsed<'claimTask'> & { agent: string }

export async function claimTask(call: Call, input: Parsed<'claimTask'>): Promise<Output<'claimTask'>> {
  const { principal } = call.context
  const { scope, agent = principal.id.replace(/^agent:/, ''), leaseSeconds: seconds, requestId } = input
  const claimant = { by: digestOf(principal.id), as: digestOf(agent) }
  await lapseOverdue(call, scope)

  const [id] = await commit(call, { scope, name: 'claimTask', requestId }, async () => {
    const task = await nextFor(call, { ...input, agent })
    if (!task) return undefined
    const lease = { id: newId(), ...claimant, seconds, until: after(seconds * 1000) }
    const attempts = task.metadata.attempts + 1
    return {
      steps: [
        changed(task, { stage: 'claimed', holder: agent, attempts, lease }, `By ${agent}, as attempt ${attempts}.`),
      ],
      jobs: [watching(task.id, lease.id, lease.until)],
    }
  })
  if (id === undefined) return { task: null }
  // A retry may come after the lease that it won has gone to another.
  const { lease } = (await taskAt(call, id)).metadata
  return lease?.by === claimant.by && lease.as === claimant.as
    ? { task: await shown(call, id), lease: lease.id }
    : { task: null }
}

/** A job does this too, but a claim must not depend on a worker. */
async function lapseOverdue(bus: Requester, scope: string): Promise<void> {
  const claimed: HeldTask[] = []
  for await (const task of each(bus, { scope, kind: 'task', metadata: { stage: 'claimed' } })) claimed.push(held(task))
  const progress = await progressOf(bus, claimed)
  for (const task of claimed) {
    const { lease } = task.metadata
    if (lease && isPast(String(progress.get(task.id)?.until))) await lapse(bus, task, lease.id)
  }
}

async function nextFor(bus: Requester, claim: Claim): Promise<HeldTask | undefined> {
  const { scope, agent, correlationId } = claim
  if (claim.task !== undefined) return [await taskAt(bus, claim.task)].find((task) => isOffered(task, claim))
  const oldest = async (offeredTo: string | null): Promise<HeldTask[]> => {
    const metadata = asMetadata({ stage: 'open', agent: offeredTo, correlationId })
    const { items } = await bus.request('list', { scope, kind: 'task', metadata, order: 'oldest', limit: 1 })
    return items.map(held<TaskFields>)
  }
  const offers = (await Promise.all([oldest(agent), oldest(null)])).flat()
  return offers.sort((a, b) => Date.parse(a.recordedAt) - Date.parse(b.recordedAt))[0]
}

function isOffered(
  { scope, metadata }: HeldTask,
  { agent, correlationId = metadata.correlationId, ...claim }: Claim,
): boolean {
  const { path, subtree } = parseSelector(claim.scope)
  return (
    (subtree ? isWithin(scope, path) : scope === path) &&
    metadata.stage === 'open' &&
    (metadata.agent ?? agent) === agent &&
    metadata.correlationId === correlationId
  )
}

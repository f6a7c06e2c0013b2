import { CairnError, type Call, newId, type Parsed, type Requester, type Step, type Task } from '@cairn/core/internal'
import { commit } from '../commit.js'
import { brief, ifActive } from '../records.js'
import { givenBy } from './create.js'
import { progressOf, renew } from './lease.js'
import { shown } from './list.js'
import { changed, digestOf, type HeldTask, type Lease, released, type TaskFields, taskAt, tokensLeft } from './task.js'

type Update = Parsed<'updateTask'>

const LONGEST_TITLE = 120
const OVER_BUDGET = 'The token budget is spent.'

export async function updateTask(call: Call, input: Update): Promise<Task> {
  const { id, stage, result, error, tokensUsed = 0, requestId } = input
  checkShape(input)
  const { scope } = await taskAt(call, id)

  const wrote = await commit(call, { scope, name: 'updateTask', requestId }, async () => {
    const task = await taskAt(call, id)
    const using = Math.max(tokensUsed, (await progressOf(call, [task])).get(id)?.using ?? 0)
    if (stage) return { steps: await restaged(call, task, input, using) }
    const lease = leaseOf(call, task, input)
    if (result !== undefined) return { steps: finished(task, result, using) }
    if (error !== undefined) return { steps: [released(task, error, using)] }
    if (tokensLeft(task.metadata, using) < 0) return { steps: [released(task, OVER_BUDGET, using)] }
    await renew(call, task, lease, using)
    // It may have lapsed between the reading and the renewal.
    leaseOf(call, await taskAt(call, id), input)
    return undefined
  })
  if (wrote.length > 0 && (stage ?? result ?? error) === undefined) {
    throw new CairnError(
      'BUDGET_EXCEEDED',
      `Task ${id} has used more tokens than its budget.`,
      'Stop: it has been escalated.',
    )
  }
  return shown(call, id)
}

function checkShape({ lease, stage, result, error, tokensUsed, tokenBudget }: Update): void {
  const isSound = stage
    ? (lease ?? result ?? error ?? tokensUsed) === undefined
    : lease !== undefined && (result === undefined || error === undefined)
  if (isSound && (tokenBudget === undefined || stage === 'open')) return
  const hint =
    'Give the lease, with a result or an error if the attempt is over. Or give a stage, and with open any tokenBudget.'
  throw new CairnError('INVALID_INPUT', 'Cannot updateTask with that set of fields.', hint)
}

/** A lease that has run out is still good while the task has not been taken away: late work is better than none. */
function leaseOf({ context }: Call, { id, metadata: { lease, stage } }: HeldTask, input: Update): Lease {
  if (lease && lease.id === input.lease && lease.by === digestOf(context.principal.id)) return lease
  const message = `You do not hold task ${id} under that lease: it is ${stage === 'claimed' ? "another's" : stage}.`
  throw new CairnError('INVALID_STATE', message, 'Stop working on it, and claim the next task.', { details: { stage } })
}

/** The result is a claim like any other: it passes the gate, and rests on its task. */
function finished(task: HeldTask, text: string, using: number): Step[] {
  const { holder, correlationId, tokensUsed } = task.metadata
  const id = newId()
  const filing = {
    key: `task:${task.id}`,
    title: brief(task.text, LONGEST_TITLE),
    metadata: { task: task.id, correlationId },
  }
  const done = {
    stage: 'done',
    result: id,
    tokensUsed: tokensUsed + using,
    lease: undefined,
    error: undefined,
  } as const
  return [
    { record: { id, scope: task.scope, kind: 'observation', text, speaker: holder, sources: [task.id], ...filing } },
    changed(task, done, `By ${holder}.`),
  ]
}

async function restaged(
  bus: Requester,
  task: HeldTask,
  { stage, tokenBudget }: Update,
  using: number,
): Promise<Step[]> {
  const { metadata } = task
  if (metadata.stage === 'done') {
    throw new CairnError('INVALID_STATE', `Task ${task.id} is done.`, 'Create another task for what is left to do.')
  }
  const stopped = { lease: undefined, tokensUsed: metadata.tokensUsed + using }
  if (stage === 'cancelled') return [changed(task, { stage, ...stopped }, 'Cancelled.')]

  const fields = { ...metadata, ...stopped, stage: 'open', attempts: 0, agent: null, error: undefined } as const
  const funded = { ...fields, tokenBudget: tokenBudget ?? metadata.tokenBudget }
  if (funded.tokensUsed > 0 && tokensLeft(funded) <= 0) {
    const hint = `Give it a tokenBudget above the ${funded.tokensUsed + funded.tokensGiven} tokens that it has used or given.`
    throw new CairnError('BUDGET_EXCEEDED', `Task ${task.id} has no tokens left.`, hint)
  }
  const parent = tokenBudget && metadata.parent ? await ifActive<TaskFields>(bus, metadata.parent) : undefined
  const more = (tokenBudget ?? 0) - (metadata.tokenBudget ?? 0)
  return [changed(task, funded, 'Offered afresh.'), ...(parent ? await givenBy(bus, parent, more) : [])]
}

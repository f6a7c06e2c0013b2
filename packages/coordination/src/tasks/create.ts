import {
  audienceOf,
  CairnError,
  type Draft,
  newId,
  type Parsed,
  type Requester,
  type Step,
  type Task,
  tenantOf,
} from '@cairn/core/internal'
import { commit } from '../commit.js'
import { asMetadata } from '../records.js'
import { progressOf } from './lease.js'
import { shown } from './list.js'
import { changed, type HeldTask, type TaskFields, taskAt, tokensLeft } from './task.js'

type Wanted = Omit<Parsed<'createTask'>, 'requestId'>

export async function createTask(bus: Requester, { requestId, ...wanted }: Parsed<'createTask'>): Promise<Task> {
  const { scope, tokenBudget } = wanted
  const [id = ''] = await commit(bus, { scope, name: 'createTask', requestId }, async () => {
    if (wanted.parent === undefined) return { steps: [{ record: draftOf(wanted) }] }
    const parent = await taskAt(bus, wanted.parent)
    if (tenantOf(parent.scope) !== tenantOf(scope)) {
      throw new CairnError(
        'INVALID_SCOPE',
        'The parent task is in another tenant.',
        "Use a scope of the parent's tenant.",
      )
    }
    return { steps: [{ record: draftOf(wanted, parent) }, ...(await givenBy(bus, parent, tokenBudget))] }
  })
  return shown(bus, id)
}

export function draftOf(wanted: Wanted, parent?: HeldTask): Draft {
  const { scope, text, agent = null, tokenBudget, maxAttempts } = wanted
  const id = newId()
  const correlationId = wanted.correlationId ?? parent?.metadata.correlationId ?? id
  const counts = { attempts: 0, maxAttempts, tokenBudget, tokensUsed: 0, tokensGiven: 0 }
  const fields: TaskFields = { stage: 'open', parent: parent?.id, correlationId, agent, ...counts }
  const asPart = parent && { links: [{ type: 'part_of', to: parent.id }], ...audienceOf(parent) }
  return { id, scope, kind: 'task', text, metadata: asMetadata(fields), ...asPart }
}

/** Takes a subtask's tokens out of its parent's budget, so that all of a job keeps within the budget of its first task. */
export async function givenBy(bus: Requester, parent: HeldTask, tokens: number | undefined): Promise<Step[]> {
  if (parent.metadata.tokenBudget === undefined) return []
  const using = (await progressOf(bus, [parent])).get(parent.id)?.using
  const left = Math.max(0, tokensLeft(parent.metadata, using))
  if (tokens !== undefined && tokens <= left)
    return [changed(parent, { tokensGiven: parent.metadata.tokensGiven + tokens })]
  throw new CairnError(
    tokens === undefined ? 'INVALID_INPUT' : 'BUDGET_EXCEEDED',
    `The parent task ${parent.id} has a budget, of which ${left} tokens are left.`,
    'Give the subtask a tokenBudget within that. Nothing was written.',
    { details: { tokensLeft: left } },
  )
}

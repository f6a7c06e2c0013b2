import type { Output, Parsed, Requester, Task } from '@cairn/core/internal'
import { asMetadata, held, lookUp } from '../records.js'
import { progressOf } from './lease.js'
import { type HeldTask, type TaskFields, taskAt, tokensLeft } from './task.js'

export async function listTasks(bus: Requester, input: Parsed<'listTasks'>): Promise<Output<'listTasks'>> {
  const { scope, stage, parent, correlationId, limit, cursor } = input
  const metadata = asMetadata({ stage, parent, correlationId })
  const page = await bus.request('list', { scope, kind: 'task', metadata, limit, cursor })
  return { items: await tasksOf(bus, page.items.map(held<TaskFields>)), cursor: page.cursor }
}

export async function shown(bus: Requester, id: string): Promise<Task> {
  return (await tasksOf(bus, [await taskAt(bus, id)]))[0] as Task
}

async function tasksOf(bus: Requester, tasks: HeldTask[]): Promise<Task[]> {
  const progress = await progressOf(bus, tasks)
  const resultIds = tasks.flatMap(({ metadata }) => metadata.result ?? [])
  const results = new Map((await lookUp(bus, tasks[0]?.scope ?? '', resultIds)).map((memory) => [memory.id, memory]))

  return tasks.map(({ id, scope, text, session, author, recordedAt, metadata }) => {
    const { stage, parent, correlationId, agent, holder, attempts, maxAttempts, tokenBudget, error } = metadata
    const { until, using = 0 } = progress.get(id) ?? {}
    const result = results.get(metadata.result ?? '')
    return {
      ...{ id, scope, text, stage, parent, correlationId, agent: agent ?? undefined, holder, leaseUntil: until },
      ...{ attempts, maxAttempts, tokenBudget, tokensUsed: metadata.tokensUsed + using },
      tokensLeft: tokenBudget && Math.max(0, tokensLeft(metadata, using)),
      error,
      result: result && {
        id: result.id,
        status: result.status,
        author: result.author,
        text: result.status === 'active' ? result.text : undefined,
      },
      ...{ session, author, createdAt: recordedAt },
    }
  })
}

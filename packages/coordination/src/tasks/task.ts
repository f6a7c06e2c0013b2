import { createHash } from 'node:crypto'
import type { ChangeStep, Requester, Task } from '@cairn/core/internal'
import { asMetadata, type Held, heldAs } from '../records.js'

export interface Lease {
  id: string
  /** Digests of the principal that claimed it, and of the name that it gave. */
  by: string
  as: string
  seconds: number
  /** When it ends unless it has been renewed. */
  until: string
}

export interface TaskFields
  extends Pick<Task, 'stage' | 'parent' | 'correlationId' | 'holder' | 'maxAttempts' | 'tokenBudget' | 'error'> {
  /** Null for anyone, which a filter can ask for. */
  agent: string | null
  attempts: number
  /** By the attempts that have ended. */
  tokensUsed: number
  /** To its subtasks. */
  tokensGiven: number
  lease?: Lease
  result?: string
}

export type HeldTask = Held<TaskFields>

export function taskAt(bus: Requester, id: string): Promise<HeldTask> {
  return heldAs(bus, id, { kinds: ['task'], what: 'task', lister: 'listTasks' })
}

/** It fails if the task has changed since it was read, which is what gives a claim one winner. */
export function changed(task: HeldTask, fields: Partial<TaskFields>, reason?: string): ChangeStep {
  const metadata = asMetadata({ ...task.metadata, ...fields })
  return { change: task.id, set: { metadata }, expectedVersion: task.version, reason }
}

/** `using` is what the attempt under way has used. With no budget there is no end to it. */
export function tokensLeft({ tokenBudget = Infinity, tokensUsed, tokensGiven }: TaskFields, using = 0): number {
  return tokenBudget - tokensUsed - tokensGiven - using
}

/** Ends an attempt that came to nothing. The task is offered again while it has attempts and tokens left. */
export function released(task: HeldTask, error: string, using: number, more: Partial<TaskFields> = {}): ChangeStep {
  const { attempts, maxAttempts, tokensUsed } = task.metadata
  const isSpent = attempts >= maxAttempts || (using > 0 && tokensLeft(task.metadata, using) <= 0)
  const stage = isSpent ? 'escalated' : 'open'
  return changed(task, { stage, error, tokensUsed: tokensUsed + using, lease: undefined, ...more }, error)
}

/** A name can be an email address, which a scope's policy may redact. It must still be told from others. */
export function digestOf(name: string): string {
  return createHash('sha256')
    .update(name)
    .digest('hex')
    .slice(0, 32)
    .replace(/\d/g, (digit) => 'ghijklmnop'.charAt(Number(digit)))
}

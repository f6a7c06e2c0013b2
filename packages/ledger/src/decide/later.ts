import { type Change, DAY_MS, type Job, type Memory } from '@cairn/core/internal'
import type { State } from './state.js'

const MINUTE_MS = 60_000

/** The job that reflects on new evidence of a scope, once its conversation has had time to go quiet. */
export function reflectionOn(state: State, scope: string, evidence: Change[], now: string): Job[] {
  const id = evidence.at(-1)?.memory
  const { reflection, quietMinutes } = state.settingsOf(scope)
  if (!id || !reflection) return []
  return [{ name: 'reflect.draw', input: { ids: [id], whenQuiet: true }, runAt: after(now, quietMinutes * MINUTE_MS) }]
}

/** One such job for each scope in which some changes record chunks. */
export function reflectionOnChunks(state: State, changes: Change[], now: string): Job[] {
  const last = new Map<string, Change>()
  for (const change of changes) {
    if (change.type === 'recorded' && change.body.memory.kind === 'chunk') last.set(change.body.memory.scope, change)
  }
  return [...last].flatMap(([scope, change]) => reflectionOn(state, scope, [change], now))
}

/** The job that ends a candidate's wait. */
export function expiryOf(state: State, { id, scope, status, recordedAt }: Memory): Job[] {
  if (status !== 'candidate') return []
  const runAt = after(recordedAt, state.settingsOf(scope).candidateDays * DAY_MS)
  return [{ name: 'governance.expire', input: { id }, runAt }]
}

function after(instant: string, milliseconds: number): string {
  return new Date(Date.parse(instant) + Math.ceil(milliseconds)).toISOString()
}

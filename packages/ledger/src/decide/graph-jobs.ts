import { type Change, isEntity, isPage, isStructural, type Job } from '@cairn/core/internal'
import type { State } from './state.js'

const MEMORIES_IN_A_JOB = 200

/** The work that some changes leave for the graph. `state` has them applied. */
export function graphJobs(changes: Change[], state: State): Job[] {
  function jobsOf(name: string, needs: typeof needsConnecting): Job[] {
    const ids = [...new Set(changes.filter((change) => needs(change, state)).map(({ memory }) => memory))]
    return Array.from({ length: Math.ceil(ids.length / MEMORIES_IN_A_JOB) }, (_, index) => ({
      name,
      input: { ids: ids.slice(index * MEMORIES_IN_A_JOB, (index + 1) * MEMORIES_IN_A_JOB) },
    }))
  }
  return [...jobsOf('reflect.connect', needsConnecting), ...jobsOf('ingest.tendPages', needsTending)]
}

function needsTending(change: Change, state: State): boolean {
  const memory = state.find(change.memory ?? undefined)
  return memory !== undefined && isPage(memory) && (change.type !== 'updated' || 'metadata' in change.body.set)
}

function needsConnecting(change: Change, state: State): boolean {
  const memory = state.find(change.memory ?? undefined)
  if (!memory) return false
  if (isEntity(memory)) return change.type === 'superseded'
  if (memory.status !== 'active' || isStructural(memory) || change.type === 'moved') return false
  const { subject, object, links } = change.type === 'updated' ? change.body.set : memory
  return Boolean(subject || object || links?.some(({ type }) => type === 'replaces'))
}

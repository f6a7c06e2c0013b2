import { CairnError, type Refusal } from '@cairn/core/internal'
import { standing } from './admission.js'
import { loserOf } from './conflict.js'
import { type Courier, reaches } from './limits.js'
import { mergeFields } from './merge-fields.js'
import { type Arrival, type Effect, mergeMemory, REPLICATED } from './merge-memory.js'
import { noteOf, type Replica, sharedStanding } from './replica.js'
import { meetRivals, reopenRing } from './rivals.js'
import type { Workspace } from './workspace.js'

export interface Outcome {
  effects: Effect[]
  problems: Refusal[]
}

/** Merges some memories into the workspace. One that is refused leaves the others alone. */
export async function mergePage(space: Workspace, courier: Courier, arrivals: Arrival[]): Promise<Outcome> {
  await space.load(arrivals.map(({ memory }) => memory))
  await space.loadIds(arrivals.flatMap((theirs) => losersOf(space, theirs)))
  const served = new Set(space.all().flatMap(({ memory }) => (memory.status === 'active' ? memory.id : [])))
  const outcome: Outcome = { effects: [], problems: [] }
  for (const theirs of successorsFirst(arrivals)) {
    try {
      outcome.effects.push(...mergeMemory(space, courier, theirs))
    } catch (error) {
      outcome.problems.push(refusalOf(theirs.memory.id, error))
    }
  }
  for (const replica of space.all()) if (reaches(courier, replica.memory)) retireDeferred(space, courier, replica)

  const changed = [...new Set(space.changes.map(({ memory }) => String(memory)))]
  const reopened = changed.flatMap((id) => reopenRing(space, id))
  for (const id of new Set([...changed.filter((each) => !served.has(each)), ...reopened])) {
    if (space.find(id)?.memory.status !== 'active') continue
    outcome.effects.push(...Array<Effect>(meetRivals(space, id)).fill('conflicts'))
  }
  if (reopened.length > 0 && !outcome.effects.includes('conflicts')) outcome.effects.push('conflicts')
  return outcome
}

export function refusalOf(id: string, error: unknown): Refusal {
  if (!(error instanceof CairnError)) throw error
  return { id, code: error.code, message: error.message, hint: error.hint }
}

function losersOf(space: Workspace, theirs: Arrival): string[] {
  const mine = space.find(theirs.memory.id)
  return [(mine && loserOf(theirs.memory.id, mergeFields(mine, theirs))) ?? []].flat()
}

/** Whether a memory is retired here depends on whether its successor is let in. Sources keep their place before both. */
function successorsFirst(arrivals: Arrival[]): Arrival[] {
  const byId = new Map(arrivals.map((arrival) => [arrival.memory.id, arrival]))
  const ordered: Arrival[] = []
  const place = (id: string | undefined): void => {
    const arrival = byId.get(id ?? '')
    if (!arrival) return
    byId.delete(arrival.memory.id)
    for (const source of arrival.memory.sources ?? []) place(source)
    place(sharedStanding(arrival).supersededBy)
    ordered.push(arrival)
  }
  for (const { memory } of arrivals) place(memory.id)
  return ordered
}

/** Retires a memory that was kept in service for a successor which has now been let in. */
function retireDeferred(space: Workspace, { principal, chain }: Courier, replica: Replica): void {
  const shared = sharedStanding(replica)
  if (replica.memory.status !== 'active' || shared.status !== 'superseded' || !space.find(shared.supersededBy)) return
  const next = standing(space, replica.memory, shared, 'active')
  space.change(next, { by: principal.id, rule: REPLICATED, sync: noteOf(chain, new Map(), next, shared) })
}

import type { Principal } from '../bus/types.js'
import type { Events, sharedEvents } from '../contracts/events.js'
import { type Audience, audienceKey, audienceOf, type Classification, levelOf } from './audience.js'
import { clearanceOf, covers, type Grant, grantsOf } from './grants.js'
import { isWithin } from './scope.js'

/** An ancestor shows no more than this, or the admin of any small scope would be cleared for all above it. */
export const INHERITED_LEVEL = levelOf('internal')

/** What one grant shows: a scope, those below it and its ancestors. */
export interface Window {
  scope: string
  clearance: Classification
  /** A memory that lists purposes must list one of these. Absent, its purposes do not matter. */
  purposes?: string[]
}

/** What a request may see. Governance works it out, and the store applies it to every read. */
export interface Sight {
  viewer: string
  windows: Window[]
  /** What the read is for. A scope that withholds its consent to that shows nothing. */
  purpose?: string
}

export function windowOf(grant: Grant, purposes = grant.purposes): Window {
  return { scope: grant.scope, clearance: clearanceOf(grant), purposes }
}

/** All that a principal could see, for whatever purpose it may state. */
export function sightOf(principal: Principal): Sight {
  return { viewer: principal.id, windows: grantsOf(principal).map((grant) => windowOf(grant)) }
}

/** No sight is no limit: that is how jobs and the care of a whole scope see. */
export function canSee(sight: Sight | undefined, memory: Audience & { scope: string }): boolean {
  if (!sight) return true
  if (memory.privateTo !== undefined && memory.privateTo !== sight.viewer) return false
  const level = levelOf(memory.classification)
  return sight.windows.some(
    ({ scope, clearance, purposes }) =>
      (covers(scope, memory.scope) || (isWithin(scope, memory.scope) && level <= INHERITED_LEVEL)) &&
      level <= levelOf(clearance) &&
      (!purposes || !memory.purposes || memory.purposes.some((purpose) => purposes.includes(purpose))),
  )
}

/** What an event must carry for `heardBy`: the audiences of those of its memories that have one. */
export function audiencesOf(memories: (Audience & { id: string })[]): { audiences?: Record<string, Audience> } {
  const limited = memories.filter((memory) => audienceKey(memory) !== '')
  return limited.length > 0 ? { audiences: Object.fromEntries(limited.map((each) => [each.id, audienceOf(each)])) } : {}
}

/** The part of an event that a principal may hear of, if there is any. */
export function heardBy<Event extends Events[(typeof sharedEvents)[number]]>(
  principal: Principal,
  event: Event,
): Event | undefined {
  const sight = sightOf(principal)
  const { audiences, ...heard } = event
  const isSeen = (id: string | null, scope: string | undefined): boolean =>
    scope === undefined
      ? 'tenant' in event && sight.windows.some((window) => covers(window.scope, event.tenant))
      : canSee(sight, { ...(id !== null && audiences?.[id]), scope })
  if ('entries' in event) {
    const entries = event.entries.filter(({ memory, scope }) => isSeen(memory, scope))
    return entries.length > 0 ? ({ ...heard, entries } as unknown as Event) : undefined
  }
  const ids = event.ids.filter((id) => isSeen(id, event.scope))
  const claims = 'claims' in event && { claims: event.claims.filter((id) => isSeen(id, event.scope)) }
  return ids.length > 0 ? ({ ...heard, ids, ...claims } as unknown as Event) : undefined
}

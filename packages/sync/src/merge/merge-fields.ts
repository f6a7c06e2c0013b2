import { isDeepStrictEqual } from 'node:util'
import type { Clock } from '@cairn/core/internal'
import { hasSeen, joined, latest } from './clock.js'
import type { Fields } from './fields.js'
import type { Replica } from './replica.js'

type Side = Pick<Replica, 'fields' | 'clocks'>

export interface Merged extends Side {
  /** The values that lost to one which was set without knowing of them, each with its clock. */
  lost: Side
}

/**
 * The fields whose clocks move when `mine` hears of `theirs`. The latest change wins, so every side comes to the same
 * values in whatever order it hears, and a change that comes again by another way moves nothing.
 */
export function mergeFields(mine: Side, theirs: Side): Merged {
  const merged: Merged = { ...empty(), lost: empty() }
  for (const [name, their] of theirs.clocks) {
    const my = mine.clocks.get(name) ?? {}
    if (hasSeen(my, their)) continue
    const [winner, loser] = latest(their) > latest(my) ? [theirs, mine] : [mine, theirs]
    put(merged, name, winner.fields.get(name), joined(my, their))
    if (hasSeen(their, my) || isDeepStrictEqual(mine.fields.get(name), theirs.fields.get(name))) continue
    put(merged.lost, name, loser.fields.get(name), loser.clocks.get(name) ?? {})
  }
  return merged
}

/** As `mergeFields`, for a locked memory: all of the publisher's fields hold, but where it has since said more. */
export function obeyFields(mine: Side, theirs: Side, publisher: string): Merged {
  const merged: Merged = { ...empty(), lost: empty() }
  for (const name of new Set([...mine.clocks.keys(), ...theirs.clocks.keys()])) {
    const [my, their] = [mine.clocks.get(name) ?? {}, theirs.clocks.get(name) ?? {}]
    if (isDeepStrictEqual(my, their) || (my[publisher] ?? 0) > (their[publisher] ?? 0)) continue
    put(merged, name, theirs.fields.get(name), their)
  }
  return merged
}

function empty(): { fields: Fields; clocks: Map<string, Clock> } {
  return { fields: new Map(), clocks: new Map() }
}

function put({ fields, clocks }: Side, name: string, value: unknown, clock: Clock): void {
  fields.set(name, value)
  clocks.set(name, clock)
}

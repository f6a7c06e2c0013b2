import type { Period } from '../../query/periods.js'
import { DAY } from '../../query/time-zone.js'
import type { Step } from '../pool.js'

/** People tell of a thing for some days after it, and less often just before. */
const FADES_BEFORE = 2 * DAY
const FADES_AFTER = 7 * DAY
/** What was said within the period still goes ahead of what was said a minute outside it. */
const OUTSIDE = 0.8

/** The stretch of time in which a memory gets a part of this step's points that matters. */
export function around({ from, to }: Period): Period {
  return { from: from - FADES_BEFORE, to: to + FADES_AFTER }
}

export function nearness(at: number, periods: readonly Period[]): number {
  let nearest = 0
  for (const { from, to } of periods) {
    if (at >= from && at < to) return 1
    nearest = Math.max(nearest, OUTSIDE * Math.exp(at < from ? (at - from) / FADES_BEFORE : (to - at) / FADES_AFTER))
  }
  return nearest
}

/** Raises what was said around a date that the query names. */
export const date: Step =
  ({ query }) =>
  ({ candidate }) =>
    nearness(candidate.at, query.periods)

import type { Hit } from '@cairn/core'
import type { Plan, StepName } from '../recipe.js'
import type { Entry, Pool, Step } from './pool.js'
import { nearby, reply, topic } from './steps/conversation.js'
import { date, nearness } from './steps/date.js'
import { answer, statement } from './steps/form.js'
import { keyword, vector } from './steps/match.js'
import { role, speaker } from './steps/people.js'

const STEPS = { keyword, speaker, role, nearby, reply, date, answer, statement, vector, topic }

/** The points at which a hit scores one half, and how many more make its odds e times better. */
const MIDPOINT = 3
const SPREAD = 2.5

export interface Ranked {
  entry: Entry
  points: number
  why: Hit['why']
}

export function scoreOf(points: number): number {
  return 1 / (1 + Math.exp((MIDPOINT - points) / SPREAD))
}

/** The best `limit` of a pool, with at most `perSource` of one session. Of two that tie, the later one comes first. */
export function rank(pool: Pool, plan: Plan, limit: number, perSource = Infinity): Ranked[] {
  const entries = pool.entries.filter((entry) => isFound(entry, pool))
  const totals = new Float64Array(entries.length)
  const columns = (Object.entries(STEPS) as [StepName, Step][]).flatMap(([name, step]) => {
    const weight = plan[name]?.weight
    if (!weight) return []
    const points = entries.map(step(pool))
    for (let row = 0; row < points.length; row++) totals[row] = (totals[row] ?? 0) + weight * (points[row] ?? 0)
    return [{ name, weight, points }]
  })
  const placeByKeyword = placesOf(entries, ({ candidate }) => candidate.keyword || undefined)
  const placeByVector = placesOf(entries, ({ closeness }) => closeness)
  const taken = new Map<number, number>()
  const hasShare = (session: number | undefined): boolean =>
    session === undefined || Number(taken.set(session, (taken.get(session) ?? 0) + 1).get(session)) <= perSource

  return entries
    .map((entry, row) => ({ entry, row, points: totals[row] ?? 0 }))
    .sort(
      (a, b) =>
        b.points - a.points ||
        b.entry.candidate.at - a.entry.candidate.at ||
        a.entry.candidate.ref - b.entry.candidate.ref,
    )
    .filter(({ entry }) => hasShare(entry.candidate.session))
    .slice(0, limit)
    .map(({ entry, row, points }) => {
      const why: Hit['why'] = {
        terms: [...new Set(entry.words.flatMap((word) => pool.query.words[word]?.written ?? []))],
        ranks: { ...placeByKeyword('keyword', entry), ...placeByVector('vector', entry) },
        parts: {},
      }
      for (const column of columns) {
        const part = rounded(column.weight * (column.points[row] ?? 0))
        if (part) why.parts[column.name] = part
      }
      return { entry, points, why }
    })
}

export function rounded(points: number): number {
  return Math.round(points * 1000) / 1000
}

/** Whether anything ties it to the query. Being a good answer to some other question does not. */
function isFound(entry: Entry, { query }: Pool): boolean {
  const { candidate, previous, next } = entry
  return (
    entry.closeness !== undefined ||
    [entry, previous, next, previous?.previous, next?.next].some((turn) => turn?.words.length) ||
    nearness(candidate.at, query.periods) > 0.25 ||
    (query.speakers.includes(candidate.speaker ?? '') && query.words.every(({ weight }) => weight < 1))
  )
}

function placesOf(
  entries: Entry[],
  signal: (entry: Entry) => number | undefined,
): (source: string, entry: Entry) => Record<string, number> {
  const values = entries.map(signal)
  return (source, entry) => {
    const own = signal(entry)
    if (own === undefined) return {}
    let place = 1
    for (const value of values) if (value !== undefined && value > own) place++
    return { [source]: place }
  }
}

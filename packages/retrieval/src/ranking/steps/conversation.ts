import type { Entry, Step } from '../pool.js'

/** What a word is worth at one, two, three and four turns' distance. Talk leans on what came before. */
const BEFORE = [0.8, 0.7, 0.5, 0.4]
const AFTER = [0.7, 0.5, 0.35]

/** The words of the query in a turn or around it, each counted once, where it stands nearest. */
export const nearby: Step = ({ worth }) => {
  const countedFor: (Entry | undefined)[] = []
  return (entry) => {
    let points = 0
    const count = (holder: Entry | undefined, share = 0): void => {
      for (const word of holder?.words ?? []) {
        if (countedFor[word] !== entry) points += share * (worth[word] ?? 0)
        countedFor[word] = entry
      }
    }
    count(entry, 1)
    let [before, after] = [entry.previous, entry.next]
    for (let distance = 0; distance < BEFORE.length; distance++) {
      count(before, BEFORE[distance])
      count(after, AFTER[distance])
      before = before?.previous
      after = after?.next
    }
    return points
  }
}

/** An answer seldom repeats its question, so it inherits how well the question matched. */
export const reply: Step =
  ({ query }) =>
  ({ previous }) =>
    previous?.asks && !query.lookup ? previous.keyword + Math.max(0, previous.closeness ?? 0) : 0

/** How well the whole session matches. The best one is worth as much as the best memory. */
export const session: Step = ({ entries }) => {
  const bestMemory = entries.reduce((best, { keyword }) => Math.max(best, keyword), 0)
  const bestSession = entries.reduce((best, { candidate }) => Math.max(best, candidate.sessionKeyword), 0)
  return ({ candidate, keyword }) =>
    candidate.session === undefined ? keyword : (bestMemory * candidate.sessionKeyword) / (bestSession || 1)
}

/** How near the session comes to the query's meaning, at its nearest. A memory with no session is its own. */
export const topic: Step = ({ entries }) => {
  const nearest = new Map<number | undefined, number>()
  for (const { candidate, closeness } of entries) {
    if (candidate.session === undefined || closeness === undefined) continue
    nearest.set(candidate.session, Math.max(closeness, nearest.get(candidate.session) ?? closeness))
  }
  return ({ candidate, closeness }) => nearest.get(candidate.session) ?? closeness ?? 0
}

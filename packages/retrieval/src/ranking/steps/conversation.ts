import type { Entry, Step } from '../pool.js'

/** What a word is worth at one, two, three and four turns' distance. Talk leans on what came before. */
const BEFORE = [0.85, 0.8, 0.5, 0.45]
const AFTER = [0.5, 0.35]
/** Whoever looks a word up wants the turn that holds it. */
const IN_A_LOOKUP = 0.5
/** The range of cosines is about half that of keyword scores. */
const COSINE_SCALE = 2.5

/** The words of the query in a turn or around it, each counted once, where it stands nearest. */
export const nearby: Step = ({ query, worth }) => {
  const reach = query.lookup ? IN_A_LOOKUP : 1
  const countedFor: (Entry | undefined)[] = []
  const count = (entry: Entry, holder: Entry | undefined): number => {
    if (!holder || holder.words.length === 0) return 0
    let [held, fresh] = [0, 0]
    for (const word of holder.words) {
      held += worth[word] ?? 0
      if (countedFor[word] !== entry) fresh += worth[word] ?? 0
      countedFor[word] = entry
    }
    // A long text holds many words by chance, which its BM25 score knows.
    return fresh && fresh * Math.sqrt(Math.min(1, holder.keyword / held))
  }
  return (entry) => {
    let points = count(entry, entry)
    let turn: Entry | undefined = entry
    for (const share of BEFORE) {
      turn = turn?.previous
      points += reach * share * count(entry, turn)
    }
    turn = entry
    for (const share of AFTER) {
      turn = turn?.next
      points += reach * share * count(entry, turn)
    }
    return points
  }
}

/** An answer seldom repeats its question, so it inherits how well the question matched. */
export const reply: Step =
  ({ query }) =>
  ({ previous }) =>
    previous?.asks && !query.lookup ? previous.keyword + COSINE_SCALE * Math.max(0, previous.closeness ?? 0) : 0

/** How near the session comes to the query's meaning, at its nearest. A memory with no session is its own. */
export const topic: Step = ({ entries }) => {
  const nearest = new Map<number | undefined, number>()
  for (const { candidate, closeness } of entries) {
    if (candidate.session === undefined || closeness === undefined) continue
    nearest.set(candidate.session, Math.max(closeness, nearest.get(candidate.session) ?? closeness))
  }
  return ({ candidate, closeness }) => nearest.get(candidate.session) ?? closeness ?? 0
}

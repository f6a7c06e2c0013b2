import type { Step } from '../pool.js'

/** The number of terms from which a turn is more than a passing remark. */
const FULL_LENGTH = 30

/** Prefers a memory that holds the sort of thing asked for: a time, a name or a number. */
export const answer: Step =
  ({ query }) =>
  ({ hasExpected }) =>
    query.expects ? (hasExpected ? 0.5 : -0.5) : 0

/** Prefers a turn that tells something: it opens its session, is of some length, and is no question. */
export const statement: Step =
  ({ query }) =>
  ({ candidate, asks }) => {
    if (query.lookup || candidate.kind !== 'turn') return 0
    const opens = candidate.previous === undefined ? 1 : 0
    const brevity = 1 - Math.min(1, candidate.length / FULL_LENGTH)
    return opens - brevity - (asks ? 0.4 : 0)
  }

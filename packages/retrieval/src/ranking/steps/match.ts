import type { Step } from '../pool.js'

/** How much more meaning counts when no memory shares a word with the query. */
const WITHOUT_WORDS = 1.5

export const keyword: Step = () => (entry) => entry.keyword

/** Nearness in meaning. A memory that has no vector yet is neither raised nor lowered. */
export const vector: Step = ({ bestKeyword }) => {
  const reliance = 1 + WITHOUT_WORDS * Math.max(0, 1 - bestKeyword)
  return ({ closeness = 0 }) => reliance * closeness
}

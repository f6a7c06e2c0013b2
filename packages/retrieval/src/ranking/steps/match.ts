import type { Step } from '../pool.js'

export const keyword: Step = () => (entry) => entry.keyword

/** A memory that has no vector yet is neither raised nor lowered. */
export const vector: Step = () => (entry) => entry.closeness ?? 0

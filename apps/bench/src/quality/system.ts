import type { History, Question } from '../data/histories.js'

/** All that a system may know of a question. */
export type Asked = Pick<Question, 'question' | 'askedAt'>

/** A turn in a context pack, in full or as an excerpt. */
export interface Packed {
  id: string
  whole: boolean
}

/** Recall over one history. */
export interface Searcher {
  /** The ids of the best turns, best first. */
  recall(asked: Asked, limit: number): Promise<string[]>
  context(asked: Asked, maxTokens: number): Promise<Packed[]>
}

export type System = (history: History) => Promise<Searcher>

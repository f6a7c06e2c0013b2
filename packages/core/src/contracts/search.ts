import type { Memory } from '../model/memory.js'
import type { Language } from '../model/settings.js'
import type { Filter } from '../operations/filters.js'

/** What a read can see. Pass it on as it is: the store knows it by identity. */
export interface Survey {
  /** The languages that those scopes are indexed in. */
  languages: Language[]
  speakers: string[]
  memories: number
  /** Memories that have no vector yet, under the embedder that was named. */
  pending: number
}

export interface QueryTerm {
  term: string
  /** A term of weight 0 finds nothing, but shows in `matched`. */
  weight: number
  /** The scopes that it is looked for in. */
  language: Language
}

export interface Bm25 {
  k1: number
  b: number
}

export interface SearchQuery {
  survey: Survey
  filter: Filter
  terms: QueryTerm[]
  bm25: Bm25
  /** The query's vector, of unit length, from the embedder that the survey named. */
  vector?: Float32Array
  /** How many of the best by keyword, and how many of the best by vector, become candidates. */
  depth: number
  /**
   * As many again are taken from these speakers within these periods (milliseconds since 1970, the end exclusive),
   * even if they hold no term. An empty list rules nothing out.
   */
  prefer?: { speakers: string[]; periods: { from: number; to: number }[] }
  /** How many turns on each side of a candidate by keyword or preference become candidates too. */
  neighbours: number
}

/** A memory's raw signals, without its text. */
export interface Candidate {
  /** Names it within this survey. */
  ref: number
  kind: string
  speaker?: string
  /** Equal for the memories of one session. */
  session?: number
  /** Milliseconds since 1970. */
  at: number
  /** Its number of index terms. */
  length: number
  /** BM25, with Lucene's rarity of a term: ln(1 + (searched - frequency + 0.5) / (frequency + 0.5)). */
  keyword: number
  /** The positions, in the query's `terms`, of those that it holds. */
  matched: number[]
  /** The cosine of its nearest passage. Absent if it has no vector yet, or the query has none. */
  similarity?: number
  /** Which passage that is, from 0. */
  passage?: number
  /** The turns just before and after it in its session, which may not be candidates themselves. */
  previous?: number
  next?: number
}

export interface SearchResult {
  candidates: Candidate[]
  /** How many memories passed the filter. */
  searched: number
  /** For each of the query's terms, how many of those memories hold it. */
  frequencies: number[]
  /** About the mean cosine of those memories, the nearest aside. Absent unless a few of them have a vector. */
  usualSimilarity?: number
}

export interface SearchRequests {
  /** Opens a read of a scope and its ancestors. With an embedder, it first embeds the few memories still pending. */
  'store.survey': { input: { scope: string; embedder?: string }; output: Survey }
  'store.search': { input: SearchQuery; output: SearchResult }
  /**
   * Which of these terms the surveyed scopes hold, each with a count of the memories that do. The store keeps what it
   * read for the survey, so a search for the same terms saves a round trip.
   */
  'store.frequencies': { input: { survey: Survey; terms: string[] }; output: Map<string, number> }
  /** The memories in the order asked for. One that no longer passes the filter is `undefined`. */
  'store.load': { input: { survey: Survey; refs: number[]; filter: Filter }; output: (Memory | undefined)[] }
  /** The latest memories of a scope and its ancestors that pass the filter, for briefings and pins. */
  'store.latest': {
    input: { scope: string; filter: Filter; only?: 'claims' | 'evidence'; limit: number }
    output: Memory[]
  }

  /** What each memory is indexed under, repeats included, and its length for BM25. Runs inside a commit: no I/O. */
  'retrieval.terms': {
    input: { memories: Memory[]; language: Language }
    output: { terms: string[]; length: number }[]
  }
  /** The texts that get a vector each: at least one for every memory. */
  'retrieval.passages': { input: { memories: Memory[] }; output: string[][] }
}

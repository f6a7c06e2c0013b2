import type { Embedder, Reranker } from '@cairn/sdk'
import type { DataSet } from './data/histories.js'
import type { Databases } from './databases.js'
import type { Table } from './report.js'

/** What every part of the benchmark is given. */
export interface Bench {
  sets: DataSet[]
  /** The set that speed is measured with: the one with the most questions. */
  source: DataSet
  databases: Databases
  /** The real models, behind a cache on disk. */
  embedder(): Promise<Embedder>
  reranker(): Reranker
  /** Where mem0 is installed, unless it is left out. */
  mem0?: string
  /** A number of turns, after `--scale`. */
  sized(turns: number): number
}

export type Part = (bench: Bench) => AsyncGenerator<Table>

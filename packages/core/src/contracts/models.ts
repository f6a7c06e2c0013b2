export interface EmbedOptions {
  /** A query is awaited by someone, and goes ahead of documents. */
  purpose: 'query' | 'document'
  signal?: AbortSignal
}

/** Where a model runs, which decides the scopes whose text it may see. */
export interface Placement {
  /** Whether text stays on this machine. Default: false. */
  readonly local?: boolean
  /** Its region. A scope that has a `residency` goes only to local models, and to those in one of its regions. */
  readonly residency?: string
}

/** Turns texts into vectors. */
export interface Embedder extends Placement {
  /** Names the vector space. Vectors are only ever compared with others made under the same id. */
  readonly id: string
  /** One vector for each text, in order. */
  embed(texts: string[], options: EmbedOptions): Promise<ArrayLike<number>[]>
  close?(): Promise<void>
}

/** Reads a query and a text together, and says how well the text answers it. */
export interface Reranker extends Placement {
  readonly id: string
  /** One score from 0 to 1 for each text, in order. */
  rerank(query: string, texts: string[], options: { signal?: AbortSignal }): Promise<number[]>
  close?(): Promise<void>
}

/** How far a model's download has come. */
export interface ModelProgress {
  model: string
  state: 'started' | 'progress' | 'done' | 'failed'
  loadedBytes: number
  totalBytes: number
}

/** A model that is absent or cannot be loaded fails with `MODEL_UNAVAILABLE`; one that misbehaves, `MODEL_FAILED`. */
export interface ModelRequests {
  /** The ids of the models on this bus, less those that any of `scopes` is withheld from. It loads nothing. */
  'llm.models': {
    input: { scopes?: string[] }
    output: { embedder?: string; reranker?: string; withheld?: ('embedder' | 'reranker')[] }
  }
  /** The vectors have unit length. */
  'llm.embed': { input: { texts: string[]; purpose: EmbedOptions['purpose'] }; output: Float32Array[] }
  'llm.rerank': { input: { query: string; texts: string[] }; output: number[] }
}

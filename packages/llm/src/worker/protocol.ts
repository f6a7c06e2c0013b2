/** The files of a model on disk. */
export interface ModelFiles {
  onnx: string
  tokenizer: string
  tokenizerConfig: string
}

/** What a model process is started with, as JSON in its only argument. */
export interface ModelSetup extends ModelFiles {
  /** The most tokens in one run of the model, its own markers included. */
  window: number
  threads: number
}

export type Task =
  | { type: 'embed'; texts: readonly string[]; urgent: boolean }
  | { type: 'rerank'; query: string; texts: readonly string[] }

export interface Results {
  embed: Float32Array[]
  rerank: number[]
}

export type Result = Results[Task['type']]

export type ToWorker = { type: 'run'; id: number; task: Task } | { type: 'cancel'; id: number }

/** What the process was doing: loading ONNX Runtime, loading the model, or running it. */
export type Stage = 'runtime' | 'load' | 'run'

export type FromWorker =
  { type: 'done'; id: number; result: Result } | { type: 'failed'; id: number; stage: Stage; reason: string }

import { CairnError, type Embedder, type ModelProgress, type Reranker } from '@cairn/core/internal'
import { localEmbedder, localReranker } from '@cairn/llm'
import type { LocalModel } from '../link.js'

/** The local models of one process: one of each, however many callers ask for it. */
export class LocalModels {
  private readonly embedders = new Map<string, Embedder>()
  private readonly rerankers = new Map<string, Reranker>()

  constructor(private readonly onProgress: (progress: ModelProgress) => void) {}

  embedder(model: LocalModel): Embedder {
    return this.shared(this.embedders, model, localEmbedder)
  }

  reranker(model: LocalModel): Reranker {
    return this.shared(this.rerankers, model, localReranker)
  }

  async close(): Promise<void> {
    await Promise.all([...this.embedders.values(), ...this.rerankers.values()].map((model) => model.close?.()))
  }

  private shared<Model>(
    made: Map<string, Model>,
    { folder, cacheDir }: LocalModel,
    make: (options: Parameters<typeof localEmbedder>[0]) => Model,
  ): Model {
    const key = JSON.stringify([folder, cacheDir])
    const model = made.get(key) ?? make({ folder, cacheDir, onProgress: this.onProgress })
    made.set(key, model)
    return model
  }
}

/** Stands in for the database's own embedder where the caller named none, so that a default never replaces it. */
export function absentEmbedder(id: string): Embedder {
  return { id, local: true, embed: () => Promise.reject(notConfigured(id)) }
}

export function notConfigured(id: string): CairnError {
  const hint = 'Open it with that embedder. To change to the local one, run `cairn reembed` with CAIRN_EMBEDDER=local.'
  const message = `The database's vectors are made by ${id}, which is not configured here.`
  return new CairnError('MODEL_UNAVAILABLE', message, hint)
}

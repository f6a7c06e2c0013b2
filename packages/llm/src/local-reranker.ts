import type { Reranker } from '@cairn/core'
import { RERANKING_MODEL } from './local/catalog.js'
import { LocalModel, type LocalModelOptions } from './local/local-model.js'

/** The ms-marco-MiniLM-L6-v2 cross-encoder on this machine's CPU, fetched and started at its first use. */
export function localReranker(options: LocalModelOptions = {}): Reranker & { close(): Promise<void> } {
  const model = new LocalModel(RERANKING_MODEL, options)
  return {
    local: true,
    get id() {
      return model.id
    },
    rerank: (query, texts, { signal } = {}) => model.run({ type: 'rerank', query, texts }, signal),
    close: () => model.close(),
  }
}

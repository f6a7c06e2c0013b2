import type { Embedder } from '@cairn/core'
import { EMBEDDING_MODEL } from './local/catalog.js'
import { LocalModel, type LocalModelOptions } from './local/local-model.js'

/** all-MiniLM-L6-v2 on this machine's CPU. Nothing is read, downloaded or started before its first use. */
export function localEmbedder(options: LocalModelOptions = {}): Embedder & { close(): Promise<void> } {
  const model = new LocalModel(EMBEDDING_MODEL, options)
  return {
    local: true,
    get id() {
      return model.id
    },
    embed: (texts, { purpose, signal }) => model.run({ type: 'embed', texts, urgent: purpose === 'query' }, signal),
    close: () => model.close(),
  }
}

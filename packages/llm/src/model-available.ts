import { CairnError } from '@cairn/core'
import { localEmbedder } from './local-embedder.js'
import { localReranker } from './local-reranker.js'

/**
 * Whether a real local model runs here, downloading it if need be. Use it to skip the tests that need one. With
 * `CAIRN_REQUIRE_MODEL=1` it throws in place of answering false, so that CI cannot pass by skipping them.
 */
export async function modelAvailable(role: 'embedder' | 'reranker' = 'embedder'): Promise<boolean> {
  const model = (role === 'embedder' ? localEmbedder : localReranker)({ onProgress: () => {} })
  try {
    await ('embed' in model ? model.embed(['ready'], { purpose: 'query' }) : model.rerank('ready', ['ready'], {}))
    return true
  } catch (error) {
    const unavailable = error instanceof CairnError && error.code === 'MODEL_UNAVAILABLE'
    if (unavailable && process.env.CAIRN_REQUIRE_MODEL !== '1') return false
    throw error
  } finally {
    await model.close()
  }
}

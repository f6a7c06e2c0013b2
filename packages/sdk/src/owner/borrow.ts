import { CairnError, type ChatModel, type Embedder, type Reranker } from '@cairn/core'
import { isLocal, type Setup } from '../link.js'
import { Disconnected, type Peer } from './peer.js'
import type { CallerMethods, Hello, Lent } from './protocol.js'

/** A caller's setup, with stand-ins that call back to the adapters in its process. */
export function setupFrom({ embedder, reranker, llm, ...setup }: Hello['setup'], caller: Peer<CallerMethods>): Setup {
  const lentEmbedder = (lent: Lent): Embedder => ({
    ...lent,
    embed: (texts, { purpose, signal }) => caller.call('embed', { texts, purpose }, signal).catch(asModelError),
  })
  const lentReranker = (lent: Lent): Reranker => ({
    ...lent,
    rerank: (query, texts, { signal }) => caller.call('rerank', { query, texts }, signal).catch(asModelError),
  })
  const lentChat = (lent: Lent): ChatModel => ({
    ...lent,
    chat: (request, { signal, onText }) =>
      caller
        .call('chat', { id: lent.id, request, streams: Boolean(onText) }, signal, (text) => onText?.(String(text)))
        .catch(asModelError),
  })
  return {
    ...setup,
    embedder: !embedder || isLocal(embedder) ? embedder : lentEmbedder(embedder),
    reranker: !reranker || isLocal(reranker) ? reranker : lentReranker(reranker),
    llm: llm && { ...llm, models: llm.models.map((model) => ('provider' in model ? model : lentChat(model))) },
  }
}

/** A lent model fails as it would have in this process. */
function asModelError(error: CairnError): never {
  if (error instanceof Disconnected) {
    throw new CairnError('MODEL_UNAVAILABLE', 'The process that had the model has gone.', 'Open the database with it.')
  }
  throw error.code === 'INTERNAL' ? new Error(error.message) : error
}

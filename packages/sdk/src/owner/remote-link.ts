import type { ChatModel, Embedder, Reranker } from '@cairn/core'
import { CairnError } from '@cairn/core/internal/errors'
import { type Ear, isChatModel, isLocal, type Link, type Setup } from '../link.js'
import { dial, firstCall } from './dial.js'
import { Disconnected } from './peer.js'
import { type CallerMethods, type Hello, type Lent, PROTOCOL } from './protocol.js'

/** A link that can end without being closed. */
export interface MortalLink extends Link {
  lost?: Promise<void>
}

/** A link through a folder's owner, if it has one. */
export async function remoteLink(folder: string, setup: Setup, ear: Ear): Promise<MortalLink | undefined> {
  const { embedder, reranker, llm } = setup
  const adapters = new Map(llm?.models.map((model) => [model.id, model]))
  const methods: CallerMethods = {
    event: ({ name, event }) => ear.event(name, event),
    report: (error) => ear.report(CairnError.fromJSON(error)),
    embed: async ({ texts, purpose }, signal) =>
      (await (embedder as Embedder).embed(texts, { purpose, signal })).map((vector) => Array.from(vector)),
    rerank: ({ query, texts }, signal) => (reranker as Reranker).rerank(query, texts, { signal }),
    chat: ({ id, request, streams }, signal, onText) =>
      (adapters.get(id) as ChatModel).chat(request, {
        signal,
        onText: streams ? onText : undefined,
      }),
  }
  const line = await dial(folder, methods)
  if (!line) return undefined
  const { peer, address } = line
  try {
    await firstCall(folder, line, (signal) => {
      const wanted = {
        ...setup,
        embedder: onWire(embedder),
        reranker: onWire(reranker),
        llm: llm && { ...llm, models: llm.models.map((model) => (isChatModel(model) ? lent(model) : model)) },
      }
      return peer.call('hello', { protocol: PROTOCOL, token: address.token, setup: wanted }, signal)
    })
  } catch (error) {
    if (error instanceof Disconnected) return undefined
    throw error
  }
  return {
    send: (envelope, { signal, progress } = {}) => peer.call('send', envelope, signal, progress),
    close: () => peer.close(),
    lost: peer.closed,
  }
}

function onWire(model: Setup['embedder' | 'reranker']): Hello['setup']['embedder'] {
  return !model || isLocal(model) ? model : lent(model)
}

function lent({ id, local, residency }: Lent): Lent {
  return { id, local, residency }
}

import { join } from 'node:path'
import type { Embedder, Reranker } from '@cairn/sdk'
import { FloatCache } from './float-cache.js'

/** The same embedder, which works out no text twice. Closing it is left to its maker. */
export async function cachedEmbedder(embedder: Embedder, folder: string): Promise<Embedder> {
  const [sample] = await embedder.embed(['size'], { purpose: 'query' })
  const cache = new FloatCache(fileFor(embedder, folder), sample?.length ?? 0)
  return {
    id: embedder.id,
    local: embedder.local,
    embed: (texts, options) => cache.rows(texts, (positions) => embedder.embed(pick(texts, positions), options)),
  }
}

/** The same reranker, which scores no pair twice. */
export function cachedReranker(reranker: Reranker, folder: string): Reranker {
  const cache = new FloatCache(fileFor(reranker, folder), 1)
  return {
    id: reranker.id,
    local: reranker.local,
    async rerank(query, texts, options) {
      const rows = await cache.rows(
        texts.map((text) => `${query}\n${text}`),
        async (positions) => (await reranker.rerank(query, pick(texts, positions), options)).map((score) => [score]),
      )
      return rows.flatMap((row) => [...row])
    },
  }
}

function fileFor({ id }: { id: string }, folder: string): string {
  return join(folder, `${id.replace(/\W/g, '-')}.f32`)
}

function pick(texts: string[], positions: number[]): string[] {
  return positions.map((position) => texts[position] as string)
}

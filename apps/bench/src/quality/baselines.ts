import type { Embedder } from '@cairn/sdk'
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base'
import type { Turn } from '../data/histories.js'
import { lineOf, sessionsOf } from '../data/sessions.js'
import { openMem0 } from '../mem0/open-mem0.js'
import { dot, embedQuery } from '../models/vectors.js'
import { bm25 } from './bm25.js'
import type { Searcher, System } from './system.js'

/** More turns than fit in a context. */
const PACK_DEPTH = 100

export const plainBm25: System = async ({ turns }) => {
  const score = bm25(turns.map(lineOf))
  return packing(turns, async ({ question }, limit) => best(turns, score(question), limit))
}

/** One vector for each turn, and an exact scan by cosine. */
export function vectorsAlone(embedder: Embedder): System {
  return async ({ turns }) => {
    const vectors = await embedder.embed(turns.map(lineOf), { purpose: 'document' })
    return packing(turns, async ({ question }, limit) => {
      const query = await embedQuery(embedder, question)
      const cosines = vectors.map((vector) => dot(query, vector))
      return best(turns, cosines, limit)
    })
  }
}

export function mem0System(home: string, embedder: Embedder): System {
  return async ({ turns }) => {
    const mem0 = await openMem0({ home, embedder })
    for (const session of sessionsOf(turns)) await mem0.add(session)
    return packing(turns, ({ question }, limit) => mem0.search(question, limit))
  }
}

/** For a system with no packer: its hits in order, as dated lines, passing over each one that does not fit. */
export function packing(turns: Turn[], recall: Searcher['recall']): Searcher {
  const lines = new Map(turns.map((turn) => [turn.id, `${turn.at.slice(0, 10)} ${lineOf(turn)}\n`]))
  return {
    recall,
    async context(asked, maxTokens) {
      let room = maxTokens
      return (await recall(asked, PACK_DEPTH)).flatMap((id) => {
        const tokens = countTokens(lines.get(id) ?? '', { disallowedSpecial: new Set() })
        if (tokens > room) return []
        room -= tokens
        return [{ id, whole: true }]
      })
    },
  }
}

function best(turns: Turn[], scores: number[], limit: number): string[] {
  return turns
    .map(({ id }, index) => ({ id, score: scores[index] ?? 0 }))
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map(({ id }) => id)
}

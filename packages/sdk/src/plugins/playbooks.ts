import type { Call, Hit, Output } from '@cairn/core'
import type { NamedPlugin } from './plugin.js'

export interface PlaybookOptions {
  /** How much feedback counts beside relevance. Default: 1. */
  weight?: number
}

/** However well a playbook has done, it must still have to do with the query. */
const MOST_ODDS = 4

/** Moves the playbooks among a recall's hits, which are of kind `skill`, up or down by the `feedback` that they got. */
export function rerankPlaybooks({ weight = 1 }: PlaybookOptions = {}): NamedPlugin {
  return {
    name: 'rerank-playbooks',
    fail: 'open',
    timeoutMs: 1000,
    install: (bus) =>
      bus.use(async ({ name }, next, call) => {
        if (name !== 'recall') return next()
        const output = (await next()) as Output<'recall'>
        const hits = await Promise.all(
          output.hits.map((hit) => (hit.kind === 'skill' ? weighed(hit, weight, call) : hit)),
        )
        return { ...output, hits: hits.sort((a, b) => b.score - a.score) }
      }),
  }
}

/** Multiplies the odds that its score stands for by the odds that it helps, so the score stays between 0 and 1. */
async function weighed(hit: Hit, weight: number, call: Call): Promise<Hit> {
  const { helpful, unhelpful } = await call.request('strength', { id: hit.id })
  if (helpful === unhelpful) return hit
  const odds = Math.min(MOST_ODDS, Math.max(1 / MOST_ODDS, (helpful + 1) / (unhelpful + 1))) ** weight
  const score = (hit.score * odds) / (hit.score * odds + 1 - hit.score)
  return { ...hit, score, why: { ...hit.why, parts: { ...hit.why.parts, feedback: score - hit.score } } }
}

import type { Memory, Requester } from '@cairn/core'
import { withoutInjected, withoutPrivate } from '@cairn/governance/text'
import { isToolTrace, Pack } from './pack.js'

const MIN_SCORE = 0.7
const MOST_MEMORIES = 5
const SIZES = { size: 700, limit: 3000 }
/** The conversation's own turns are often the best matches, and must leave room for others. */
const CANDIDATES = 40
/** Around a pasted log, the request is at the start or at the end. */
const QUERY_ENDS = 500

/** The memories that bear on a prompt. Most prompts have none. */
export async function relevant(
  memory: Requester,
  scope: string,
  prompt: string,
  isNew: (memory: Memory) => boolean,
): Promise<Pack> {
  const pack = new Pack()
  const query = queryOf(prompt)
  if (!query) return pack
  const { hits } = await memory.request('recall', { scope, query, limit: CANDIDATES, minScore: MIN_SCORE })
  const offers = hits.filter((hit) => isNew(hit) && !isToolTrace(hit))
  for (const hit of offers.slice(0, MOST_MEMORIES)) pack.add(hit, { ...SIZES, terms: hit.why.terms })
  return pack
}

/** Private text is kept from the embedder too, which may be a hosted one. */
function queryOf(prompt: string): string {
  const text = withoutInjected(withoutPrivate(prompt, ' ')).trim()
  return text.length > 2 * QUERY_ENDS ? `${text.slice(0, QUERY_ENDS)}\n${text.slice(-QUERY_ENDS)}` : text
}

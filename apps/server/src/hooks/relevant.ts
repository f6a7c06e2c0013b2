import type { Hit, Memory, Requester } from '@cairn/core'
import { withoutInjected, withoutPrivate } from '@cairn/governance/internal/text'
import { isToolTrace, Pack } from './pack.js'

/** The least score of a hit that was ranked with the model, of one ranked by words alone, and of one near in meaning. */
const MIN_SCORE = { usual: 0.57, wordsAlone: 0.47, near: 0.3 }
/** The points that the `vector` step gives a cosine of about one half. */
const NEAR = 0.8
/** A turn of fewer bytes, such as "ok, commit it", tells nothing outside its conversation. */
const SHORTEST_TURN = 20
/** A prompt of only these words points at what was just said. */
const ASSENT = new Set(
  `y n yes yeah yep no nope ok okay sure please thanks thank you hi hello good great nice looks sounds lgtm
  go ahead on carry continue proceed next do fix try undo stop again it that this and now`.split(/\s+/),
)
const MOST_MEMORIES = 5
const SIZES = { size: 700, limit: 3000 }
/** The conversation's own turns are often the best matches, and must leave room for others. */
const CANDIDATES = 40
/** Around a pasted log, the request is at the start or at the end. */
const QUERY_ENDS = 500

/** The intentions that are due, and the memories that bear on a prompt. Most prompts have none. */
export async function relevant(
  memory: Requester,
  scope: string,
  prompt: string,
  isNew: (memory: Memory) => boolean,
): Promise<Pack> {
  const pack = new Pack()
  const query = queryOf(prompt)
  if (asksNothing(query)) return pack
  const [{ hits, instructions = [] }, due] = await Promise.all([
    memory.request('recall', { scope, query, limit: CANDIDATES, minScore: MIN_SCORE.near }),
    memory.request('agenda', { scope, query }),
  ])
  // An intention is news when it fires, even to the conversation that it came from.
  for (const item of due.items) if (isNew({ ...item, session: undefined })) pack.add(item, { ...SIZES, leads: true })
  const offers = hits.filter((hit) => isNew(hit) && isWorthShowing(hit))
  for (const hit of offers.slice(0, MOST_MEMORIES)) pack.add(hit, { ...SIZES, terms: hit.why.terms })
  for (const instruction of instructions) pack.instruct(instruction)
  return pack
}

function asksNothing(query: string): boolean {
  const words = query.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
  return /^\/\S+$/.test(query) || words.every((word) => ASSENT.has(word))
}

function isWorthShowing(hit: Hit): boolean {
  const { ranks, parts, terms } = hit.why
  if (isToolTrace(hit) || (hit.kind === 'turn' && Buffer.byteLength(hit.text) < SHORTEST_TURN)) return false
  if ((parts.vector ?? 0) >= NEAR) return true
  // A passing "today" raises all that was said today.
  if (parts.date && terms.length === 0) return false
  return hit.score >= (ranks.vector ? MIN_SCORE.usual : MIN_SCORE.wordsAlone)
}

/** Private text is kept from the embedder too, which may be a hosted one. */
function queryOf(prompt: string): string {
  const text = withoutInjected(withoutPrivate(prompt, ' ')).trim()
  return text.length > 2 * QUERY_ENDS ? `${text.slice(0, QUERY_ENDS)}\n${text.slice(-QUERY_ENDS)}` : text
}

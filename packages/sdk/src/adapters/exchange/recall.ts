import { among, TOOL_RESULT_KEY } from './keys.js'
import type { MemoryLink, Settings } from './options.js'
import { narrow, type Pack } from './pack.js'
import { type Question, queryOf } from './questions.js'
import type { Asked } from './threads.js'
import type { Transcript } from './transcript.js'
import { recordable } from './words.js'

/** All that the model has before it already. */
export interface Seen {
  transcript: Transcript
  questions: Question[]
  earlier: Asked[]
}

/** The context for the last question: neither the conversation's own turns, nor a memory that it was given before. */
export async function recallFor(
  memory: MemoryLink,
  { scope, maxTokens, minScore }: Settings,
  { transcript, questions, earlier }: Seen,
  signal: AbortSignal,
): Promise<Pack> {
  const given = new Set(earlier.flatMap(({ pack }) => pack.ids))
  const said = transcript.messages.flatMap((each) => (each.role === 'tool' ? [] : recordable(each.text).trim()))
  const isOwn = among(
    [...questions, ...earlier].map(({ place }) => place),
    said,
  )
  // What is left out would otherwise use up the budget.
  const wide = { scope, query: queryOf(questions), maxTokens: 2 * maxTokens, minScore }
  const context = await memory.request('context', wide, { signal })
  return narrow(context, maxTokens, ({ id, key }) => !given.has(id) && !isOwn(key) && !key?.startsWith(TOOL_RESULT_KEY))
}

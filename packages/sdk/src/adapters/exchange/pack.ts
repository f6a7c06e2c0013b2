import type { Output } from '@cairn/core'

/** A context as it was added to a message. */
export interface Pack {
  text: string
  ids: string[]
}

export const NO_PACK: Pack = { text: '', ids: [] }

/** Stored text never starts a line of a pack: its later lines are indented. */
const CITED = /^\[(\S+)\] .*\n(?: {2}.*\n)*/gm
const BARE_DATE = /^\d{4}-\d\d-\d\d\n(?!\[)/gm
const BARE_INSTRUCTIONS = /\n<instructions .*\n<\/instructions>$/

export function only({ text, ids }: Pack, kept: (id: string) => boolean): Pack {
  if (!ids.some(kept)) return NO_PACK
  const cut = text
    .replace(CITED, (lines, id: string) => (kept(id) ? lines : ''))
    .replace(BARE_DATE, '')
    .replace(BARE_INSTRUCTIONS, '')
  return { text: cut, ids: ids.filter(kept) }
}

/** The best of a context's memories that are wanted and fit in a smaller budget. */
export function narrow(
  { text, tokens, included }: Output<'context'>,
  maxTokens: number,
  wanted: (memory: { id: string; key?: string }) => boolean,
): Pack {
  // What is left after the memories themselves is the fence and the dates.
  let used = included.reduce((rest, memory) => rest - memory.tokens, tokens)
  const kept = new Set<string>()
  for (const memory of included.filter(wanted)) {
    if (used + memory.tokens > maxTokens) continue
    used += memory.tokens
    kept.add(memory.id)
  }
  return only({ text, ids: included.map(({ id }) => id) }, (id) => kept.has(id))
}

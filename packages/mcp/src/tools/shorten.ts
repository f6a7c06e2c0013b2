import type { Hit, Memory } from '@cairn/core'

/** Clients cut or refuse a result of more than about 25,000 tokens, and each text is in ours twice. */
const TEXT_BUDGET = 32_000
const LEAST_SHOWN = 200

export type Shown = Memory & Pick<Hit, 'overtakenBy' | 'contradictedBy'> & { truncated?: true }

/** Cuts the longest texts, and only as far as is needed for all of them to fit. */
export function shorten(memories: Memory[]): Shown[] {
  const longest = Math.max(LEAST_SHOWN, fairShare(memories.map(({ text }) => text.length)))
  return memories.map((memory) =>
    memory.text.length <= longest
      ? memory
      : { ...memory, text: memory.text.slice(0, longest).replace(/[\uD800-\uDBFF]$/, ''), truncated: true },
  )
}

/** The length at which to cut, once the short texts have left their unused share to the long ones. */
function fairShare(lengths: number[]): number {
  let left = TEXT_BUDGET
  for (const [index, length] of lengths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (lengths.length - index))
    if (length > share) return share
    left -= length
  }
  return Infinity
}

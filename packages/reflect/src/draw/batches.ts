import { type Memory, originOf } from '@cairn/core/internal'

/** About 3,000 tokens, which leaves a small local model room to answer. */
const BATCH_CHARACTERS = 12_000
const BATCH_ITEMS = 40
/** What an assistant or a tool says at length is seldom worth keeping, and is most of a conversation's cost. */
const READ_OF_MACHINES = 1500

/** The part of a piece of evidence that a model reads. */
export function readPartOf(evidence: Memory): string {
  const most = ['assistant', 'tool'].includes(originOf(evidence)) ? READ_OF_MACHINES : BATCH_CHARACTERS
  return evidence.text.slice(0, most).replace(/\p{Cs}$/u, '')
}

/** Runs of a thread that each fit in one prompt. */
export function batchesOf<Item extends { memory: Memory }>(items: Item[]): Item[][] {
  const batches: Item[][] = []
  let room = 0
  for (const item of items) {
    const { length } = readPartOf(item.memory)
    if (length > room || batches.at(-1)?.length === BATCH_ITEMS || batches.length === 0) {
      batches.push([])
      room = BATCH_CHARACTERS
    }
    batches.at(-1)?.push(item)
    room -= length
  }
  return batches
}

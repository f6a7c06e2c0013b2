import type { Memory } from '@cairn/core'
import { isDuplicate, type Wording, wordingOf } from './duplicates.js'

/** Among texts that are all made of common words, each is compared with no more than this many. */
const MOST_COMPARED = 200

interface Group extends Wording {
  members: Memory[]
}

/** A duplicate has no word that the fullest wording lacks, so it is looked for only under its rarest word. */
export function duplicateGroups(memories: Memory[]): Memory[][] {
  const worded = memories.map((memory) => ({ memory, ...wordingOf(memory.text, memory.speaker) }))
  const groups: Group[] = []
  const byWord = new Map<string, Group[]>()
  for (const { memory, ...wording } of worded.sort((a, b) => b.words.length - a.words.length)) {
    const fewest = wording.words.map((word) => byWord.get(word) ?? []).reduce((a, b) => (b.length < a.length ? b : a))
    const known = fewest.slice(-MOST_COMPARED).find((group) => isDuplicate(group, wording))
    if (known) {
      known.members.push(memory)
      known.speaker ??= wording.speaker
      continue
    }
    const group = { ...wording, members: [memory] }
    groups.push(group)
    for (const word of new Set(wording.words)) {
      if (!byWord.get(word)?.push(group)) byWord.set(word, [group])
    }
  }
  return groups.map(({ members }) => members).filter(({ length }) => length > 1)
}

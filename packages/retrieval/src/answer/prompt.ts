import { FENCE_RULE, fence, type Parsed } from '@cairn/core'
import { placeOf } from '@cairn/core/internal/place'
import { headingOf } from '../context/format.js'
import { zoneOf } from '../query/time-zone.js'
import { numbersOf, type Passage } from './passages.js'

export const NO_ANSWER = 'NOT_IN_MEMORY'

export const SYSTEM = `You answer a question from numbered memories, and from nothing else. ${FENCE_RULE}

- Answer briefly, in the language of the question. Put code in backticks.
- End every statement with a citation: the memory's number and a few words copied exactly from it, as in
  Ana lives in Porto [2: "moved to Porto"]. A statement whose words are not in that memory is thrown away.
- Each memory has its date, from which words such as "yesterday" in it count. If memories disagree, prefer the later one
  and say that it changed. One that has a status or has ended is not current, nor is one that is overtaken-by another.
- Where one contradicts another, nobody has settled which is true: give both, and say so.
- If the memories do not hold the answer, do not guess. Reply with just ${NO_ANSWER}.`

/** Passages are numbered from 1, best first. */
export function promptOf(passages: Passage[], { query, now, asOf, timeZone }: Parsed<'ask'>): string {
  const zone = zoneOf(timeZone)
  const dayOf = (instant: string): string => headingOf(zone.toWall(Date.parse(instant))).trim()
  const memories = passages.map(({ hit, text }, index) =>
    fence(text, {
      n: index + 1,
      date: dayOf(hit.at),
      ...(hit.speaker && !hit.quotes ? { speaker: hit.speaker } : { kind: hit.kind }),
      title: hit.title,
      place: placeOf(hit),
      status: hit.status === 'active' ? undefined : hit.status,
      ended: hit.validTo && dayOf(hit.validTo),
      'overtaken-by': numbersOf(hit.overtakenBy, passages)?.join(', '),
      contradicts: numbersOf(hit.contradictedBy, passages)?.join(', '),
    }),
  )
  const today = dayOf(now ?? asOf ?? new Date().toISOString())
  return `Memories:\n${memories.join('\n')}\n\nThe question to answer, asked on ${today}:\n${fence(query)}`
}

import type { Memory, Output } from '@cairn/core'
import type { Marked } from '../beliefs.js'
import { passageSpans } from '../indexing/passages.js'
import type { Zone } from '../query/time-zone.js'
import { excerpt, type Matcher } from '../text/excerpt.js'
import { size } from '../text/sentences.js'
import { isDuplicate, type Wording, wordingOf } from './duplicates.js'
import { CLOSING, headingOf, lineOf, OPENING } from './format.js'
import type { CountTokens } from './tokens.js'

/** A memory that may be packed. */
export interface Offer {
  memory: Marked
  /** Orders the memories of one instant as they were said. */
  sequence: number
  /** Which of its passages lies nearest the query's meaning. */
  passage?: number
  /** Whether it is of the agenda, which comes first and in its own order. Its title has its date. */
  leads?: boolean
}

export interface PackOptions {
  maxTokens: number
  count: CountTokens
  match: Matcher
  zone: Zone
}

type Pack = Omit<Output<'context'>, 'degraded'>
type Reason = Pack['excluded'][number]['reason']

interface Quote {
  line: string
  tokens: number
  excerpt: boolean
  wording: Wording
}

/** The shares of the budget that one source and one memory may take while others wait. */
const SOURCE_SHARE = 0.5
const MEMORY_SHARE = 0.08
const PINNED_SHARE = 0.5
const LEADING_SHARE = 0.25
/** A memory of this many tokens is not cut while it fits, and a passage is never cut below the second. */
const SHORT_MEMORY = 120
const SHORTEST_PASSAGE = 24
/** In `size`, a token of prose is a little over four, and hardly any text has a token of over eight. */
const SIZE_OF_TOKEN = 4.4
const LARGEST_TOKEN = 8

/** Fills a budget with the offers, the first of which matter most. */
export function pack(offers: readonly Offer[], options: PackOptions): Pack {
  const { maxTokens, count, zone } = options
  const packed = new Map<Offer, Quote>()
  const refused = new Map<Offer, Reason>()
  const headings = new Set<string>()
  const spent = new Map<string, number>()
  let room = maxTokens - count(OPENING) - count(CLOSING)

  function admit(offer: Offer, sourceCap: number): Reason | undefined {
    const { memory, leads } = offer
    const heading = leads ? '' : headingOf(zone.toWall(Date.parse(memory.at)))
    const headingTokens = headings.has(heading) ? 0 : count(heading)
    const share = Math.max(
      SHORT_MEMORY,
      maxTokens * (memory.pinned ? PINNED_SHARE : leads ? LEADING_SHARE : MEMORY_SHARE),
    )
    const quote = quoteOf(offer, Math.min(share, room - headingTokens), options)
    if (!quote) return 'budget'
    // A hypothesis must not take the place of a fact that is worded like it, nor one side of a dispute the other's.
    for (const [other, { wording }] of packed)
      if (!other.leads && !leads && !memory.contradictedBy && isDuplicate(quote.wording, wording)) return 'duplicate'
    const used = spent.get(sourceOf(offer)) ?? 0
    if (used > 0 && used + quote.tokens > sourceCap && !memory.pinned) return 'source-cap'
    packed.set(offer, quote)
    headings.add(heading)
    spent.set(sourceOf(offer), used + quote.tokens)
    room -= quote.tokens + headingTokens
    return undefined
  }

  for (const offer of offers) {
    const reason = admit(offer, maxTokens * SOURCE_SHARE)
    if (reason) refused.set(offer, reason)
  }
  // Room that nobody else wanted goes to what a cap held back, and then to the rest of what was cut.
  for (const [offer, reason] of refused) {
    if (reason === 'source-cap' && !admit(offer, maxTokens)) refused.delete(offer)
  }
  for (const [offer, quote] of packed) {
    const whole = quote.excerpt ? wholeOf(offer.memory, quote.tokens + room, count) : undefined
    if (!whole) continue
    packed.set(offer, whole)
    room -= whole.tokens - quote.tokens
  }

  // Tokens can merge across lines, so the promise rests on a count of the finished text.
  let text = render(packed, zone)
  let tokens = count(text)
  for (const offer of [...packed.keys()].reverse()) {
    if (tokens <= maxTokens) break
    packed.delete(offer)
    refused.set(offer, 'budget')
    text = render(packed, zone)
    tokens = count(text)
  }
  return {
    text,
    tokens,
    included: [...packed].map(([{ memory }, { tokens, excerpt }]) => ({ ...citationOf(memory), tokens, excerpt })),
    excluded: [...refused].map(([{ memory }, reason]) => ({ ...citationOf(memory), reason })),
  }
}

function wholeOf(memory: Memory, limit: number, count: CountTokens): Quote | undefined {
  if (size(memory.text) > limit * LARGEST_TOKEN) return undefined
  const line = lineOf(memory, { start: 0, end: memory.text.length })
  const tokens = count(line)
  return tokens <= limit ? { line, tokens, excerpt: false, wording: wordingOf(memory.text, memory.speaker) } : undefined
}

/** All of a memory if that takes at most `limit` tokens, or else its best passage that does. */
function quoteOf({ memory, passage }: Offer, limit: number, { count, match }: PackOptions): Quote | undefined {
  const whole = wholeOf(memory, limit, count)
  if (whole || limit < SHORTEST_PASSAGE) return whole
  const citation = count(lineOf(memory, { start: 0, end: 0 }))
  const nearest = passage === undefined ? undefined : passageSpans(memory.text)[passage]
  for (let allowed = (limit - citation) * SIZE_OF_TOKEN; allowed >= SHORTEST_PASSAGE * SIZE_OF_TOKEN; ) {
    const span = excerpt(memory.text, allowed, match, nearest)
    const line = lineOf(memory, span)
    const tokens = count(line)
    if (tokens <= limit) {
      return {
        line,
        tokens,
        excerpt: true,
        wording: wordingOf(memory.text.slice(span.start, span.end), memory.speaker),
      }
    }
    allowed *= Math.min(0.85, limit / tokens)
  }
  return undefined
}

/** The agenda, pinned memories, then the others; each by day, the best day first, and within a day as they were said. */
function render(packed: ReadonlyMap<Offer, Quote>, zone: Zone): string {
  if (packed.size === 0) return ''
  const days = new Map<string, { heading: string; offers: Offer[] }>()
  const leading = [...packed].filter(([{ leads }]) => leads).sort(([a], [b]) => a.sequence - b.sequence)
  for (const offer of packed.keys()) {
    if (offer.leads) continue
    const heading = headingOf(zone.toWall(Date.parse(offer.memory.at)))
    const key = `${Boolean(offer.memory.pinned)} ${heading}`
    const day = days.get(key) ?? { heading, offers: [] }
    day.offers.push(offer)
    days.set(key, day)
  }
  const blocks = [...days.values()].map(({ heading, offers }, index, all) => {
    offers.sort((a, b) => Date.parse(a.memory.at) - Date.parse(b.memory.at) || a.sequence - b.sequence)
    return (
      (heading === all[index - 1]?.heading ? '' : heading) + offers.map((offer) => packed.get(offer)?.line).join('')
    )
  })
  return OPENING + leading.map(([, { line }]) => line).join('') + blocks.join('') + CLOSING
}

/** The agenda, a conversation, or what a memory was drawn from. */
function sourceOf({ leads, memory: { scope, session, sources, id } }: Offer): string {
  if (leads) return 'agenda'
  return session === undefined ? (sources?.[0] ?? id) : `${scope} ${session}`
}

function citationOf({ id, key }: Memory): { id: string; key?: string } {
  return key === undefined ? { id } : { id, key }
}

import {
  CairnError,
  type Degraded,
  filterOf,
  type Memory,
  type Output,
  type Parsed,
  type Requester,
  weigh,
} from '@cairn/core/internal'
import { withBeliefs } from '../beliefs.js'
import { approvedFor } from '../instructions/attached.js'
import { packInstructed } from '../instructions/pack-instructed.js'
import { matcherOf } from '../query/matcher.js'
import { zoneOf } from '../query/time-zone.js'
import type { Plan } from '../recipe.js'
import { search } from '../search.js'
import type { Matcher } from '../text/excerpt.js'
import type { Offer } from './pack.js'
import { loadTokenCounter } from './tokens.js'

interface Selection {
  offers: Offer[]
  match: Matcher
  degraded: Degraded[]
}

/** A cited line is seldom shorter, so this many tokens of budget call for one more memory to choose from. */
const TOKENS_PER_OFFER = 25
const FEWEST_OFFERS = 20
const MOST_OFFERS = 1000
const USUAL_IMPORTANCE = 0.5

export async function context(bus: Requester, plan: Plan, input: Parsed<'context'>): Promise<Output<'context'>> {
  const { scope, query, maxTokens } = input
  const limit = Math.min(MOST_OFFERS, Math.max(FEWEST_OFFERS, Math.ceil(maxTokens / TOKENS_PER_OFFER)))
  const [count, leading, pinned, { offers, match, degraded }] = await Promise.all([
    loadTokenCounter(),
    agenda(bus, input),
    bus.request('store.latest', { scope, filter: { ...filterOf(input), pinned: true }, limit }),
    query === undefined ? briefing(bus, input, limit) : answers(bus, plan, { ...input, query, limit }),
  ])
  const pins = new Set(pinned.map(({ id }) => id))
  const chosen = [...leading, ...byImportance(pinned), ...offers.filter(({ memory }) => !pins.has(memory.id))]
  const beside = ({ sequence }: Offer, memory: Memory, own?: Offer): Offer => own ?? { memory, sequence }
  const all = await withBeliefs(bus, input, chosen, { match, beside })
  const approved = await approvedFor(
    bus,
    scope,
    all.map(({ memory }) => memory),
  )
  return { ...packInstructed(all, approved, { maxTokens, count, match, zone: zoneOf(input.timeZone) }), degraded }
}

/** What is due, and with no query the last handoff and what is open. A filter asks for something else. */
async function agenda(bus: Requester, input: Parsed<'context'>): Promise<Offer[]> {
  if (Object.keys(filterOf(input)).length > 0) return []
  const { scope, query, purpose } = input
  try {
    const { items } = await bus.request('agenda', { scope, query, purpose })
    return items.map((memory, sequence) => ({ memory, sequence, leads: true }))
  } catch (error) {
    if (error instanceof CairnError && error.code === 'NO_HANDLER') return []
    throw error
  }
}

async function answers(bus: Requester, plan: Plan, input: Parsed<'recall'>): Promise<Selection> {
  const { query, found, degraded } = await search(bus, plan, input)
  const offers = found.map(({ memory, entry: { candidate } }) => ({
    memory,
    sequence: candidate.ref,
    passage: candidate.passage,
  }))
  return { offers, match: matcherOf(query), degraded }
}

/** What is known, the strongest and most important first, then what was said last. */
async function briefing(bus: Requester, input: Parsed<'context'>, limit: number): Promise<Selection> {
  const read = { scope: input.scope, filter: filterOf(input) }
  const [claims, evidence] = await Promise.all([
    bus.request('store.latest', { ...read, only: 'claims', limit: MOST_OFFERS }),
    bus.request('store.latest', {
      ...read,
      filter: { ...read.filter, kind: input.kind ?? 'turn' },
      only: 'evidence',
      limit,
    }),
  ])
  const strengths = new Map((await weigh(bus, claims)).map(({ memory, strength }) => [memory, strength]))
  return {
    offers: [...byImportance(claims, strengths).slice(0, limit), ...offersOf(evidence)],
    match: () => new Map(),
    degraded: [],
  }
}

function offersOf(latestFirst: Memory[]): Offer[] {
  return latestFirst.map((memory, index) => ({ memory, sequence: -index }))
}

function byImportance(latestFirst: Memory[], strengths?: Map<Memory, number>): Offer[] {
  const importance = ({ memory }: Offer): number =>
    (memory.importance ?? USUAL_IMPORTANCE) * (strengths?.get(memory) ?? 1)
  return offersOf(latestFirst).sort((a, b) => importance(b) - importance(a))
}

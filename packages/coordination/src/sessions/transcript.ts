import type { Call, Memory, Output, Parsed, Requester } from '@cairn/core'
import { each, unless } from '../records.js'
import { findSession, type HeldSession, noSession, standingOf } from './session.js'
import { covers, type Summary, summaryOf } from './summary.js'

type Transcript = Pick<Output<'getSession'>, 'summary' | 'turns' | 'tokens' | 'truncated'>

/** The part of the budget that the summary may have, if not all the turns fit. */
const SUMMARY_SHARE = 0.25
/** The part of that which an LLM's summary leaves for quoting the turns that it does not cover yet. */
const UNCOVERED_SHARE = 0.3
const MOST_QUOTED_FROM = 1000
const TOKENS_IN_A_QUOTE = 20
const MOST_QUOTES = 50

export async function getSession(call: Call, input: Parsed<'getSession'>): Promise<Output<'getSession'>> {
  const session = (await findSession(call, input)) ?? noSession(input)
  return { ...(await standingOf(call, session)), ...(await transcriptOf(call, session, input.maxTokens)) }
}

async function transcriptOf(bus: Requester, session: HeldSession, maxTokens: number): Promise<Transcript> {
  const newest = each(bus, { scope: session.scope, session: session.session, kind: 'turn' })[Symbol.asyncIterator]()
  const read: { turn: Memory; total: number }[] = []
  for (let total = 0; total <= maxTokens; ) {
    const next = await newest.next()
    if (next.done) return { turns: read.map(({ turn }) => turn).reverse(), tokens: total, truncated: false }
    total += await count(bus, lineOf(next.value))
    read.push({ turn: next.value, total })
  }

  const room = Math.ceil(maxTokens * (1 - SUMMARY_SHARE))
  const whole = read.filter(({ total }) => total <= room)
  const turns = whole.length > 0 ? whole.map(({ turn }) => turn) : await cutTurn(bus, read[0]?.turn as Memory, room)
  const spent = whole.at(-1)?.total ?? (await count(bus, turns.map(lineOf).join('')))
  if (turns.length === 0) return { turns, tokens: 0, truncated: true }

  const stored = await summaryOf(bus, session)
  const older = read.slice(turns.length).map(({ turn }) => turn)
  while (older.length < MOST_QUOTED_FROM && !older.slice(-1).some((turn) => covers(stored, turn))) {
    const next = await newest.next()
    if (next.done) break
    older.push(next.value)
  }
  const end = [...turns, ...older].findIndex((turn) => covers(stored, turn))
  const uncovered = end === -1 ? older : older.slice(0, Math.max(0, end - turns.length))
  const summary = await summaryWithin(bus, stored, uncovered.reverse(), maxTokens - spent)
  return {
    ...(summary && { summary }),
    turns: turns.reverse(),
    tokens: spent + (await count(bus, summary)),
    truncated: true,
  }
}

/** The running summary, then the statements that best stand for the turns since. */
async function summaryWithin(
  bus: Requester,
  stored: Summary | undefined,
  turns: Memory[],
  room: number,
): Promise<string> {
  const written = await cut(bus, stored?.text ?? '', turns.length > 0 ? room * (1 - UNCOVERED_SHARE) : room)
  const limit = Math.min(MOST_QUOTES, Math.ceil((room - (await count(bus, written))) / TOKENS_IN_A_QUOTE))
  const quotes = (await bus.request('reflect.gist', { memories: turns, limit }).catch(unless('NO_HANDLER'))) ?? []
  // The later a statement, the likelier that it still holds.
  for (const lines = quotes.map(lineOf); lines.length > 0; lines.shift()) {
    const text = [written, ...lines].filter(Boolean).join('\n')
    if ((await count(bus, text)) <= room) return text
  }
  return written
}

/** The latest turn is never left out for being long. */
async function cutTurn(bus: Requester, turn: Memory, room: number): Promise<Memory[]> {
  const lead = lineOf({ ...turn, text: '' })
  const text = (await cut(bus, lineOf(turn), room)).slice(lead.length)
  return text ? [{ ...turn, text }] : []
}

async function cut(bus: Requester, text: string, room: number): Promise<string> {
  for (let length = text.length; length > 0; ) {
    const part = length === text.length ? text : `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…`
    const tokens = await count(bus, part)
    if (tokens <= room) return part
    length = Math.floor(length * Math.min(0.9, room / tokens))
  }
  return ''
}

function lineOf({ speaker, text }: Memory): string {
  return `${speaker}: ${text}`
}

function count(bus: Requester, text: string): Promise<number> {
  return bus.request('retrieval.tokens', { text })
}

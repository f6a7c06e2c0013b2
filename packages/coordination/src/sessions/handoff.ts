import {
  audienceKey,
  type Memory,
  type RecordStep,
  type Requester,
  roleOfSpeaker,
  threadKinds,
} from '@cairn/core/internal'
import { type Filing, type ThreadFields, threadDraft } from '../continuity/thread.js'
import { brief, each, held } from '../records.js'
import { type Named, turnsOf } from './session.js'

export interface Stated {
  done?: string
  open?: string[]
}

interface Line {
  label: string
  /** The memory that it quotes, and so is erased with. */
  source?: Pick<Memory, 'id'>
  text: string
}

const LONGEST_QUOTE = 400
const LONGEST_ITEM = 200
const MOST_THREADS = 10
const MOST_TURNS = 200
/** A turn of fewer characters, such as "thanks", asks for nothing. */
const SHORTEST_REQUEST = 20

/** The steps that record a session's handoff note, last, and a thread for each thing that is said to be open. */
export async function handoffSteps(
  bus: Requester,
  filing: Filing & Named,
  { done, open = [] }: Stated,
): Promise<RecordStep[]> {
  const threads = await threadsOf(bus, filing)
  const known = new Set(threads.filter(({ label }) => label === 'Open').map(({ text }) => text))
  const opened = [...new Set(open)]
    .filter((text) => !known.has(brief(text, LONGEST_ITEM)))
    .map((text) => threadDraft(filing, 'thread', text))
  const quoted = done === undefined ? await quotedFrom(bus, filing) : undefined
  const lines: Line[] = [
    ...(quoted?.lines ?? [{ label: 'Done', text: String(done) }]),
    ...threads,
    ...opened.map((source) => ({ label: 'Open', source, text: brief(source.text, LONGEST_ITEM) })),
  ]
  if (lines.length === 0) return []

  const text = lines.map(({ label, text }) => `${label}: ${text}`).join('\n')
  const sources = lines.flatMap(({ source }) => source?.id ?? [])
  const record = { ...filing, kind: 'handoff', key: filing.session, text, sources, at: quoted?.at }
  return [...opened.map((record) => ({ record })), { record, derived: quoted !== undefined, rule: 'handoff' }]
}

/** What was asked first, the last answer, and a request that got none. */
async function quotedFrom(bus: Requester, filing: Filing & Named): Promise<{ lines: Line[]; at?: string }> {
  const [opening, closing] = await Promise.all([spoken(bus, filing, 'oldest'), spoken(bus, filing, 'newest')])
  const asked = opening.find(isRequest)
  const answer = closing.find((turn) => roleOfSpeaker(turn.speaker ?? '') === 'assistant')
  const left = closing.slice(0, answer && closing.indexOf(answer)).find(isRequest)
  const quotes = {
    Asked: asked,
    'Last answer': answer,
    [answer ? 'Unanswered' : 'Last said']: left?.id === asked?.id ? undefined : left,
  }
  const lines = Object.entries(quotes).flatMap(([label, source]) =>
    source ? { label, source, text: brief(source.text, LONGEST_QUOTE) } : [],
  )
  return { lines, at: closing[0]?.at }
}

/** The turns at one end of a session, without the traces of tools. */
async function spoken(bus: Requester, filing: Filing & Named, order: 'newest' | 'oldest'): Promise<Memory[]> {
  const turns: Memory[] = []
  for await (const turn of turnsOf(bus, filing, order)) if (turns.push(turn) === MOST_TURNS) break
  return turns.filter(({ metadata }) => metadata?.tool === undefined)
}

function isRequest({ speaker = '', text }: Memory): boolean {
  return ['user', 'person'].includes(roleOfSpeaker(speaker)) && Buffer.byteLength(text) >= SHORTEST_REQUEST
}

/** The session's own threads: those that it settled, then those that it leaves. */
async function threadsOf(bus: Requester, { scope, session, ...audience }: Filing & Named): Promise<Line[]> {
  const lines: Line[] = []
  for await (const source of each(bus, { scope, session, kind: [...threadKinds], order: 'oldest' })) {
    if (audienceKey(source) !== audienceKey(audience)) continue
    const { stage } = held<ThreadFields>(source).metadata
    const open = source.kind === 'hypothesis' ? 'Unconfirmed' : 'Open'
    const label = { waiting: 'Waiting', open, resolved: 'Resolved', confirmed: 'Confirmed', refuted: 'Refuted' }[stage]
    lines.push({ label, source, text: brief(source.text, LONGEST_ITEM) })
  }
  const isLeft = ({ label }: Line): number => Number(['Open', 'Unconfirmed', 'Waiting'].includes(label))
  return lines.slice(-MOST_THREADS).sort((a, b) => isLeft(a) - isLeft(b))
}

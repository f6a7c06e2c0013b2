import { DAY_MS, FENCE_RULE, fence, generate, type Input, type Memory, type Requester } from '@cairn/core/internal'
import { z } from 'zod'
import { hasModel } from '../ask-model.js'
import { commit } from '../commit.js'
import { chainOf } from '../marks.js'
import { after, brief, type Held, held, ifActive } from '../records.js'
import { filingOf, type HeldSession, keptFor, type SessionFields, turnsOf } from './session.js'

/** The last turn that a summary covers. The time tells the place if that turn has been forgotten. */
export type Summary = Held<{ through: string; recordedAt: string }>

/** All in characters. A summary is brought up to date once in so many, and leaves the latest alone. */
const EVERY = 8000
const LEFT_ALONE = 4000
const IN_A_PROMPT = 24_000
const LONGEST_TURN = 4000

const INSTRUCTION =
  'Bring the summary of a conversation up to date with the turns that follow it. In at most 200 words, in its language, ' +
  'keep what was asked, decided, done and left open, with names, numbers and negations exactly as given. Add nothing.'

/** Queues the summary now and then. If that is lost nothing is: a transcript quotes whatever no summary covers. */
export async function noteGrowth(bus: Requester, { id, scope }: HeldSession, turns: { text: string }[]): Promise<void> {
  const add = turns.reduce((sum, { text }) => sum + text.length, 0)
  if (add === 0) return
  const slot = { chain: await chainOf(bus, scope), name: 'session-size', key: id }
  const size = await bus.request('store.tally', { ...slot, add, expiresAt: after(30 * DAY_MS) })
  if (Math.floor(size / EVERY) === Math.floor((size - add) / EVERY)) return
  await bus.request('store.enqueue', { jobs: [{ name: 'coordination.summarise', input: { id } }] })
}

export async function summaryOf(bus: Requester, session: HeldSession): Promise<Summary | undefined> {
  const summary = await keptFor(bus, 'summary', [filingOf(session)])
  return summary && held(summary)
}

export function covers(summary: Summary | undefined, turn: Memory): boolean {
  return (
    summary !== undefined && (turn.id === summary.metadata.through || turn.recordedAt < summary.metadata.recordedAt)
  )
}

/** Has an LLM, if there is one, fold the older turns of a session into its running summary. */
export async function summarise(bus: Requester, { id }: Input<'coordination.summarise'>): Promise<undefined> {
  const session = (await ifActive<SessionFields>(bus, id)) as HeldSession | undefined
  if (!session) return
  const { scope } = session
  const asking = { task: 'summarise', scopes: [scope] }
  if (!(await hasModel(bus, asking))) return

  let summary = await summaryOf(bus, session)
  for (const turns of await batchesAfter(bus, session, summary)) {
    const last = turns.at(-1) as Memory
    const parts = turns.map(({ speaker, text }) => fence(brief(text, LONGEST_TURN), { speaker }))
    const { summary: text } = await generate(bus, {
      ...asking,
      system: `${INSTRUCTION} ${FENCE_RULE}`,
      prompt: [...(summary ? [fence(summary.text, { is: 'the summary so far' })] : []), ...parts].join('\n'),
      schema: z.object({ summary: z.string().min(1).max(4000) }),
    })
    // Each rests on the one before, so erasing a turn erases every summary that could hold its words.
    const sources = [...(summary ? [summary] : []), ...turns].map((source) => source.id)
    const metadata = { through: last.id, recordedAt: last.recordedAt }
    const record = { ...filingOf(session), kind: 'summary', key: session.session, text, sources, metadata }
    await commit(bus, { scope, name: 'summarise' }, () => ({
      steps: [{ record, derived: true, rule: 'running-summary' }],
    }))
    summary = await summaryOf(bus, session)
  }
}

/** The turns that are to be summarised, oldest first, in batches that each fit a prompt. */
async function batchesAfter(bus: Requester, session: HeldSession, summary?: Summary): Promise<Memory[][]> {
  const older: Memory[] = []
  let latest = 0
  for await (const turn of turnsOf(bus, session, 'newest')) {
    if (covers(summary, turn)) break
    if (latest >= LEFT_ALONE) older.push(turn)
    else latest += turn.text.length
  }
  const batches: Memory[][] = []
  let room = 0
  for (const turn of older.reverse()) {
    if (room <= 0) {
      batches.push([])
      room = IN_A_PROMPT
    }
    batches.at(-1)?.push(turn)
    room -= Math.min(turn.text.length, LONGEST_TURN)
  }
  return batches
}

import { audienceKey, audienceOf, type Memory } from '@cairn/core/internal'
import { z } from 'zod'
import { listAll } from '../holdings.js'
import { clustersOf } from './clusters.js'
import { centralSentences } from './extract.js'
import { earlier, keyFor, type Material, type Proposal } from './proposal.js'

const FEWEST_TURNS = 8
const FEWEST_CLAIMS = 5
/** Of a longer conversation, the opening and the end are read. */
const MOST_TURNS = 120
const OPENING_TURNS = 20

const INSTRUCTION =
  'Summarise these numbered texts in at most five sentences that stand on their own, in their language. Keep what was ' +
  'decided, learned or left open, with names, numbers, dates and negations exactly as given, and say who said it. Add ' +
  'nothing. If nothing in them is worth keeping, give null.'

const reply = z.object({ summary: z.string().max(4000).nullable() })

/** A summary of each cluster of claims, and then of each conversation, the latest first. */
export async function* summaries(material: Material): AsyncIterable<Proposal> {
  const { bus, scope, claims } = material
  for (const cluster of await clustersOf(material, claims)) {
    const [first] = cluster
    if (!first || cluster.length < FEWEST_CLAIMS) continue
    const changedAt = String(cluster.at(-1)?.recordedAt)
    if (await isDue(material, first, changedAt)) yield* summaryOf(material, first, cluster, { title: first.subject })
  }
  for (const { first, changedAt } of await bus.request('store.conversations', { scope, minTurns: FEWEST_TURNS })) {
    if (!(await isDue(material, first, changedAt))) continue
    const all = await listAll(bus, { scope, kind: 'turn', session: first.session })
    const turns = all.filter((turn) => ['', audienceKey(first)].includes(audienceKey(turn)))
    const read = turns.filter((_, index) => index < OPENING_TURNS || index >= turns.length - MOST_TURNS + OPENING_TURNS)
    if (read.length > 0) yield* summaryOf(material, first, read, { session: first.session })
  }
}

/** One that was let in is followed by another once there is more to say. One that waits or was refused is not. */
async function isDue(material: Material, first: Memory, changedAt: string): Promise<boolean> {
  const last = await earlier(material, keyFor('summarise', [first]), first)
  return !last || (['active', 'archived'].includes(last.status) && last.recordedAt < changedAt)
}

async function* summaryOf(
  material: Material,
  first: Memory,
  memories: Memory[],
  filing: Pick<Memory, 'title' | 'session'>,
): AsyncIterable<Proposal> {
  const written = await material.writer.ask(INSTRUCTION, memories, reply)
  // Whatever a model has read may be in its words, so all of it is a source.
  const sources = written ? memories : await centralSentences(material, memories)
  const text = written
    ? written.summary?.trim()
    : sources.map(({ speaker, text }) => (speaker ? `${speaker}: ${text}` : text)).join('\n')
  if (!text) return
  yield {
    scope: first.scope,
    kind: 'note',
    text,
    key: keyFor('summarise', [first]),
    tags: ['summary'],
    at: memories.at(-1)?.at,
    sources: [...new Set([first, ...sources].map(({ id }) => id))],
    ...audienceOf(first),
    ...filing,
  }
}

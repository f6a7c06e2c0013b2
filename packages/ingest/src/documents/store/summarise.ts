import {
  CairnError,
  type Call,
  FENCE_RULE,
  fence,
  generate,
  type Job,
  type Memory,
  type Requester,
  tenantOf,
} from '@cairn/core/internal'
import { z } from 'zod'
import { summaryKey } from '../keys.js'
import { isSummary, membersOf } from './members.js'

/** A shorter section is its own summary. */
const SHORTEST_SECTION = 1500
/** A longer one is summarised in stretches. */
const MOST_CHUNKS = 16
const LONGEST_CHUNK = 4000
/** Then other jobs get their turn. */
const SECTIONS_IN_A_JOB = 20

const SYSTEM =
  'Summarise this section of a document in at most four sentences that stand on their own, in its language. Keep ' +
  `names, numbers, dates and negations exactly as given. Add nothing. If it says nothing worth keeping, give null. ${FENCE_RULE}`

const schema = z.object({ summary: z.string().max(4000).nullable() })

export async function summaryJobs(bus: Requester, scope: string, ids: string[]): Promise<Job[]> {
  return ids.length > 0 && (await hasLlm(bus, scope))
    ? ids.map((id) => ({ name: 'ingest.summarise', input: { id } }))
    : []
}

/** A summary is a model's words, so it is a claim that passes the gate. */
export async function summarise({ id, from = 0 }: { id: string; from?: number }, call: Call): Promise<undefined> {
  const document = await call.request('get', { id }).catch(unless('NOT_FOUND'))
  if (document?.status !== 'active' || !(await hasLlm(call, document.scope))) return
  const { scope, session, tags } = document
  const members = await membersOf(call, document)
  const made = new Set(
    members.filter((member) => isSummary(member) && member.status !== 'archived').map(({ key }) => key),
  )
  const sections = sectionsOf(members.filter(({ kind, status }) => kind === 'chunk' && status === 'active'))
  let left = SECTIONS_IN_A_JOB

  for (const [index, chunks] of sections.entries()) {
    const ids = chunks.map((chunk) => chunk.id)
    const key = summaryKey(ids)
    if (index < from || made.has(key)) continue
    if (left-- === 0)
      return call.request('store.enqueue', { jobs: [{ name: 'ingest.summarise', input: { id, from: index } }] })
    const { title, at, metadata: { source = '', section = [] } = {} } = chunks[0] as Memory
    const prompt = fence(chunks.map(({ text }) => text.slice(0, LONGEST_CHUNK)).join('\n\n'), { title })
    const reply = await generate(call, { task: 'summarise', scopes: [scope], system: SYSTEM, prompt, schema }).catch(
      unless('MODEL_FAILED'),
    )
    const text = reply?.summary?.trim()
    // The model took its time, in which the document may have changed, or gone.
    const { memories } = await call.request('store.lookup', { tenant: tenantOf(scope), ids })
    if (!text || memories.filter(({ status }) => status === 'active').length < ids.length) continue
    const record = {
      scope,
      session,
      kind: 'note',
      text,
      key,
      title,
      at,
      tags: [...(tags ?? []), 'summary'],
      metadata: { source, section },
      sources: [id, ...ids],
    }
    await call.request('ledger.apply', { tenant: tenantOf(scope), steps: [{ record, derived: true }] })
  }
}

function sectionsOf(chunks: Memory[]): Memory[][] {
  const position = ({ metadata: { page, lines } = {} }: Memory): number => Number(page ?? [lines].flat()[0] ?? 0)
  const bySection = new Map<string | undefined, Memory[][]>()
  for (const chunk of chunks.toSorted((a, b) => position(a) - position(b))) {
    const stretches = bySection.get(chunk.title) ?? []
    bySection.set(chunk.title, stretches)
    const last = stretches.at(-1)
    if (last && last.length < MOST_CHUNKS) last.push(chunk)
    else stretches.push([chunk])
  }
  const all = [...bySection.values()].flat()
  return all.filter((section) => section.reduce((sum, { text }) => sum + text.length, 0) >= SHORTEST_SECTION)
}

async function hasLlm(bus: Requester, scope: string): Promise<boolean> {
  return (
    (await bus.request('llm.available', { task: 'summarise', scopes: [scope] }).catch(unless('NO_HANDLER'))) ?? false
  )
}

function unless(code: CairnError['code']): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof CairnError && error.code === code)) throw error
  }
}

import {
  CairnError,
  type Call,
  defineOperation,
  FENCE_RULE,
  fence,
  type Memory,
  operations,
  type RequestOf,
} from '@cairn/core'
import { merge, sentences } from '@cairn/retrieval/internal/quote'
import { z } from 'zod'
import { batchesOf, inTurns } from './batches.js'
import type { NamedPlugin } from './plugin.js'

export interface MapReduceOptions {
  /** About how many characters go into one prompt. Default: 12,000. */
  batchLength?: number
  /** How many prompts are under way at once. Default: 4. */
  concurrency?: number
}

const digest = defineOperation({
  name: 'digest',
  summary: 'Answer a question that needs every memory of a scope, not only the best few',
  role: 'admin',
  effect: 'read',
  input: operations.list.input.omit({ cursor: true, order: true }).extend({
    query: operations.recall.input.shape.query,
    limit: z.int().min(1).default(2000).describe('Fail, having spent nothing, if more memories than this match'),
  }),
  output: z.object({
    text: z.string(),
    sources: z.array(z.string()).describe('The ids that the text cites: [1] is the first'),
    read: z.int(),
    cost: z.number(),
  }),
  example: { query: 'which problems keep coming back?', scope: 'acme/**' },
})

/** Add it to `Requests` under the name `digest`, and `memory.request` knows its types. */
export type DigestRequest = RequestOf<typeof digest>

const NOTHING = 'NOTHING_RELEVANT'
const CITATION = / ?\[(\d+)\]/g
const MAP = `Note briefly what these memories say that bears on the question. End each note with the numbers of its memories, as in [3][17]. If nothing does, reply with just ${NOTHING}. ${FENCE_RULE}`
const REDUCE = `Merge these notes into one brief answer to the question. Add nothing, and keep each statement's numbers in brackets. ${FENCE_RULE}`

/** Adds the operation `digest`: an LLM takes notes on each batch of a scope's memories, then merges them until one is left. */
export function mapReduce(options: MapReduceOptions = {}): NamedPlugin {
  return {
    name: 'map-reduce',
    install(bus) {
      bus.define(digest)
      bus.handle('digest' as never, (input, call) => run(input as never, call, options) as never)
    },
  }
}

async function run(
  { query, ...filter }: DigestRequest['parsed'],
  call: Call,
  { batchLength = 12_000, concurrency = 4 }: MapReduceOptions,
): Promise<DigestRequest['output']> {
  const memories = await readAll(filter, call)
  let cost = 0
  async function note(system: string, parts: string[]): Promise<string> {
    const text = `${parts.join('\n')}\n\nThe question:\n${fence(query)}`
    // The notes are steps on the way, and not for the caller to watch.
    const reply = await call.request(
      'prompt',
      { task: 'summarise', scope: filter.scope, system, text },
      { progress: undefined },
    )
    cost += reply.cost
    return reply.text.trim()
  }
  const map = (batch: string[]) => note(MAP, batch)
  const reduce = async (batch: string[]) =>
    batch.length === 1
      ? batch.join()
      : note(
          REDUCE,
          batch.map((each) => fence(each)),
        )

  const fenced = memories.flatMap(({ text, at, speaker }, index) =>
    merge(text, sentences(text, batchLength), batchLength).map(({ start, end }) =>
      fence(text.slice(start, end), { n: index + 1, date: at.slice(0, 10), speaker }),
    ),
  )
  const mapped = await inTurns(batchesOf(fenced, batchLength, 1), concurrency, map)
  let notes = mapped.filter((each) => !each.startsWith(NOTHING))
  while (notes.length > 1) notes = await inTurns(batchesOf(notes, batchLength, 2), concurrency, reduce)
  return { ...withSources(notes[0] ?? 'Memory does not hold the answer.', memories), read: memories.length, cost }
}

async function readAll({ limit, ...filter }: Omit<DigestRequest['parsed'], 'query'>, call: Call): Promise<Memory[]> {
  const memories: Memory[] = []
  let cursor: string | null | undefined
  while (cursor !== null) {
    const page = await call.request('list', { ...filter, order: 'oldest', limit: 500, cursor })
    cursor = page.cursor
    if (memories.push(...page.items) <= limit) continue
    throw new CairnError(
      'LIMIT_EXCEEDED',
      `More than ${limit} memories match.`,
      'Narrow the filters, or raise `limit`.',
    )
  }
  return memories
}

/** Numbers the citations afresh, and drops those that name no memory. */
function withSources(answer: string, memories: Memory[]): { text: string; sources: string[] } {
  const sources: string[] = []
  const text = answer.replace(CITATION, (cited, n: string) => {
    const id = memories[Number(n) - 1]?.id
    return id ? cited.replace(n, String(sources.indexOf(id) + 1 || sources.push(id))) : ''
  })
  return { text, sources }
}

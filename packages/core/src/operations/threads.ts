import { z } from 'zod'
import { threadKinds } from '../kinds.js'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope, writeScope } from './filters.js'
import { pageFields, pageOf } from './paging.js'

const { requestId } = field
const kind = z.enum(threadKinds)
const stage = z.enum(['waiting', 'open', 'resolved', 'confirmed', 'refuted'])

const threadSchema = z.object({
  id: z.string(),
  scope: z.string(),
  kind,
  text: z.string(),
  stage: stage.describe('An intention is waiting until it fires, and open from then on'),
  note: z.string().optional().describe('The latest. Its history has the others'),
  evidence: z.array(z.string()).optional(),
  claim: z.string().optional().describe('What was proposed when it was confirmed'),
  dueAt: z.string().optional(),
  timeZone: z.string().optional(),
  topic: z.array(z.string()).optional(),
  firedAt: z.string().optional(),
  session: z.string().optional(),
  author: z.string(),
  createdAt: z.string(),
})

export type Thread = z.output<typeof threadSchema>

const filing = {
  session: field.label.optional().describe('The conversation that it came from'),
  private: z.boolean().optional().describe('Show it to you alone'),
  requestId,
}

export const triggerFields = {
  when: field.label.optional().describe('A time, such as "tomorrow at 9", "in 2 hours" or ISO 8601'),
  topic: field
    .oneOrMany(field.label)
    .optional()
    .describe('A few words: it fires when a message has them all. Of several topics, any will do'),
}

export const userZone = field.timeZone.optional().describe("The user's IANA time zone (default: the scope's, else UTC)")

export const openThread = defineOperation({
  name: 'openThread',
  command: 'threads open',
  summary: 'Open a thread of work, a goal, a question or a hypothesis. Briefings show it until it is resolved',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    text: field.text.describe('What it is, in words that stand on their own'),
    kind: kind.exclude(['intention']).default('thread').describe('What sort it is'),
    ...filing,
  }),
  output: threadSchema,
  positional: ['text'],
  tool: 'continuity',
  example: { text: 'Move billing to the new API', scope: 'acme', kind: 'goal' },
})

export const remind = defineOperation({
  name: 'remind',
  summary: 'Keep an intention, which fires at a time or when a topic comes up',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    text: field.text.describe('What is to be done then'),
    ...triggerFields,
    timeZone: userZone,
    ...filing,
  }),
  output: threadSchema,
  positional: ['text'],
  tool: 'continuity',
  example: { text: 'Renew the certificate', scope: 'acme', when: 'tomorrow at 9' },
})

export const updateThread = defineOperation({
  name: 'updateThread',
  command: 'threads update',
  summary: 'Add a note to a thread or an intention, resolve it, or confirm or refute a hypothesis',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    id: field.id.describe("The thread's id"),
    note: field.label.optional().describe('Where it stands now, or how it ended'),
    stage: stage.exclude(['waiting']).optional().describe('Only a hypothesis is confirmed or refuted'),
    sources: z.array(field.id).max(100).optional().describe('Ids of the memories that are evidence for this'),
    requestId,
  }),
  output: threadSchema,
  positional: ['id', 'note'],
  tool: 'continuity',
  example: { id: 'kqzvhtmbxwrndfgcjps', note: 'Shipped on Friday', stage: 'resolved' },
})

export const listThreads = defineOperation({
  name: 'listThreads',
  command: 'threads list',
  summary: 'Page through the threads, goals, questions, hypotheses and intentions of a scope, the latest first',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    kind: field.oneOrMany(kind).optional().describe('Only these kinds'),
    stage: stage.optional().describe('Only those at this stage'),
    purpose: readPurpose,
    ...pageFields,
  }),
  output: pageOf(threadSchema),
  tool: 'continuity',
  example: { scope: 'acme', stage: 'open' },
})

export const agenda = defineOperation({
  name: 'agenda',
  summary: 'Show what a briefing leads with: the last handoff, what is due and what is open',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    query: field.text.optional().describe('Only the intentions that this brings up, or that fired in the last day'),
    purpose: readPurpose,
  }),
  output: z.object({
    items: z
      .array(memorySchema)
      .describe('As a briefing words them: the title says how each stands, the text has its note'),
  }),
  positional: ['query'],
  example: { scope: 'acme' },
})

export const surface = defineOperation({
  name: 'surface',
  summary: 'Offer the claims that bear on the current work, but have not been used lately',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    query: field.text.optional().describe('The work (default: the agenda and the last turns)'),
    unusedSince: field.time.optional().describe('Neither served nor changed since this time (default: a week ago)'),
    limit: z.int().min(1).max(100).default(5).describe('The most memories to offer'),
    purpose: readPurpose,
  }),
  output: z.object({ items: z.array(memorySchema.extend({ usedAt: z.string().optional() })) }),
  positional: ['query'],
  tool: 'continuity',
  example: { query: 'billing', scope: 'acme' },
})

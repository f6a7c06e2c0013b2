import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { filterFields, readPurpose, readScope, writeScope } from './filters.js'
import { pageFields, pageOf } from './paging.js'
import { userZone } from './threads.js'

const momentSchema = memorySchema.pick({ id: true, scope: true, kind: true, session: true, speaker: true }).extend({
  at: z.string().describe('When the ledger recorded it'),
  event: z.string().describe('The type of the ledger entry, or the stage that it led to'),
  by: z.string(),
  text: z.string().describe("The start of the memory's text"),
  note: z.string().optional().describe('The reason that was given'),
  count: z.int().optional().describe('How many turns or chunks in a row it stands for, as the last of them'),
})

export type Moment = z.output<typeof momentSchema>

export const timeline = defineOperation({
  name: 'timeline',
  summary: 'Page through what has happened in a scope, the latest first',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    kind: filterFields.kind,
    since: field.time.optional().describe('Only what happened at or after this time'),
    until: field.time.optional().describe('Only what happened before this time'),
    purpose: readPurpose,
    ...pageFields,
  }),
  output: pageOf(momentSchema),
  tool: 'continuity',
  example: { scope: 'acme', kind: 'task' },
})

export const log = defineOperation({
  name: 'log',
  summary: "Write a line in the operations log, where it expires, or in the day's journal, where it stays",
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    text: field.text.describe('What happened'),
    kind: z.enum(['log', 'journal']).default('log').describe('Where it goes'),
    tags: field.tags.optional().describe('Labels to filter by, such as error'),
    metadata: field.metadata.optional().describe('Any JSON object to filter by'),
    session: field.label.optional().describe('The conversation that it came from'),
    expiresAt: field.time
      .optional()
      .describe("When reads stop serving it (default: for the log, after the scope's logDays)"),
    requestId: field.requestId,
  }),
  output: memorySchema,
  positional: ['text'],
  tool: 'continuity',
  example: { text: 'Deployed 4.2 to staging', scope: 'acme' },
})

export const journal = defineOperation({
  name: 'journal',
  summary: 'Read one day: its journal entries and handoffs, and what else happened',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    day: z.iso.date('must be a date, such as 2025-03-01').optional().describe('Such as 2025-03-01 (default: today)'),
    timeZone: userZone,
    purpose: readPurpose,
  }),
  output: z.object({
    day: z.string(),
    timeZone: z.string(),
    items: z.array(memorySchema).describe('The entries and handoffs, in full and in order'),
    events: z.array(momentSchema).describe("The rest of the day's timeline, in order and without the log"),
    truncated: z.boolean().describe('Whether the day has more than is shown, before these'),
  }),
  positional: ['day'],
  tool: 'continuity',
  example: { day: '2025-03-01', scope: 'acme' },
})

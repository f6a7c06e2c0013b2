import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { filterFields, readPurpose, readScope } from './filters.js'
import { pageFields, pageOf } from './paging.js'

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
  example: { scope: 'acme', since: '2025-03-01' },
})

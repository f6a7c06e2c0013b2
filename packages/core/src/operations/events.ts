import { z } from 'zod'
import type { StoredEntry } from '../contracts/events.js'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

const storedEntry = z.object({
  seq: z.int(),
  type: z.string(),
  memory: z.string().nullable().describe('The id of the memory that it concerns'),
  scope: z.string().optional().describe('Where that memory is now, unless it has been erased'),
}) as z.ZodType<StoredEntry>

export const events = defineOperation({
  name: 'events',
  summary: 'List what was stored after a cursor, by any process, with none skipped',
  role: 'reader',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({
    scope: field.scopeSelector.optional().describe('Only what a read there sees (default: all that you may see)'),
    cursor: z.string().min(1).optional().describe('From the last answer, or 0 for the beginning (default: now)'),
    wait: z.number().min(0).max(60).default(0).describe('The seconds to wait if there is nothing yet'),
  }),
  output: z.object({
    items: z.array(z.object({ tenant: z.string(), entries: z.array(storedEntry) })),
    cursor: z.string().describe('Where to go on from'),
    more: z.boolean().describe('Whether there is more to read at once'),
  }),
  example: { scope: 'acme/**', cursor: '0' },
})

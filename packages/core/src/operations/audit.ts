import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

const action = z.enum(['read', 'write', 'destroy', 'authenticate'])
const outcome = z.enum(['allowed', 'refused', 'failed'])

const recordSchema = z.object({
  at: z.string(),
  principal: z.string().describe('Who asked: anonymous, if that was not established'),
  operation: z.string(),
  action,
  outcome,
  code: z.string().optional().describe('The error, if there was one'),
  scope: z.string().describe('Where: ** for the database as a whole'),
  ids: z.array(z.string()).describe('The memories that were named, served or written: the first 100'),
  count: z.int().describe('How many of them there were'),
  target: z.string().optional().describe('The key, grant or membership that it changed'),
  purpose: z.string().optional(),
  key: z.string().optional().describe('The id of the API key that was used'),
  address: z.string().optional(),
  trace: z.string(),
})

export type AuditRecord = z.output<typeof recordSchema>

export const audit = defineOperation({
  name: 'audit',
  summary: 'Page through the log of reads, writes and refusals, or export it',
  role: 'admin',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({
    scope: field.subtree.optional().describe('Only in this scope and below it (default: all that you administer)'),
    principal: field.label.optional().describe('Only what this principal asked, such as user:ana'),
    operation: field.label.optional().describe('Only this operation'),
    action: action.optional().describe('Only this kind of request'),
    outcome: outcome.optional().describe('Only requests that ended so'),
    memory: z.string().max(128).optional().describe('Only what concerned the memory with this id'),
    since: field.time.optional().describe('Only from this time on'),
    until: field.time.optional().describe('Only before this time'),
    format: z.enum(['json', 'csv', 'cef', 'leef']).optional().describe('Export the records in this format, one a line'),
    order: z.enum(['newest', 'oldest']).default('newest').describe('Which come first'),
    limit: z
      .int()
      .min(1)
      .max(10_000)
      .optional()
      .describe('The most records on a page (default: 100, or 1000 in a format)'),
    cursor: z.string().nullish().describe('Where the page before ended'),
  }),
  output: z.object({
    items: z.array(recordSchema),
    text: z.string().optional().describe('The items in the format. The texts of all pages make one file'),
    cursor: z.string().nullable(),
  }),
  example: { scope: 'acme', outcome: 'refused', format: 'csv' },
})

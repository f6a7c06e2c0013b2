import { z } from 'zod'
import * as field from '../model/fields.js'
import { policyFields } from '../model/policy.js'
import { defineOperation } from './define.js'
import { receiptSchema } from './erase.js'

const scope = field.scopeSelector.optional().describe('End it with /** to include those below (default: everything)')
const limit = z.int().min(0).max(100_000).default(100).describe('The most memories to list. All are counted')

const dueSchema = z.object({
  id: z.string(),
  scope: z.string(),
  kind: z.string(),
  action: z.enum(['archive', 'trash', 'erase']),
  rule: z.string().describe('expired, trash-purged, or retention-N for the Nth rule of its scope'),
  via: z.string().optional().describe('The memory that takes it along'),
  held: z.boolean().optional().describe('Whether a legal hold or a minimum period leaves it as it is'),
})

export type Due = z.output<typeof dueSchema>

const counts = {
  archived: z.int(),
  trashed: z.int(),
  erased: z.int(),
  held: z.int().describe('Due, but kept by a legal hold or a minimum period'),
}

export const simulate = defineOperation({
  name: 'simulate',
  summary: 'Show what retention would archive, trash and erase, and change nothing',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    scope,
    now: field.time.optional().describe('As if it were enforced once, at this time'),
    retention: policyFields.retention.optional().describe("Rules to try in place of each scope's own"),
    limit,
  }),
  output: z.object({ ...counts, items: z.array(dueSchema) }),
  example: { scope: 'acme/**', now: '2030-01-01' },
})

export const enforce = defineOperation({
  name: 'enforce',
  summary: 'Archive, trash and erase what retention says is due',
  role: 'admin',
  effect: 'destroy',
  input: z.strictObject({ scope, limit }),
  output: z.object({ ...counts, items: z.array(dueSchema), receipts: z.array(receiptSchema) }),
  example: { scope: 'acme/**' },
})

export const report = defineOperation({
  name: 'report',
  summary: "Show each scope's policy, what is due under it, and the personal data that it holds",
  role: 'admin',
  effect: 'read',
  input: z.strictObject({ scope }),
  output: z.object({
    items: z.array(
      z.object({
        scope: z.string(),
        policy: z.object(policyFields),
        memories: z.int(),
        inTrash: z.int(),
        due: z.int().describe('For enforce to act on'),
        held: counts.held,
        oldest: z.string().optional().describe('When its oldest memory was recorded'),
        personal: z.record(z.string(), z.int()).describe('How many memories hold each type of personal data'),
        enforcedAt: z.string().optional().describe('When retention was last enforced in its whole tenant'),
      }),
    ),
  }),
  example: { scope: 'acme/**' },
})

export const applyTemplate = defineOperation({
  name: 'applyTemplate',
  command: 'apply-template',
  summary: "Start a scope's retention and personal data settings from a template. It is no proof of compliance",
  role: 'admin',
  effect: 'write',
  input: z.strictObject({
    name: z.enum(['gdpr', 'hipaa', 'soc2', 'finra']).describe('Which template'),
    scope: field.scopePath.describe('The scope to configure, which those below it inherit from'),
    dryRun: z.boolean().default(false).describe('Show its settings, and change nothing'),
  }),
  output: z.object({
    applied: z.boolean(),
    settings: z.object(policyFields).pick({ retention: true, trashDays: true, keepDays: true, personalData: true }),
  }),
  positional: ['name'],
  example: { name: 'gdpr', scope: 'acme' },
})

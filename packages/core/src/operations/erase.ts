import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

export const doomedSchema = z.object({
  id: z.string(),
  scope: z.string(),
  kind: z.string(),
  why: z
    .enum(['target', 'by', 'about', 'named', 'version', 'derived', 'orphaned'])
    .describe('An orphaned entity is one that nothing else rests on'),
  via: z.string().optional().describe('The memory that takes it along'),
  held: z.boolean().optional().describe('Whether a legal hold or a minimum period keeps it'),
})

export const receiptSchema = z.object({
  format: z.int(),
  type: z.literal('erased'),
  chain: z.string(),
  seq: z.int().describe('Where the chain ended once the erasure was done'),
  hash: z.string(),
  at: z.string(),
  count: z.int(),
  digest: z.string().describe('SHA-256 of the ids, sorted and joined by line feeds'),
  temporaryKey: z.boolean().optional().describe('There was no folder for a key, so this one ends with its process'),
  key: z.string(),
  signature: z.string(),
})

export type Doomed = z.output<typeof doomedSchema>
export type ErasureReceipt = z.output<typeof receiptSchema>

export const scrub = defineOperation({
  name: 'scrub',
  summary: 'Rewrite an embedded database and its backups, so that no file of theirs holds what has been erased',
  role: 'admin',
  effect: 'write',
  input: z.strictObject({ dryRun: z.boolean().default(false).describe('Say which backups would be rewritten') }),
  output: z.object({
    scrubbed: z.boolean(),
    backups: z.array(z.string()).describe('The backups that held erased memories, and are rewritten without them'),
    unreached: z.array(z.string()).describe('Those that may still hold some: kept elsewhere, or not readable here'),
  }),
  example: { dryRun: true },
})

export const erase = defineOperation({
  name: 'erase',
  summary: "Destroy a memory, a document, a session, a scope or a person's data, with all that was drawn from it",
  role: 'admin',
  effect: 'destroy',
  input: z.strictObject({
    id: field.id.optional().describe("A memory's or a document's id"),
    scope: field.scopeSelector
      .optional()
      .describe('In place of an id: a scope; end it with /** to include those below'),
    session: field.label.optional().describe('Only this conversation in the scope'),
    person: field
      .oneOrMany(field.label)
      .optional()
      .describe('Only what is by or about one person in the scope: each name, address or id that they go by'),
    keepSettings: z.boolean().default(false).describe('With a whole subtree: leave its settings, which name its paths'),
    dryRun: z.boolean().default(false).describe('Say what would go and why, and change nothing'),
    scrub: z.boolean().default(false).describe("Then rewrite an embedded database's files and backups"),
    reason: field.label.optional().describe('Why. It stays in the ledger, less any names from what is erased'),
    requestId: field.requestId,
  }),
  output: z.object({
    erased: z.boolean(),
    count: z.int().describe('With those in scopes that the caller may not see, which ids leaves out'),
    ids: z.array(z.string()),
    items: z.array(doomedSchema).optional().describe('Of a dry run'),
    held: z.int().optional().describe('Of a dry run: how many must be kept, so that nothing can be erased'),
    settings: z.int().optional().describe('How many scopes lose their settings'),
    receipt: receiptSchema.optional(),
    scrubbed: scrub.output.optional(),
  }),
  positional: ['id'],
  tool: 'destructive',
  example: { id: 'kqzvhtmbxwrndfgcjps', dryRun: true },
})

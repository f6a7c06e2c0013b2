import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { readPurpose } from './filters.js'

const problemSchema = z.object({
  tenant: z.string().describe("Its name, or its chain's id if the name is lost"),
  code: z.string(),
  message: z.string(),
  seq: z.int().optional().describe('The entry at fault'),
  id: z.string().optional().describe('The memory at fault'),
})

export type Problem = z.output<typeof problemSchema>

const tenant = field.tenantName.optional().describe('Only this tenant (default: all)')

export const verify = defineOperation({
  name: 'verify',
  summary: 'Check that the history has not been altered, and that what is served agrees with it',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    tenant,
    anchor: field.path.optional().describe('A file of checkpoints that was kept elsewhere'),
    publicKey: field.label.optional().describe("The key that signed the anchor (default: this machine's)"),
  }),
  output: z.object({
    ok: z.boolean(),
    entries: z.int(),
    problems: z.array(problemSchema),
    proof: z.enum(['unsigned', 'signed', 'anchored']).describe('The level that every chain reached'),
    signed: z.int().describe('Entries that a checkpoint covers'),
    anchored: z.int().describe('Entries that a checkpoint in the anchor covers'),
    checkpointedAt: z.string().optional().describe('When the latest checkpoint was signed'),
    restoredAt: z.string().optional().describe('When a backup was last restored, which set earlier checkpoints aside'),
  }),
  positional: ['tenant'],
  files: ['anchor'],
  example: { tenant: 'acme' },
})

export const checkpoint = defineOperation({
  name: 'checkpoint',
  summary: 'Sign the end of each chain, and keep that outside the database',
  role: 'admin',
  effect: 'write',
  input: z.strictObject({
    rotateKey: z.boolean().default(false).describe('First replace the signing key, which signs its successor'),
  }),
  output: z.object({
    ok: z.boolean(),
    signed: z.int().describe('Chains that had grown, and were signed'),
    problems: z.array(problemSchema).describe('A chain with a problem is not signed'),
    file: z.string(),
    publicKey: z.string(),
    undelivered: z.string().optional().describe('Why the webhook has not had everything. It is tried again next time'),
  }),
  example: {},
})

export const explain = defineOperation({
  name: 'explain',
  summary: 'Trace a memory back to the words that it rests on, and show who or what let each in',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({ id: field.id.describe("The memory's id"), purpose: readPurpose }),
  output: z.object({
    items: z
      .array(
        memorySchema.extend({
          depth: z.int().describe('0 for the memory itself, 1 for its sources, and so on'),
          admitted: z
            .object({ by: z.string(), rule: z.string().optional(), at: z.string(), seq: z.int(), hash: z.string() })
            .optional()
            .describe('The entry that first made it active'),
        }),
      )
      .describe('Each memory once, the nearest first'),
    erased: z.array(z.string()).describe('Sources that have since been erased'),
  }),
  positional: ['id'],
  tool: 'supervised',
  example: { id: 'kqzvhtmbxwrndfgcjps' },
})

export const rebuild = defineOperation({
  name: 'rebuild',
  summary: 'Make everything that reads serve again from the ledger, and queue its embedding',
  role: 'admin',
  effect: 'write',
  input: z.strictObject({ tenant }),
  output: z.object({ tenants: z.int(), entries: z.int() }),
  positional: ['tenant'],
  example: { tenant: 'acme' },
})

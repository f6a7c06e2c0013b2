import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema, statusSchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { filterFields, readPurpose, readScope } from './filters.js'

const byId = z.strictObject({ id: field.id.describe("The memory's id"), purpose: readPurpose })
const example = { id: 'kqzvhtmbxwrndfgcjps' }

export const get = defineOperation({
  name: 'get',
  summary: 'Read one memory in full, whatever its status',
  role: 'reader',
  effect: 'read',
  input: byId,
  output: memorySchema,
  positional: ['id'],
  tool: 'default',
  example,
})

const moveSchema = z.object({
  type: z.string().describe('The type of the ledger entry'),
  status: statusSchema.describe('The status that it left the memory in'),
  at: z.string(),
  by: z.string(),
  rule: z.string().optional(),
  reason: z.string().optional(),
  set: field.metadata.optional().describe('The fields that it changed'),
  seq: z.int(),
  hash: z.string(),
})

export const history = defineOperation({
  name: 'history',
  summary: 'Show every version of a memory, oldest first, and the moves that each made',
  role: 'reader',
  effect: 'read',
  input: byId,
  output: z.object({ items: z.array(memorySchema.extend({ moves: z.array(moveSchema) })) }),
  positional: ['id'],
  tool: 'supervised',
  example,
})

export const list = defineOperation({
  name: 'list',
  summary: 'Page through the memories of a scope, without those of its ancestors',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    ...filterFields,
    pinned: z.boolean().optional().describe('Only pinned memories, or only others'),
    structural: z.boolean().optional().describe('Also entities, documents and the other structural kinds'),
    order: z.enum(['newest', 'oldest']).default('newest').describe('By when they were recorded'),
    limit: z.int().min(1).max(10_000).default(50).describe('The most memories on a page'),
    cursor: z.string().nullish().describe('Where the page before ended'),
    after: field.id.optional().describe('Start after the memory with this id, unless there is a cursor'),
  }),
  output: z.object({ items: z.array(memorySchema), cursor: z.string().nullable() }),
  tool: 'supervised',
  example: { scope: 'ana', kind: 'preference' },
})

export const scopes = defineOperation({
  name: 'scopes',
  summary: 'List the scopes that hold memories',
  role: 'reader',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({ scope: field.scopeSelector.optional().describe('Only this scope and those below it') }),
  output: z.object({
    items: z.array(z.object({ scope: z.string(), active: z.int(), total: z.int(), updatedAt: z.string() })),
  }),
  positional: ['scope'],
  tool: 'supervised',
  example: { scope: 'acme' },
})

const counts = z.record(z.string(), z.int())

export const stats = defineOperation({
  name: 'stats',
  summary: 'Count what is held, and what is still to be indexed',
  role: 'reader',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({ scope: field.scopeSelector.optional().describe('Only this scope (default: everything)') }),
  output: z.object({
    memories: z.int().describe('Active memories'),
    byKind: counts.describe('Active memories of each kind'),
    byStatus: counts,
    scopes: z.int(),
    tenants: z.int(),
    entries: z.int().describe("Entries in those tenants' chains"),
    embedders: z.array(
      z.object({
        id: z.string(),
        primary: z.boolean().describe('Whether it is the one that the database records as its own'),
        embedded: z.int(),
        pending: z.int(),
      }),
    ),
    jobs: z.object({ queued: z.int(), failed: z.int() }).describe('In the whole database'),
  }),
  example: { scope: 'acme/**' },
})

export const growth = defineOperation({
  name: 'growth',
  summary: 'Count the active memories by the day on which they were said or became true',
  role: 'reader',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({
    scope: stats.input.shape.scope,
    days: z.int().min(1).max(36_500).default(31).describe('How many days, counting today in UTC'),
  }),
  output: z.object({
    items: z
      .array(z.object({ day: z.string(), added: z.int(), total: z.int().describe('With those of all earlier days') }))
      .describe('One for each day, the oldest first'),
  }),
  example: { scope: 'acme/**', days: 7 },
})

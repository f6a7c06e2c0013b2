import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema, statusSchema } from '../model/memory.js'
import { usageSchema } from '../model/strength.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope } from './filters.js'
import { degradedSchema } from './recall.js'

const EXAMPLE_ID = 'kqzvhtmbxwrndfgcjps'

const id = field.id.describe("The memory's id")
const now = field.time.optional().describe('The time to judge strength at (default: now)')
const scope = field.scopeSelector.default('default').describe('A scope; end it with /** to include those below')
const dryRun = z.boolean().default(false).describe('Say what would be done, and change nothing')
const limit = z.int().min(0).max(1000).default(20).describe('The most memories to show of each sort. All are counted')
const action = z.enum(['merge', 'promote', 'summarise'])

const weighedSchema = memorySchema.extend({ strength: z.number() })

function findings<Item extends z.ZodType>(item: Item): z.ZodObject<{ count: z.ZodInt; items: z.ZodArray<Item> }> {
  return z.object({ count: z.int(), items: z.array(item) })
}

export const feedback = defineOperation({
  name: 'feedback',
  summary: 'Say whether a memory helped. One that did is renewed, and fades more slowly',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    id,
    helpful: z.boolean().default(true).describe('Whether it helped'),
    requestId: field.requestId,
  }),
  output: usageSchema.extend({ id: z.string() }),
  positional: ['id'],
  tool: 'supervised',
  example: { id: EXAMPLE_ID, helpful: true },
})

export const strength = defineOperation({
  name: 'strength',
  summary: 'Show how strong a memory is, and how it will fade if nothing renews it',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({ id, now, purpose: readPurpose }),
  output: usageSchema.extend({
    id: z.string(),
    strength: z.number().describe('From 0 to 1'),
    curve: z.string(),
    halfLife: z.number().nullable().describe('In days, stretched by use and feedback. Null if it does not fade'),
    staleAt: z.string().optional().describe('When it comes up for review'),
    archiveAt: z.string().optional().describe('When it is archived, if it can be without a review'),
    points: z.array(z.object({ at: z.string(), strength: z.number() })).describe('Its curve, from renewedAt on'),
  }),
  positional: ['id'],
  tool: 'supervised',
  example: { id: EXAMPLE_ID },
})

export const fade = defineOperation({
  name: 'fade',
  summary: 'Archive the claims that have faded, and show the stale ones for review. It erases nothing',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    stated: z.boolean().default(false).describe('Also archive faded claims that someone stated or reviewed'),
    now,
    limit,
    dryRun,
  }),
  output: z.object({
    dryRun: z.boolean(),
    archived: findings(weighedSchema),
    stale: findings(weighedSchema).describe('Still served. Feedback renews one, and forget or supersede retires it'),
  }),
  example: { scope: 'acme/**', dryRun: true },
})

export const tidy = defineOperation({
  name: 'tidy',
  summary: 'Repair the graph: link claims to their entities, merge entities of one name, and archive orphans',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    stated: z.boolean().default(false).describe('Also archive orphans that someone made'),
    limit,
    dryRun,
  }),
  output: z.object({
    dryRun: z.boolean(),
    linked: findings(memorySchema).describe('Claims that lacked the entity of their subject or object'),
    merged: findings(memorySchema).describe('Entities whose name another bears'),
    orphans: findings(memorySchema).describe('Entities that are linked to nothing active'),
  }),
  example: { scope: 'acme/**', dryRun: true },
})

export const consolidate = defineOperation({
  name: 'consolidate',
  summary: 'Propose merges of near-duplicates, summaries, and lasting claims from what has proved useful',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    only: z.array(action).min(1).optional().describe('Make only these proposals'),
    limit: z.int().min(1).max(1000).default(20).describe('The most proposals to make'),
    dryRun,
  }),
  output: z.object({
    dryRun: z.boolean(),
    proposals: z.array(
      z.object({
        action,
        scope: z.string(),
        kind: z.string(),
        text: z.string(),
        sources: z.array(z.string()),
        id: z.string().optional().describe('Absent in a dry run'),
        status: statusSchema.optional().describe('As the gate left it'),
      }),
    ),
    degraded: z.array(degradedSchema),
  }),
  tool: 'supervised',
  example: { scope: 'ana', dryRun: true },
})

export const health = defineOperation({
  name: 'health',
  summary: 'Report the stale, duplicate, contradicted and unlinked memories of a scope',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({ scope, now, limit, purpose: readPurpose }),
  output: z.object({
    claims: z.int().describe('The active claims that were looked at'),
    stale: findings(weighedSchema),
    duplicates: findings(z.array(memorySchema)),
    contradicted: findings(z.array(memorySchema)),
    unlinked: findings(memorySchema).describe('Claims and entities with no source, and no link to anything active'),
  }),
  tool: 'supervised',
  example: { scope: 'ana' },
})

export const profile = defineOperation({
  name: 'profile',
  summary: 'Show what is believed about a person or a project, the strongest first',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    purpose: readPurpose,
    of: field.label.optional().describe("A name, or an entity's id (default: the scope itself)"),
    limit: z.int().min(1).max(1000).default(50).describe('The most claims to return'),
    now,
  }),
  output: z.object({
    entity: memorySchema.optional(),
    items: z.array(weighedSchema.extend({ stale: z.boolean(), contradictedBy: z.array(z.string()).optional() })),
    related: z.array(memorySchema).describe('The entities that it, or those claims, are linked to'),
  }),
  positional: ['of'],
  tool: 'supervised',
  example: { of: 'Ana', scope: 'acme' },
})

import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { filterFields, readScope } from './filters.js'

const whySchema = z.object({
  terms: z.array(z.string()).describe('The words of the query that it holds'),
  ranks: z.record(z.string(), z.int()).describe('Its place, from 1, in each source that found it'),
  parts: z.record(z.string(), z.number()).describe('What each step of the ranking added'),
})

const hitSchema = memorySchema.extend({
  score: z.number(),
  why: whySchema,
  overtakenBy: z.array(z.string()).optional().describe('The beliefs that have replaced what this evidence says'),
  contradictedBy: z.array(z.string()).optional().describe('The memories that it is in an open contradiction with'),
  peer: z.string().optional().describe('The peer that it came from, if it was not found here'),
})

export const degradedSchema = z.object({
  source: z.string().describe('What the answer lacks, such as vectors or reranker'),
  reason: z.enum(['unavailable', 'pending']),
  message: z.string(),
})

const instructionSchema = z.object({
  id: z.string(),
  text: z.string(),
  appliesTo: z.array(z.string()).describe('The hits that it is attached to'),
})

export type Instruction = z.output<typeof instructionSchema>
export type Hit = z.output<typeof hitSchema>
export type Degraded = z.output<typeof degradedSchema>

const rankingFields = {
  mode: z.enum(['fast', 'deep']).default('fast').describe('deep also reranks with a cross-encoder'),
  minScore: z.number().min(0).max(1).optional().describe('Leave out hits that score less, from 0 to 1'),
  now: field.time.optional().describe('The time that "last week" in the query counts from'),
  timeZone: field.timeZone.optional().describe('The zone of dates in the query (default: UTC)'),
  peek: z.boolean().optional().describe('Only look: what is found does not count as used, and gains no strength'),
}

export const recall = defineOperation({
  name: 'recall',
  summary: 'Find the memories that best answer a question',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    query: field.text.describe('A question, or words to look for'),
    limit: z.int().min(1).max(1000).default(10).describe('The most hits to return'),
    scopes: z.array(field.scopeSelector).max(16).optional().describe('Also look in these scopes'),
    peers: z.array(field.label).max(16).optional().describe('Also ask these Cairns, by their configured names'),
    asPeer: z
      .strictObject({ residency: field.label.optional() })
      .optional()
      .describe('Says that another Cairn asks, and in which region: it gets only what may go there'),
    perSource: z.int().min(1).optional().describe('The most hits from one document or conversation'),
    ...rankingFields,
    ...filterFields,
  }),
  output: z.object({
    hits: z.array(hitSchema),
    instructions: z
      .array(instructionSchema)
      .optional()
      .describe('What a person approved to be followed when these hits are used'),
    degraded: z.array(degradedSchema),
  }),
  positional: ['query'],
  tool: 'default',
  example: { query: 'what should she not eat?', scope: 'ana', limit: 5 },
})

export const context = defineOperation({
  name: 'context',
  summary: 'Pack the best memories into a token budget, cited and ready for a prompt',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    query: field.text.optional().describe('What the context is for. Without it, a briefing of the scope'),
    maxTokens: z.int().min(1).max(1_000_000).default(2000).describe('The token budget'),
    ...rankingFields,
    ...filterFields,
  }),
  output: z.object({
    text: z.string(),
    tokens: z.int(),
    included: z.array(
      z.object({
        id: z.string(),
        key: z.string().optional(),
        tokens: z.int(),
        excerpt: z.boolean().describe('Whether only a passage of it was packed'),
      }),
    ),
    excluded: z.array(
      z.object({ id: z.string(), key: z.string().optional(), reason: z.enum(['budget', 'duplicate', 'source-cap']) }),
    ),
    degraded: z.array(degradedSchema),
  }),
  positional: ['query'],
  tool: 'default',
  example: { query: 'planning dinner for Ana', scope: 'ana', maxTokens: 500 },
})

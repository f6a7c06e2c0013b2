import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope } from './filters.js'
import { degradedSchema } from './recall.js'

export const reflect = defineOperation({
  name: 'reflect',
  summary: 'Draw claims from the conversations and documents that have not been reflected on yet',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: readScope,
    session: field.label.optional().describe('Only this conversation'),
    again: z.boolean().optional().describe('Also read what has been read before, as after adding an LLM'),
  }),
  output: z.object({
    proposed: z.array(memorySchema).describe('The claims that were added or gained a source, as the gate left them'),
    degraded: z.array(degradedSchema),
  }),
  tool: 'supervised',
  example: { scope: 'ana' },
})

export const contradictions = defineOperation({
  name: 'contradictions',
  summary: 'List the pairs of memories that cannot both be true, and are both still served',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    limit: z.int().min(1).max(1000).default(50).describe('The most pairs to return, oldest first'),
    purpose: readPurpose,
  }),
  output: z.object({
    items: z.array(z.object({ memories: z.array(memorySchema).describe('The two, in the order they were recorded') })),
  }),
  tool: 'supervised',
  example: { scope: 'ana' },
})

export const resolve = defineOperation({
  name: 'resolve',
  summary: 'Settle a contradiction in favour of one memory, which supersedes those that it contradicts',
  role: 'reviewer',
  effect: 'write',
  input: z.strictObject({
    id: field.id.describe('The memory that holds'),
    other: field.id.optional().describe('Settle only its contradiction with this one'),
    both: z.boolean().optional().describe('They do not contradict each other after all: keep both'),
    reason: field.label.optional().describe('Why, for the history'),
    requestId: field.requestId,
  }),
  output: memorySchema,
  positional: ['id'],
  tool: 'supervised',
  example: { id: 'kqzvhtmbxwrndfgcjps' },
})

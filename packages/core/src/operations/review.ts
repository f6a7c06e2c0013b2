import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { remember } from './write.js'

export const propose = defineOperation({
  name: 'propose',
  summary: 'Put forward a claim that is not served until a reviewer approves it',
  role: 'writer',
  effect: 'write',
  input: remember.input.omit({ revise: true }),
  output: memorySchema,
  positional: ['text'],
  tool: 'supervised',
  example: { text: 'Ana prefers window seats', scope: 'ana', kind: 'preference' },
})

export const review = defineOperation({
  name: 'review',
  summary: 'Approve or reject a candidate. An agent cannot approve its own',
  role: 'reviewer',
  effect: 'write',
  input: z.strictObject({
    id: field.id.describe("The candidate's id"),
    verdict: z.enum(['approve', 'reject']).describe('What to do with it'),
    reason: field.label.optional().describe('Why, for the history'),
    requestId: field.requestId,
  }),
  output: memorySchema,
  positional: ['id', 'verdict'],
  tool: 'supervised',
  example: { id: 'kqzvhtmbxwrndfgcjps', verdict: 'approve' },
})

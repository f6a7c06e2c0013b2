import { z } from 'zod'
import * as field from '../model/fields.js'
import { usageSchema } from '../model/strength.js'
import { defineOperation } from './define.js'

const EXAMPLE_ID = 'kqzvhtmbxwrndfgcjps'

const id = field.id.describe("The memory's id")
const now = field.time.optional().describe('The time to judge strength at (default: now)')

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
  input: z.strictObject({ id, now }),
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

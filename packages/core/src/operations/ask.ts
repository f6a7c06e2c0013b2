import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'
import { recall } from './recall.js'

const citationSchema = recall.output.shape.hits.element
  .pick({
    id: true,
    scope: true,
    kind: true,
    status: true,
    at: true,
    key: true,
    speaker: true,
    title: true,
    metadata: true,
    overtakenBy: true,
    contradictedBy: true,
    peer: true,
  })
  .extend({
    n: z.int().describe('Its number in the answer, as in [1]'),
    text: z.string().describe('The passage of the memory that was read'),
    quotes: z.array(z.string()).describe('The words that the answer rests on, each found in that passage'),
  })

export const ask = defineOperation({
  name: 'ask',
  summary: 'Answer a question from memory, with checked citations; with no LLM, give the best passages',
  role: 'reader',
  effect: 'read',
  input: recall.input.extend({
    query: field.text.describe('The question'),
    limit: z.int().min(1).max(200).default(20).describe('The most memories to read'),
    maxTokens: z.int().min(100).max(1_000_000).default(4000).describe('About how much of them to read'),
  }),
  output: z.object({
    outcome: z
      .enum(['answered', 'unknown', 'passages'])
      .describe('unknown: memory does not hold the answer. passages: no LLM gave one that could be checked'),
    text: z.string(),
    citations: z.array(citationSchema),
    dropped: z.int().describe('Citations that failed the check. A statement that had no other went with them'),
    model: z.string().optional(),
    cost: z.number().optional(),
    degraded: recall.output.shape.degraded,
  }),
  positional: ['query'],
  tool: 'supervised',
  example: { query: 'where does Ana live now?', scope: 'ana' },
})

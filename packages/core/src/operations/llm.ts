import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

const tokens = { inputTokens: z.int(), outputTokens: z.int() }

export const prompt = defineOperation({
  name: 'prompt',
  summary: "Send a prompt of your own to the configured LLM, under the scope's policy and the budget",
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    text: field.text.describe('The prompt'),
    scope: field.scopeSelector.default('default').describe('Where its text came from; end it with /** for a subtree'),
    system: z.string().default('').describe('The system prompt'),
    task: field.kind.default('answer').describe('Picks the route, and is what the cost is recorded under'),
    maxTokens: z.int().min(1).max(1_000_000).optional().describe('The longest reply (default: 2048)'),
  }),
  output: z.object({ text: z.string(), model: z.string(), usage: z.object(tokens), cost: z.number() }),
  positional: ['text'],
  example: { text: 'Say hello in Portuguese' },
})

export const spending = defineOperation({
  name: 'spending',
  summary: 'Show what LLMs have cost by day, task and model, and what is left of the budget',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    days: z.int().min(1).max(36_500).default(31).describe('How many days, counting today in UTC'),
  }),
  output: z.object({
    items: z.array(
      z.object({ day: z.string(), task: z.string(), model: z.string(), calls: z.int(), ...tokens, cost: z.number() }),
    ),
    cost: z.number().describe('Of all the items, in the currency of the configured prices'),
    budgets: z.array(
      z.object({ period: z.enum(['daily', 'monthly']), limit: z.number(), spent: z.number(), left: z.number() }),
    ),
  }),
  example: { days: 7 },
})

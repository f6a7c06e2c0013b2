import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope, writeScope } from './filters.js'
import { degradedSchema } from './recall.js'

const address = z.url({ protocol: /^(?:https?|wss?|grpcs?)$/, error: 'must be a URL, such as https://example.com/a2a' })

const skill = z.looseObject({
  id: field.label,
  name: field.label,
  description: z.string().optional(),
  tags: field.tags.optional(),
  examples: z.array(z.string()).optional(),
})

/** What Cairn reads of an A2A agent card. It keeps the other fields as they are. */
const card = z.looseObject({
  name: field.label,
  description: z.string().optional(),
  url: address.optional(),
  supportedInterfaces: z.array(z.looseObject({ url: field.label })).optional(),
  skills: z.array(skill).max(256),
})

const agentSchema = z.object({
  id: z.string(),
  scope: z.string(),
  name: z.string(),
  card,
  author: z.string(),
  registeredAt: z.string(),
})

export type Agent = z.output<typeof agentSchema>

export const registerAgent = defineOperation({
  name: 'registerAgent',
  command: 'agents register',
  summary: "Register an agent's card, in place of any under the same name",
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    card: card.describe('An A2A agent card: {name, description, url, skills: [{id, name, description, tags}]}'),
    requestId: field.requestId,
  }),
  output: agentSchema,
  positional: ['card'],
  tool: 'agents',
  example: { card: { name: 'tester', skills: [{ id: 'tests', name: 'Write unit tests' }] }, scope: 'acme' },
})

export const listAgents = defineOperation({
  name: 'listAgents',
  command: 'agents list',
  summary: 'List the agents of a scope and of its ancestors',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({ scope: readScope, purpose: readPurpose }),
  output: z.object({ items: z.array(agentSchema) }),
  tool: 'agents',
  example: { scope: 'acme' },
})

export const route = defineOperation({
  name: 'route',
  summary: 'Pick the agent whose card best fits a task, and say why',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({ scope: readScope, query: field.text.describe('What has to be done'), purpose: readPurpose }),
  output: z.object({
    agent: agentSchema.nullable().describe('Null if none fits'),
    by: z.enum(['search', 'llm']),
    reason: z.string(),
    candidates: z
      .array(z.object({ name: z.string(), score: z.number(), terms: z.array(z.string()) }))
      .describe('As the search ranked them, each with the words of the task that its card holds'),
    degraded: z.array(degradedSchema),
  }),
  positional: ['query'],
  tool: 'agents',
  example: { query: 'Cover the parser with tests', scope: 'acme' },
})

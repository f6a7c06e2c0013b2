import { z } from 'zod'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope, writeScope } from './filters.js'
import { pageFields, pageOf } from './paging.js'

const { requestId } = field
const stage = z.enum(['open', 'claimed', 'done', 'escalated', 'cancelled'])
const tokenBudget = z.int().min(1).optional()

export const taskSchema = z.object({
  id: z.string(),
  scope: z.string(),
  text: z.string(),
  stage,
  parent: z.string().optional(),
  correlationId: z.string().describe('What all the tasks of one job share'),
  agent: z.string().optional().describe('The only agent that it is offered to'),
  holder: z.string().optional().describe('The agent that has it, or had it last'),
  leaseUntil: z.string().optional(),
  attempts: z.int(),
  maxAttempts: z.int(),
  tokenBudget: z.int().optional(),
  tokensUsed: z.int().describe('In all its attempts'),
  tokensLeft: z.int().optional().describe("Its budget, less what was used and its subtasks' budgets"),
  error: z.string().optional().describe('Why its last attempt came to nothing'),
  result: memorySchema
    .pick({ id: true, status: true, author: true })
    .extend({ text: z.string().optional().describe('Only while it is active') })
    .optional(),
  session: z.string().optional(),
  author: z.string(),
  createdAt: z.string(),
})

export type Task = z.output<typeof taskSchema>

export const createTask = defineOperation({
  name: 'createTask',
  command: 'tasks create',
  summary: 'Offer a task for an agent to claim',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    text: field.text.describe('What has to be done'),
    agent: field.label.optional().describe('Offer it to this agent alone'),
    parent: field.id.optional().describe('The task that it is a part of'),
    correlationId: field.label.optional().describe("Names the job (default: its parent's, else its own id)"),
    tokenBudget: tokenBudget.describe("The tokens that it may use, taken out of its parent's budget"),
    maxAttempts: z.int().min(1).max(100).default(3).describe('How often it is claimed before it is escalated'),
    requestId,
  }),
  output: taskSchema,
  positional: ['text'],
  tool: 'agents',
  example: { text: 'Cover the parser with tests', scope: 'acme', tokenBudget: 20_000 },
})

export const claimTask = defineOperation({
  name: 'claimTask',
  command: 'tasks claim',
  summary: 'Take the oldest open task, under a lease that must be renewed',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: readScope,
    agent: field.label.optional().describe('The name that you claim under (default: your own)'),
    task: field.id.optional().describe('Only this task'),
    correlationId: field.label.optional().describe('Only a task of this job'),
    leaseSeconds: z.number().positive().max(86_400).default(300).describe('How long it is yours without a renewal'),
    requestId,
  }),
  output: z.object({
    task: taskSchema.nullable().describe('Null if there is none to take'),
    lease: z.string().optional().describe('For updateTask'),
  }),
  tool: 'agents',
  example: { scope: 'acme', agent: 'tester' },
})

export const updateTask = defineOperation({
  name: 'updateTask',
  command: 'tasks update',
  summary: "Renew a task's lease, or give its result or error. With a stage, cancel it or offer it afresh",
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    id: field.id.describe("The task's id"),
    lease: field.label.optional().describe('From claimTask. With no result or error, it is renewed'),
    result: field.text.optional().describe('What came of it, in words that stand on their own. It is remembered'),
    error: field.label.optional().describe('Why it failed'),
    tokensUsed: z.int().min(0).optional().describe('By this attempt so far'),
    stage: stage.extract(['open', 'cancelled']).optional().describe('In place of a lease'),
    tokenBudget: tokenBudget.describe('With the stage open: its new budget'),
    requestId,
  }),
  output: taskSchema,
  positional: ['id'],
  tool: 'agents',
  example: { id: 'kqzvhtmbxwrndfgcjps', lease: 'wrndfgcjpskqzvhtmbx', result: 'The parser has 12 tests' },
})

export const listTasks = defineOperation({
  name: 'listTasks',
  command: 'tasks list',
  summary: 'Page through the tasks of a scope, the latest first',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    stage: stage.optional().describe('Only tasks at this stage'),
    parent: field.id.optional().describe('Only the subtasks of this one'),
    correlationId: field.label.optional().describe('Only the tasks of this job'),
    purpose: readPurpose,
    ...pageFields,
  }),
  output: pageOf(taskSchema),
  tool: 'agents',
  example: { scope: 'acme', stage: 'open' },
})

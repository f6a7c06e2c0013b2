import { z } from 'zod'
import { threadKinds } from '../kinds.js'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope, writeScope } from './filters.js'
import { pageFields, pageOf } from './paging.js'
import { triggerFields, userZone } from './threads.js'
import { turnSchema } from './write.js'

const { requestId } = field
const session = field.label.describe("The session's name")
const stage = z.enum(['active', 'idle', 'ended'])
const example = { session: 'monday', scope: 'ana' }

const sessionSchema = z.object({
  id: z.string(),
  scope: z.string(),
  session: z.string(),
  user: z.string().optional(),
  stage,
  state: field.metadata,
  version: z.int().describe('For expectedVersion'),
  startedAt: z.string(),
  activeAt: z.string(),
  endedAt: z.string().optional(),
})

export type Session = z.output<typeof sessionSchema>

const followUp = z.strictObject({
  kind: z.enum([...threadKinds, 'task']).optional(),
  text: field.text,
  ...triggerFields,
})

export const startSession = defineOperation({
  name: 'startSession',
  command: 'sessions start',
  summary: 'Start a session, or resume the one of that name',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    session: field.label.optional().describe("The session's name (default: a new one)"),
    user: field.label.optional().describe('Whose it is'),
    state: field.metadata.optional().describe('The JSON object that a new one starts with'),
    private: z.boolean().optional().describe('Show it, and all that is added to it, to you alone'),
    requestId,
  }),
  output: sessionSchema,
  positional: ['session'],
  tool: 'sessions',
  example: { ...example, user: 'ana' },
})

export const updateSession = defineOperation({
  name: 'updateSession',
  command: 'sessions update',
  summary: 'Touch a session, and commit any turns, new state and follow-ups together',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    session,
    turns: z.array(turnSchema).max(100).optional().describe('Messages to record, each {speaker, text}'),
    state: field.metadata.optional().describe('Replaces its state'),
    expectedVersion: z.int().min(1).optional().describe('Fail if the session is at another version'),
    followUps: z
      .array(followUp)
      .max(100)
      .optional()
      .describe('Each {text, kind}: a thread, goal, question, hypothesis or task. With when or topic, an intention'),
    timeZone: userZone,
    requestId,
  }),
  output: sessionSchema.extend({
    turns: z.array(z.string()).describe('The ids of the turns, in order'),
    followUps: z.array(z.string()),
  }),
  positional: ['session'],
  tool: 'sessions',
  example: { ...example, turns: [{ speaker: 'Ana', text: 'Book the 9:05 train' }], state: { step: 'pay' } },
})

export const getSession = defineOperation({
  name: 'getSession',
  command: 'sessions get',
  summary: "Read a session's state, and its latest turns after a summary of the rest",
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: writeScope,
    session,
    maxTokens: z.int().min(0).max(1_000_000).default(2000).describe('The token budget of the summary and the turns'),
    purpose: readPurpose,
  }),
  output: sessionSchema.extend({
    summary: z.string().optional(),
    turns: z.array(memorySchema),
    tokens: z.int(),
    truncated: z.boolean().describe('Whether any of the turns are left out, or cut short'),
  }),
  positional: ['session'],
  tool: 'sessions',
  example,
})

export const endSession = defineOperation({
  name: 'endSession',
  command: 'sessions end',
  summary: "End a session, or all of a user's, with a handoff note for the next",
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: readScope,
    session: session.optional(),
    user: field.label.optional().describe("In place of a name: all of this user's sessions"),
    done: field.text.optional().describe('What was done (default: quoted from its turns)'),
    open: field.oneOrMany(field.label).optional().describe('What is left to do. Each becomes a thread'),
    requestId,
  }),
  output: z.object({ items: z.array(sessionSchema.extend({ handoff: memorySchema.optional() })) }),
  positional: ['session'],
  tool: 'sessions',
  example: { ...example, done: 'Booked the train', open: 'Find a hotel' },
})

export const listSessions = defineOperation({
  name: 'listSessions',
  command: 'sessions list',
  summary: 'Count the sessions of a scope and page through them, the latest first',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    user: field.label.optional().describe("Only this user's"),
    stage: stage.optional().describe('Only those at this stage'),
    purpose: readPurpose,
    ...pageFields,
  }),
  output: pageOf(sessionSchema).extend({ count: z.int().describe('On all pages') }),
  tool: 'sessions',
  example: { scope: 'ana', stage: 'active' },
})

export const attach = defineOperation({
  name: 'attach',
  summary: 'Attach a file to a turn or another memory. The same content is stored once',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    id: field.id.describe("The memory's id"),
    data: z
      .base64({ error: ({ code }) => (code === 'invalid_format' ? 'must be base64' : undefined) })
      .min(1)
      .describe("The file's content, in base64"),
    name: field.label.optional().describe("The file's name"),
    mediaType: z
      .string()
      .regex(/^[\w.+-]{1,127}\/[\w.+-]{1,127}$/, 'must be a media type, such as image/png')
      .default('application/octet-stream')
      .describe('What sort of file it is'),
    requestId,
  }),
  output: z.object({ id: z.string(), sha256: z.string(), bytes: z.int(), mediaType: z.string() }),
  positional: ['id'],
  // Redaction would break base64. What it writes is screened as it is decoded.
  verbatim: true,
  example: { id: 'kqzvhtmbxwrndfgcjps', data: 'aGVsbG8K', name: 'hello.txt', mediaType: 'text/plain' },
})

import { z } from 'zod'
import { defineOperation } from './define.js'

export const settle = defineOperation({
  name: 'settle',
  summary: 'Wait until the background work that is due is done',
  role: 'writer',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({}),
  output: z.object({
    queued: z.int().describe('Jobs left because their model is not to be had here'),
    failed: z.int().describe('Jobs that failed every try'),
  }),
  example: {},
})

export const reembed = defineOperation({
  name: 'reembed',
  summary: "Make the configured embedder the database's own, and drop the vectors of any other",
  role: 'admin',
  effect: 'destroy',
  input: z.strictObject({}),
  output: z.object({ embedder: z.string(), dropped: z.array(z.string()) }),
  example: {},
})

export const diagnostics = defineOperation({
  name: 'diagnostics',
  summary: "Show the database's versions, and the background jobs that are waiting or have failed",
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    tryModel: z.boolean().default(false).describe('Also embed a word, to see that the model works'),
  }),
  output: z.object({
    postgres: z.string(),
    pgvector: z.string(),
    fsync: z.boolean().describe('Whether the database syncs what it acknowledges'),
    embedder: z.string().optional().describe("The caller's"),
    unavailable: z.object({ message: z.string(), hint: z.string() }).optional().describe('Why the model did not work'),
    waitingSince: z.string().optional().describe('When the oldest job that is not done was queued'),
    failed: z
      .array(z.object({ id: z.string(), code: z.string(), tries: z.int(), memories: z.array(z.string()) }))
      .describe('The first jobs that failed every try. settle tries them again'),
  }),
  example: {},
})

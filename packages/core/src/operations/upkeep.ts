import { z } from 'zod'
import { defineOperation } from './define.js'

export const settle = defineOperation({
  name: 'settle',
  summary: 'Wait until the background work queued so far is done',
  role: 'writer',
  effect: 'read',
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

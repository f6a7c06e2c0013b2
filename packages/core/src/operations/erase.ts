import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

export const erase = defineOperation({
  name: 'erase',
  summary: 'Destroy a memory with all its versions, or all the memories of a scope',
  role: 'admin',
  effect: 'destroy',
  input: z.strictObject({
    id: field.id.optional().describe("The memory's id"),
    scope: field.scopeSelector
      .optional()
      .describe('In place of an id: a scope; end it with /** to include those below'),
    dryRun: z.boolean().default(false).describe('Say what would go, and change nothing'),
    reason: field.label.optional().describe('Why. It stays in the history'),
    requestId: field.requestId,
  }),
  output: z.object({ erased: z.boolean(), count: z.int(), ids: z.array(z.string()) }),
  positional: ['id'],
  tool: 'destructive',
  example: { id: 'kqzvhtmbxwrndfgcjps', dryRun: true },
})

import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

export const erasures = defineOperation({
  name: 'erasures',
  summary: 'Say which of some ids were erased, so that a copy kept elsewhere can follow',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: field.scopePath.default('default').describe('Any scope of the tenant that they were in'),
    // Not of the type of an id: those must exist.
    among: field.oneOrMany(field.text.max(128)).describe('The ids to look for'),
  }),
  output: z.object({
    items: z.array(
      z.object({ id: z.string(), at: z.string(), rule: z.string().optional().describe('The rule that erased it') }),
    ),
  }),
  positional: ['among'],
  example: { among: 'kqzvhtmbxwrndfgcjps', scope: 'ana' },
})

import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope, writeScope } from './filters.js'

const parameterSchema = z.object({
  name: z.string(),
  description: z.string().optional(),
  required: z.boolean(),
  default: z.string().optional(),
})

const skillSchema = z.object({
  id: z.string(),
  scope: z.string(),
  name: z.string().describe('In lower case, with hyphens'),
  description: z.string(),
  parameters: z.array(parameterSchema),
  text: z.string().describe('The template'),
  problem: z.string().optional().describe('Why it cannot be rendered'),
})

export type Skill = z.output<typeof skillSchema>

export const skills = defineOperation({
  name: 'skills',
  summary: 'List the skills of a scope and of its ancestors, with their parameters',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({ scope: readScope, purpose: readPurpose }),
  output: z.object({ items: z.array(skillSchema) }),
  tool: 'supervised',
  example: { scope: 'acme' },
})

export const render = defineOperation({
  name: 'render',
  summary: "Fill in a skill's parameters",
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: writeScope,
    purpose: readPurpose,
    name: field.label.describe("The skill's name"),
    values: z
      .record(z.string(), z.union([z.string(), z.number(), z.boolean()]))
      .optional()
      .describe('For its parameters, such as {"version": "2.1"}'),
  }),
  output: z.object({ id: z.string(), name: z.string(), text: z.string() }),
  positional: ['name'],
  tool: 'supervised',
  example: { name: 'release', scope: 'acme', values: { version: '2.1' } },
})

import { z } from 'zod'
import type { Entry } from '../model/entry.js'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

const problemSchema = z.object({
  tenant: z.string(),
  code: z.string(),
  message: z.string(),
  seq: z.int().optional().describe('The entry at fault'),
  id: z.string().optional().describe('The memory at fault'),
})

export type Problem = z.output<typeof problemSchema>

export const verify = defineOperation({
  name: 'verify',
  summary: 'Check that the history has not been altered',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({ tenant: field.tenantName.optional().describe('Only this tenant (default: all)') }),
  output: z.object({ ok: z.boolean(), entries: z.int(), problems: z.array(problemSchema) }),
  positional: ['tenant'],
  example: { tenant: 'acme' },
})

const headSchema = z.object({ tenant: z.string(), chain: z.string(), seq: z.int(), hash: z.string() })

export const heads = defineOperation({
  name: 'heads',
  summary: "Show where each tenant's chain ends",
  role: 'admin',
  effect: 'read',
  input: z.strictObject({ tenant: field.tenantName.optional().describe('Only this tenant (default: all)') }),
  output: z.object({ items: z.array(headSchema) }),
  positional: ['tenant'],
  example: { tenant: 'acme' },
})

const entrySchema = z.object({
  format: z.int(),
  chain: z.string(),
  seq: z.int(),
  type: z.string(),
  at: z.string(),
  memory: z.string().nullable(),
  prev: z.string(),
  commitment: z.string(),
  hash: z.string(),
  salt: z.string().nullable(),
  body: z.string().nullable(),
}) as z.ZodType<Entry>

export const entries = defineOperation({
  name: 'entries',
  summary: "Page through a tenant's chain",
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    tenant: field.tenantName.describe("A scope's first segment"),
    after: z.int().min(0).default(0).describe('The sequence number to start after'),
    limit: z.int().min(1).max(10_000).default(100).describe('The most entries; a page of large ones holds fewer'),
  }),
  output: z.object({ items: z.array(entrySchema) }),
  positional: ['tenant'],
  example: { tenant: 'acme', after: 400 },
})

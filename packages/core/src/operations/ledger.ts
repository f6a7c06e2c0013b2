import { z } from 'zod'
import type { Entry } from '../model/entry.js'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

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

export const entrySchema = z.object({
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
}) as z.ZodType<Entry, Entry>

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

export const replay = defineOperation({
  name: 'replay',
  summary: "Append entries of another database's chain, as they are. Importing a ledger export does this",
  role: 'admin',
  effect: 'write',
  // Its entries can claim any author, and any id of any tenant.
  reach: 'database',
  input: z.strictObject({
    tenant: field.tenantName.describe("A scope's first segment"),
    entries: z.array(entrySchema).min(1).describe('In order. Those that the chain has already are skipped'),
  }),
  output: z.object({ added: z.int(), skipped: z.int() }),
  positional: ['tenant', 'entries'],
  verbatim: true,
  example: {
    tenant: 'acme',
    entries: [
      {
        format: 1,
        chain: '…',
        seq: 1,
        type: 'recorded',
        at: '…',
        memory: '…',
        prev: '…',
        commitment: '…',
        hash: '…',
        salt: '…',
        body: '…',
      },
    ],
  },
})

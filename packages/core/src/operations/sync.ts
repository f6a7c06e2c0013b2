import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'
import { readScope } from './filters.js'
import { entrySchema } from './ledger.js'

const opaque = z.string().max(256)

const offered = z.object({
  entries: z.array(entrySchema).min(1).describe('All that the chain says of one memory, in order'),
  locked: z.boolean().optional().describe('Whether only its publisher may change it'),
  residency: z.array(field.label).max(64).optional().describe('The only regions that it may be passed on to'),
})

const offerSchema = z.object({
  chain: opaque.describe("The sender's chain, or empty if it has no such tenant"),
  scope: z.string(),
  nonce: opaque.optional(),
  after: opaque.optional().describe('The cursor that it was asked for'),
  cursor: opaque.optional().describe('Where to go on from'),
  more: z.boolean(),
  memories: z.array(offered),
  erased: z.array(z.object({ id: opaque, reach: z.enum(['derived', 'self']).optional() })),
  withheld: z.int().describe('How many memories a residency, a local scope or masking has kept back'),
  fingerprint: opaque.describe("The sender's public key"),
  at: opaque,
  signature: opaque.describe('Of all the rest'),
})

const refusal = z.object({ id: z.string(), code: z.string(), message: z.string(), hint: z.string() })

export type Offer = z.output<typeof offerSchema>
export type Offered = z.output<typeof offered>
export type Refusal = z.output<typeof refusal>

export const offer = defineOperation({
  name: 'offer',
  summary: 'Sign a page of what has changed in a scope, for another Cairn to accept. Sync does this',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    cursor: opaque.optional().describe('From the last page (default: the beginning)'),
    limit: z.int().min(0).max(2000).default(500).describe('The most entries to look through'),
    residency: field.label.optional().describe('The region of the Cairn that will get it'),
    nonce: opaque.optional().describe('Is signed with the page, to show that it is fresh'),
  }),
  output: offerSchema,
  example: { scope: 'acme/web' },
})

export const accept = defineOperation({
  name: 'accept',
  summary: "Verify a page of another Cairn's changes, and merge it into a scope. Sync does this",
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: readScope,
    offer: offerSchema.optional().describe('As offer gave it. Without one, nothing is done'),
  }),
  output: z.object({
    added: z.int(),
    updated: z.int(),
    erased: z.int(),
    held: z.int().describe('How many of those added wait for review'),
    conflicts: z.int().describe('The contradictions that it opened'),
    problems: z.array(refusal),
    cursor: z.string().optional().describe('How far this sender has been accepted'),
  }),
  // Its entries must be checked as they were signed. Each memory is screened after that.
  verbatim: true,
  example: { scope: 'acme/web' },
})

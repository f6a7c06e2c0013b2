import {
  CairnError,
  type Call,
  clean,
  enforceContentLimits,
  enforceScopeLimits,
  isEvidence,
  isId,
  type Limits,
  linksOf,
  type Memory,
  memorySchema,
  type Offered,
  scopeProblem,
  toInstant,
} from '@cairn/core/internal'
import { z } from 'zod'
import { fieldsOf, isField, present, STANDING, travels, withFields } from '../merge/fields.js'
import type { Arrival } from '../merge/merge-memory.js'
import { replicaOf, sharedStanding } from '../merge/replica.js'
import { namedBy } from '../merge/workspace.js'

const id = z.string().refine(isId)
const instant = z.string().refine((value) => toInstant(value) === value)
const word = z.string().regex(/^[a-z][a-z0-9_-]{0,63}$/)
const label = z.string().min(1).max(1024)
const share = z.number().min(0).max(1)

/** A signature says who sent a memory, and not that Cairn's own checks made it. */
const wellFormed = memorySchema
  .extend({
    id,
    origin: id,
    kind: word,
    text: z.string().regex(/\S/),
    scope: z.string().refine((path) => !scopeProblem(path) && path === path.normalize('NFC')),
    status: memorySchema.shape.status.exclude(['erased']),
    author: label,
    version: z.int().min(1),
    at: instant,
    ...z.object({ validTo: instant, expiresAt: instant, heldAt: z.array(instant) }).partial().shape,
    ...z.object({ key: label, session: label, speaker: label, tags: z.array(label).max(512) }).partial().shape,
    ...z.object({ importance: share, confidence: share, purposes: z.array(word).max(64) }).partial().shape,
  })
  .refine((memory) => namedBy(memory).every(isId) && linksOf(memory).every(({ type }) => word.safeParse(type).success))

const standing = z.strictObject({
  status: z.enum(['active', 'superseded', 'archived', 'trashed']),
  supersededBy: id.optional(),
  validTo: instant.optional(),
})
const clocks = z.array(
  z.tuple([
    z.string().max(100).refine(isField),
    z.record(
      id,
      z
        .int()
        .min(1)
        .max(2 ** 50),
    ),
  ]),
)

/** Folds what a peer offers into its copy of the memory, as this side's limits and policy let it be stored. */
export async function arrivalOf(call: Call, limits: Limits, offered: Offered): Promise<Arrival> {
  const theirs = read(offered)
  enforceScopeLimits(theirs.memory.scope, limits)
  enforceContentLimits(theirs.memory, limits, '')
  const memory = await call.request('governance.vet', theirs.memory)
  const fields = fieldsOf(memory).set(STANDING, sharedStanding(theirs))
  return { ...theirs, memory, fields }
}

function read({ entries, locked, residency = [] }: Offered): Arrival {
  try {
    const replica = replicaOf(entries) as Arrival
    const shared = standing.parse(sharedStanding(replica))
    const { masked: _, ...told } = withFields(replica.memory, replica.fields)
    const memory = wellFormed.parse(
      clean(present({ ...told, supersededBy: shared.supersededBy, locked: locked || undefined })),
    )
    clocks.parse([...replica.clocks])
    z.literal(entries[0]?.memory ?? '')
      .refine(() => travels(memory))
      .parse(memory.id)
    const trust = trustOf(memory, replica.trust)
    return { ...replica, memory: { ...memory, trust }, trust, residency }
  } catch (cause) {
    const hint = 'Run `cairn verify` at the peer, and see that both sides have the same release.'
    throw new CairnError('INVALID_INPUT', 'It is not a memory that Cairn would have sent.', hint, { cause })
  }
}

/** A review counts only where it was made. */
function trustOf(memory: Memory, claimed: Memory['trust']): Memory['trust'] {
  if (isEvidence(memory)) return 'recorded'
  return claimed === 'stated' ? claimed : 'derived'
}

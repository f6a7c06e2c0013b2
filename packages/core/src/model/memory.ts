import { z } from 'zod'
import { metadata } from './fields.js'

export const evidenceKinds: readonly string[] = ['turn', 'chunk']

export const statusSchema = z.enum(['candidate', 'active', 'rejected', 'superseded', 'archived', 'trashed', 'erased'])

export const memorySchema = z.object({
  id: z.string(),
  scope: z.string(),
  kind: z.string(),
  text: z.string(),
  status: statusSchema,
  trust: z.enum(['recorded', 'derived', 'stated', 'reviewed']),
  author: z.string(),
  at: z.string().describe('When it was said, or became true'),
  recordedAt: z.string(),
  version: z.int().describe('Grows by one with each update and each successor'),
  origin: z.string().describe('The chain that first recorded it'),
  lineage: z.string().optional().describe('The id of its first version, if it is a later one'),
  parents: z.array(z.string()).optional().describe('The versions that it followed'),
  supersededBy: z.string().optional(),
  key: z.string().optional(),
  title: z.string().optional(),
  tags: z.array(z.string()).optional(),
  metadata: metadata.optional(),
  session: z.string().optional(),
  speaker: z.string().optional(),
  validTo: z.string().optional().describe('When it stopped being true'),
  sources: z.array(z.string()).optional(),
  importance: z.number().optional(),
  pinned: z.boolean().optional(),
  expiresAt: z.string().optional(),
  subject: z.string().optional(),
  predicate: z.string().optional(),
  object: z.string().optional(),
})

export type Memory = z.output<typeof memorySchema>
export type Status = Memory['status']

/** Evidence is what was said or written, word for word. Everything else is a claim. */
export function isEvidence({ kind }: { kind: string }): boolean {
  return evidenceKinds.includes(kind)
}

/** What all versions of a memory share. */
export function lineageOf(memory: Memory): string {
  return memory.lineage ?? memory.id
}

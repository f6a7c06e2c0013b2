import { z } from 'zod'
import { evidenceKinds, structuralKinds, workingKinds } from '../kinds.js'
import { audienceFields } from './audience.js'
import { metadata } from './fields.js'

export const linkSchema = z.object({ type: z.string(), to: z.string(), label: z.string().optional() })

export const statusSchema = z.enum(['candidate', 'active', 'rejected', 'superseded', 'archived', 'trashed', 'erased'])

export const memorySchema = z.object({
  id: z.string().describe('Unique everywhere, and the same on every peer'),
  scope: z.string().describe('A path, whose first segment is its tenant'),
  kind: z.string().describe('What it is, such as turn, chunk, fact or decision'),
  text: z.string().describe('What was said, or is claimed'),
  status: statusSchema.describe('Reads serve only what is active, unless asked'),
  trust: z
    .enum(['recorded', 'derived', 'stated', 'reviewed'])
    .describe('Kept word for word, drawn from sources, asserted by a caller, or approved'),
  author: z.string().describe('Who wrote it'),
  at: z.string().describe('When it was said, or became true'),
  recordedAt: z.string().describe('When Cairn recorded it'),
  version: z.int().describe('Grows by one with each update and each successor'),
  origin: z.string().describe('The chain that first recorded it'),
  lineage: z.string().optional().describe('The id of its first version, if it is a later one'),
  parents: z.array(z.string()).optional().describe('The versions that it followed'),
  supersededBy: z.string().optional().describe('The memory that replaced it'),
  key: z.string().optional().describe('Its name within its scope, or within its session'),
  title: z.string().optional(),
  aliases: z.array(z.string()).optional().describe("An entity's other names"),
  tags: z.array(z.string()).optional(),
  metadata: metadata.optional(),
  session: z.string().optional().describe('The conversation that it belongs to'),
  speaker: z.string().optional().describe('Who said it'),
  validTo: z.string().optional().describe('When it stopped being true'),
  heldAt: z.array(z.string()).optional().describe('Later times at which it was said to be true, in order'),
  sources: z.array(z.string()).optional().describe('The memories that it rests on'),
  quotes: z.array(z.string()).optional().describe('The words of its sources that it was drawn from'),
  confidence: z.number().optional().describe('From 0 to 1'),
  links: z.array(linkSchema).optional().describe('To other memories of its tenant'),
  data: z.string().optional().describe("An attachment's content, in base64"),
  importance: z.number().optional().describe('From 0 to 1'),
  pinned: z.boolean().optional().describe('Whether it is in every context, and never fades'),
  expiresAt: z.string().optional().describe('When it stops being served'),
  subject: z.string().optional().describe('Who or what it is about'),
  predicate: z.string().optional().describe('What it says of its subject, such as lives in'),
  object: z.string().optional().describe('The value of its predicate'),
  masked: z.array(z.string()).optional().describe('The types of personal data that are left out of its index entries'),
  locked: z.boolean().optional().describe('Whether it came from a peer that alone may change it'),
  ...audienceFields,
})

export type Memory = z.output<typeof memorySchema>
export type Link = z.output<typeof linkSchema>
export type Status = Memory['status']

/** Evidence is what was said or written, word for word. Everything else is a claim. */
export function isEvidence({ kind }: { kind: string }): boolean {
  return evidenceKinds.includes(kind)
}

export function isStructural({ kind }: { kind: string }): boolean {
  return structuralKinds.includes(kind)
}

export function isWorking({ kind }: { kind: string }): boolean {
  return workingKinds.includes(kind)
}

/** Everything that a memory points to. Each of its sources counts as a link of the type `source`. */
export function linksOf({ sources = [], links = [] }: Pick<Memory, 'sources' | 'links'>): Link[] {
  return [...sources.map((to) => ({ type: 'source', to })), ...links]
}

/** The ids that a memory's links of one type lead to. */
export function linkedBy({ links = [] }: Pick<Memory, 'links'>, type: string): string[] {
  return links.filter((link) => link.type === type).map(({ to }) => to)
}

/** What all versions of a memory share. */
export function lineageOf(memory: Memory): string {
  return memory.lineage ?? memory.id
}

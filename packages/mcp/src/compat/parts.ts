import { createHash } from 'node:crypto'
import type { Input, Memory } from '@cairn/core'
import { z } from 'zod'

// The reference server keeps whatever one call repeats, even an entity's name. `copy` tells such entities apart.
const copy = z.int().optional()

/** What the metadata of a memory says of its place in the graph. Importing that server's file writes the same. */
const partSchema = z.discriminatedUnion('graph', [
  z.object({ graph: z.literal('entity'), name: z.string(), entityType: z.string(), copy }),
  z.object({ graph: z.literal('observation'), name: z.string(), copy }),
  z.object({ graph: z.literal('relation'), from: z.string(), to: z.string(), relationType: z.string() }),
])

type Place = z.output<typeof partSchema>

/** An entity, an observation or a relation: each is one memory. */
export type Part =
  Exclude<Place, { graph: 'observation' }> | (Extract<Place, { graph: 'observation' }> & { content: string })
export type Sort = Part['graph']
export type Stored<Of extends Sort = Sort> = Extract<Part, { graph: Of }> & { id: string; key?: string }

export function partOf({ id, key, text, metadata }: Memory): Stored | undefined {
  const { data: place } = partSchema.safeParse(metadata)
  if (place?.graph !== 'observation') return place && { ...place, id, key }
  // It is read from the text, so that superseding the memory corrects the observation.
  const prefix = `${place.name}: `
  return { ...place, id, key, content: text.startsWith(prefix) ? text.slice(prefix.length) : text }
}

/** A part as a claim that reads well on its own. */
export function claimOf(part: Part): Pick<Input<'remember'>, 'kind' | 'text' | 'metadata'> {
  switch (part.graph) {
    case 'entity':
      return { kind: 'fact', text: `${part.name} (${part.entityType})`, metadata: part }
    case 'relation':
      return { kind: 'fact', text: `${part.from} ${part.relationType} ${part.to}`, metadata: part }
    case 'observation': {
      const { content, ...metadata } = part
      return { kind: 'observation', text: `${part.name}: ${content}`, metadata }
    }
  }
}

/** What makes two parts the same. */
export function identityOf(part: Part): string {
  if (part.graph === 'relation') return JSON.stringify([part.graph, part.from, part.relationType, part.to])
  return JSON.stringify([part.graph, part.name, part.copy ?? 0, part.graph === 'observation' ? part.content : null])
}

/** The ledger keeps one active memory under a key, so servers that write the same part at once store it once. */
export function keyOf(part: Part, repeat: number): string {
  return `graph:${createHash('sha256')
    .update(`${identityOf(part)}${repeat}`)
    .digest('hex')
    .slice(0, 20)}`
}

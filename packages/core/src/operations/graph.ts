import { z } from 'zod'
import * as field from '../model/fields.js'
import { linkTypes } from '../model/graph.js'
import { linkSchema, memorySchema } from '../model/memory.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope } from './filters.js'

const scope = field.scopePath.default('default').describe('A path such as acme/web/ana')
const name = field.text.trim().max(256)
const node = name.describe("A memory's id, or an entity's name")
const linkType = z.enum(linkTypes)
const { requestId } = field

const edgeSchema = linkSchema.extend({ from: z.string() })
const truncated = z.boolean().describe('Whether a limit kept it from following every link')

const walkFields = {
  types: z.array(field.kind).min(1).max(32).optional().describe('Follow only these types of link'),
  direction: z.enum(['out', 'in', 'both']).default('both').describe('Which way to follow links'),
}

export const addEntity = defineOperation({
  name: 'addEntity',
  command: 'add-entity',
  summary: 'Make an entity, such as a person or a project, or add to the one that bears its name',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    name: name.describe('What it is called'),
    aliases: field.oneOrMany(name).optional().describe('Other names to find it by'),
    dropAliases: field.oneOrMany(name).optional().describe('Aliases to take away'),
    tags: field.tags.optional().describe('What it is, such as person'),
    metadata: field.metadata.optional().describe('Any JSON object to filter by'),
    requestId,
  }),
  output: memorySchema,
  positional: ['name'],
  tool: 'supervised',
  example: { name: 'Ana Silva', scope: 'acme', aliases: 'Ana', tags: ['person'] },
})

export const entities = defineOperation({
  name: 'entities',
  summary: 'List the entities that a scope sees, the latest first, or find those that bear a name',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    purpose: readPurpose,
    name: name.optional().describe('A name or an alias, in any case'),
    limit: z.int().min(1).max(10_000).default(50).describe('The most to return'),
  }),
  output: z.object({ items: z.array(memorySchema) }),
  positional: ['name'],
  tool: 'supervised',
  example: { name: 'ana', scope: 'acme' },
})

export const mergeEntities = defineOperation({
  name: 'mergeEntities',
  command: 'merge-entities',
  summary: 'Merge one entity into another, which takes over its names and its links',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    from: name.describe('The id or name of the entity that goes'),
    into: name.describe('The id or name of the entity that stays'),
  }),
  output: memorySchema,
  positional: ['from', 'into'],
  tool: 'supervised',
  example: { from: 'A. Silva', into: 'Ana Silva', scope: 'acme' },
})

export const link = defineOperation({
  name: 'link',
  summary: 'Link two memories or entities. A name that no entity bears makes one',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    from: node,
    to: node,
    type: linkType.default('related').describe('How the first stands to the second'),
    label: field.label.optional().describe('The relation in your own words, such as "works at"'),
    requestId,
  }),
  output: edgeSchema,
  positional: ['from', 'to'],
  tool: 'supervised',
  example: { from: 'Ana', to: 'Billing', scope: 'acme', label: 'leads' },
})

export const unlink = defineOperation({
  name: 'unlink',
  summary: 'Remove the links that were made from one memory or entity to another',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    from: node,
    to: node,
    type: linkType.optional().describe('Only the link of this type'),
    requestId,
  }),
  output: z.object({ removed: z.array(edgeSchema) }),
  positional: ['from', 'to'],
  tool: 'supervised',
  example: { from: 'Ana', to: 'Billing', scope: 'acme' },
})

export const neighbors = defineOperation({
  name: 'neighbors',
  summary: 'Show what is linked to a memory or an entity, the nearest first',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    purpose: readPurpose,
    of: node,
    hops: z.int().min(1).max(6).default(1).describe('How many links away to look'),
    ...walkFields,
    limit: z.int().min(1).max(1000).default(100).describe('The most neighbours to return'),
    fanOut: z.int().min(1).max(1000).default(25).describe('The most links to follow onward from each neighbour'),
  }),
  output: z.object({
    items: z.array(memorySchema.extend({ hops: z.int() })).describe('The start, at 0 hops, and then its neighbours'),
    links: z.array(edgeSchema).describe('Those among the items'),
    truncated,
  }),
  positional: ['of'],
  tool: 'supervised',
  example: { of: 'Ana', scope: 'acme', hops: 2 },
})

export const path = defineOperation({
  name: 'path',
  summary: 'Find a shortest chain of links between two memories or entities',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    purpose: readPurpose,
    from: node,
    to: node,
    hops: z.int().min(1).max(12).default(6).describe('The most links in it'),
    ...walkFields,
  }),
  output: z.object({
    items: z.array(memorySchema).describe('From one end to the other. Empty if none was found'),
    links: z.array(edgeSchema).describe('One between each item and the next'),
    truncated,
  }),
  positional: ['from', 'to'],
  tool: 'supervised',
  example: { from: 'Ana', to: 'Postgres', scope: 'acme' },
})

export const suggestions = defineOperation({
  name: 'suggestions',
  summary: 'Suggest links that are missing, each with its reason. It makes none',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    purpose: readPurpose,
    of: node.optional().describe("A memory's id, or an entity's name (default: the latest claims)"),
    limit: z.int().min(1).max(100).default(10).describe('The most to return'),
  }),
  output: z.object({
    items: z.array(
      z.object({
        from: memorySchema,
        to: memorySchema,
        type: linkType,
        reason: z.enum(['named', 'shared-neighbors', 'similar']),
      }),
    ),
  }),
  positional: ['of'],
  tool: 'supervised',
  example: { of: 'Ana', scope: 'acme' },
})

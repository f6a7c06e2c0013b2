import { cleanText } from '@cairn/core/internal'
import { z } from 'zod'

/** As it will be stored, so that it can be compared with what is. */
export const text = z.string().overwrite(cleanText)

export const entitySchema = z.object({
  name: text.describe('What it is called, which identifies it'),
  entityType: text.describe('What sort of thing it is, such as person'),
  observations: z.array(text).describe('Facts about it, one to an item'),
})

export const relationSchema = z.object({
  from: text.describe('The entity that it leads from'),
  to: text.describe('The entity that it leads to'),
  relationType: text.describe('A verb in the active voice, such as works_at'),
})

export const graphSchema = z.object({ entities: z.array(entitySchema), relations: z.array(relationSchema) })

export const additionSchema = z.object({
  entityName: text.describe('An entity that exists'),
  contents: z.array(text).describe('The facts to add'),
})

export const addedSchema = z.object({ entityName: text, addedObservations: z.array(text) })

export const deletionSchema = z.object({
  entityName: text.describe('The entity that has them'),
  observations: z.array(text).describe('Their exact texts'),
})

export type Entity = z.output<typeof entitySchema>
export type Relation = z.output<typeof relationSchema>
export type Graph = z.output<typeof graphSchema>
export type Addition = z.output<typeof additionSchema>
export type Added = z.output<typeof addedSchema>
export type Deletion = z.output<typeof deletionSchema>

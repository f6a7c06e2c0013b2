import type { z } from 'zod'
import { purpose } from '../model/audience.js'
import * as field from '../model/fields.js'
import { statusSchema } from '../model/memory.js'

export const readScope = field.scopeSelector
  .default('default')
  .describe('A path such as acme/web/ana; end it with /** to include the scopes below it')

export const writeScope = field.scopePath.default('default').describe('A path such as acme/web/ana')

export const readPurpose = purpose.optional().describe('What the read is for, which consent may limit')

/** The filters that every read shares. All that are given must hold. */
export const filterFields = {
  kind: field.oneOrMany(field.kind).optional().describe('Only these kinds'),
  tags: field.tags.optional().describe('Only memories with all of these tags'),
  anyTags: field.tags.optional().describe('Only memories with at least one of these tags'),
  speaker: field.oneOrMany(field.label).optional().describe('Only what these speakers said'),
  session: field.oneOrMany(field.label).optional().describe('Only these conversations'),
  since: field.time.optional().describe('Only what was said or became true at or after this time'),
  until: field.time.optional().describe('Only what was said or became true before this time'),
  metadata: field.metadata.optional().describe('Only memories whose metadata contains this'),
  status: field.oneOrMany(statusSchema).optional().describe('Only these statuses (default: active)'),
  asOf: field.time.optional().describe('What was true at this time'),
  knownAt: field.time.optional().describe('What had been recorded by this time'),
  purpose: readPurpose,
}

export type Filter = z.output<z.ZodObject<typeof filterFields>> & { pinned?: boolean; structural?: boolean }

/** Picks the filters out of a read's input. */
export function filterOf(input: Filter): Filter {
  const given = Object.entries(input).filter(([name, value]) => value !== undefined && isFilter(name))
  return Object.fromEntries(given)
}

/** A purpose reaches the store as part of the request's sight. */
function isFilter(name: string): boolean {
  if (name === 'purpose') return false
  return name === 'pinned' || name === 'structural' || Object.hasOwn(filterFields, name)
}

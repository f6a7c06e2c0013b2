import { z } from 'zod'

/** From the least guarded to the most. A memory that has none counts as `internal`. */
export const classifications = ['public', 'internal', 'confidential', 'restricted'] as const

export type Classification = (typeof classifications)[number]

export const classification = z.enum(classifications)
export const purpose = z.string().regex(/^[a-z][a-z0-9_-]{0,63}$/, 'must be a lower-case word, such as support')
export const purposes = z.array(purpose).max(64)

/** The fields of a memory that limit who is served it, beyond its scope. */
export const audienceFields = {
  private: z.boolean().optional().describe('Whether one principal alone can see it'),
  privateTo: z.string().optional().describe('Who that is: its author, or the author of what it was drawn from'),
  classification: classification.optional().describe('Who is cleared to read it'),
  purposes: z.array(z.string()).optional().describe('It is served only to a read that states one of these'),
}

export type Audience = z.output<z.ZodObject<typeof audienceFields>>

/** Stands for the owner of what was drawn from the private memories of several. No principal has this id. */
const NOBODY = ''

export function levelOf(classification: Classification = 'internal'): number {
  return classifications.indexOf(classification)
}

/** The audience that all of these share, with only the fields that limit it. Given one memory, it is that one's. */
export function audienceOf(first: Audience, ...others: Audience[]): Audience {
  const all = [first, ...others]
  const [owner, rival] = new Set(all.flatMap(({ privateTo }) => privateTo ?? []))
  const strictest = classifications[Math.max(...all.map(({ classification }) => levelOf(classification)))]
  const [allowed, ...lists] = all.flatMap(({ purposes }) => (purposes ? [purposes] : []))
  return {
    ...(owner !== undefined && { private: true, privateTo: rival === undefined ? owner : NOBODY }),
    ...((strictest !== 'internal' || first.classification) && { classification: strictest }),
    ...(allowed && {
      purposes: [...new Set(allowed)].filter((each) => lists.every((list) => list.includes(each))).sort(),
    }),
  }
}

/** Equal for memories that the same principals are served, and empty for those with no limit of their own. */
export function audienceKey({ privateTo, classification = 'internal', purposes }: Audience): string {
  if (privateTo === undefined && classification === 'internal' && !purposes) return ''
  return JSON.stringify([privateTo ?? null, classification, purposes?.toSorted() ?? null])
}

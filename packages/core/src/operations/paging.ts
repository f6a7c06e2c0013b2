import { z } from 'zod'

/** The input of a listing that comes a page at a time. */
export const pageFields = {
  limit: z.int().min(1).max(1000).default(50).describe('The most items on a page'),
  cursor: z.string().nullish().describe('Where the page before ended'),
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; cursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), cursor: z.string().nullable() })
}

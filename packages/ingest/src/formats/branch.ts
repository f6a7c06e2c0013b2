import type { Turn } from './format.js'
import { nameOf } from './values.js'

/** The git branch as a turn's tag. A detached head is no branch. */
export function branchTag(value: unknown): Pick<Turn, 'tags'> {
  const branch = nameOf(value)
  return branch && branch !== 'HEAD' ? { tags: [branch] } : {}
}

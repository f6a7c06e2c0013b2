import {
  type Attribution,
  CairnError,
  type Change,
  type ChangeStep,
  type Link,
  type Memory,
} from '@cairn/core/internal'
import { canonicalJson } from '../chain/hash.js'
import { patched } from './decision.js'
import type { State } from './state.js'

/** An entry holds the whole list. Any number can lead to a memory. */
const MOST_LINKS = 1000

/**
 * Adds and removes single links. The version stays: a job links a claim soon after it is written, and must not fail
 * the next `update` of its author.
 */
export function relinked(state: State, memory: Memory, step: ChangeStep, attribution: Attribution): Change[] {
  const { link = [], unlink = [], set } = step
  if (link.length + unlink.length === 0) return []
  const held = set?.links === undefined ? (memory.links ?? []) : (set.links ?? [])
  const byEnd = new Map(held.map((each) => [endOf(each), each]))
  for (const each of unlink) byEnd.delete(endOf(each))
  for (const { type, to, label = byEnd.get(endOf({ type, to }))?.label } of link) {
    if (state.get(to) !== memory) byEnd.set(endOf({ type, to }), { type, to, ...(label && { label }) })
  }
  const links = [...byEnd.values()]
  if (canonicalJson(links) === canonicalJson(held)) return []
  if (links.length > Math.max(MOST_LINKS, held.length)) {
    const hint = 'Make the link from the other end: any number can lead to a memory.'
    throw new CairnError('LIMIT_EXCEEDED', `At most ${MOST_LINKS} links can start from memory ${memory.id}.`, hint)
  }
  return [patched('updated', memory, { links: links.length > 0 ? links : null }, attribution)]
}

function endOf({ type, to }: Link): string {
  return `${type} ${to}`
}

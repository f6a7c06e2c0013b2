import type { Input, Output } from '@cairn/core'
import { sql } from 'kysely'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { decrypted, keysOf } from '../encryption/reading.js'
import { states } from '../read/filter.js'
import { served } from '../read/memories.js'
import { partOf, View } from './view.js'

/** The filter is applied again, so nothing is served on the word of a cache. */
export async function load(db: Db, { survey, refs, filter }: Input<'store.load'>): Promise<Output<'store.load'>> {
  const view = View.of(survey)
  if (refs.length === 0) return []
  const { rows } = await sql<{ ref: number; content: string }>`
    ${samePlan} select ref, content from ${view.wanted(refs)} cross join lateral (
      select content from ${states(filter, await keysOf(db, view.tenant))} states
      where tenant = ${view.tenant} and scope = wanted.scope and slot >= 0 and slot = wanted.slot offset 0
    ) found`.execute(db)
  const memories = new Map(
    (await decrypted(db, rows, view.tenant)).map((row) => [
      row.ref,
      served({ ...row, path: partOf(view.parts, row.ref).row.path }),
    ]),
  )
  return refs.map((ref) => memories.get(ref)).map((memory) => (memory && view.lens.sees(memory) ? memory : undefined))
}

/** Counts memories of any status that the read may see: it serves to tell a typo from a word. */
export async function frequencies(db: Db, { survey, terms }: Input<'store.frequencies'>): Promise<Map<string, number>> {
  const counts = new Map<string, number>()
  const view = View.of(survey)
  const parts = new Map(view.parts.map((part) => [part.row.id, { ...part, shown: view.shownIn(part) }]))
  for (const list of (await view.postings(db, [...new Set(terms)])).flat()) {
    const { catalog, shown } = parts.get(list.scope) ?? {}
    let size = shown ? 0 : list.size
    if (shown) {
      list.forEach((slot) => {
        const card = catalog?.cards[slot]
        if (card && shown.has(card.audience)) size += 1
      })
    }
    if (size > 0) counts.set(list.term, (counts.get(list.term) ?? 0) + size)
  }
  return counts
}

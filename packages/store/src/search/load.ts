import type { Input, Output } from '@cairn/core'
import { sql } from 'kysely'
import { groupBy, samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { readPostings } from '../projection/postings.js'
import { states } from '../read/filter.js'
import { served } from '../read/memories.js'
import { partOf, View } from './view.js'

/** The filter is applied again, so nothing is served on the word of a cache. */
export async function load(db: Db, { survey, refs, filter }: Input<'store.load'>): Promise<Output<'store.load'>> {
  const { tenant, parts } = View.of(survey)
  if (refs.length === 0) return []
  const byScope = [...groupBy(refs, (ref) => partOf(parts, ref))].map(([{ row, firstRef }, own]) => ({
    id: row.id,
    path: row.path,
    first: firstRef,
    slots: own.map((ref) => ref - firstRef),
  }))
  const { rows } = await sql<{ ref: number; path: string; content: string }>`
    ${samePlan} select first + slot as ref, path, content
    from json_to_recordset(${JSON.stringify(byScope)}) as wanted (id int, path text, first int, slots int[])
    cross join lateral (
      select slot, content from ${states(filter)} states
      where tenant = ${tenant} and scope = wanted.id and slot >= 0 and slot = any(slots) offset 0
    ) found`.execute(db)
  const memories = new Map(rows.map((row) => [row.ref, served(row)]))
  return refs.map((ref) => memories.get(ref))
}

/** Counts memories of any status: it serves to tell a typo from a word. */
export async function frequencies(db: Db, { survey, terms }: Input<'store.frequencies'>): Promise<Map<string, number>> {
  const { tenant, parts } = View.of(survey)
  const counts = new Map<string, number>()
  const scopes = parts.map(({ row }) => row.id)
  for (const list of await readPostings(db, tenant, scopes, terms)) {
    let count = counts.get(list.term) ?? 0
    list.forEach(() => {
      count += 1
    })
    counts.set(list.term, count)
  }
  return counts
}

import type { Language, Memory, Output, Requester } from '@cairn/core/internal'
import { sql } from 'kysely'
import { memoryOf } from '../database/codec.js'
import { groupBy } from '../database/sql.js'
import type { Db, ScopeRow } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { addPostings } from './postings.js'

const SLOTS_AT_ONCE = 1024

export type Analysis = Output<'retrieval.terms'>[number]

/** Asks for the terms of memories, each in the language of its scope. */
export async function analyse(
  bus: Requester,
  memories: Memory[],
  languageOf: (scope: string) => Language,
): Promise<(memory: Memory) => Analysis> {
  const found = new Map<Memory | undefined, Analysis>()
  for (const [language, group] of groupBy(memories, ({ scope }) => languageOf(scope))) {
    const analyses = await bus.request('retrieval.terms', { memories: group, language })
    for (const [index, analysis] of analyses.entries()) found.set(group[index], analysis)
  }
  return (memory) => found.get(memory) ?? { terms: [], length: 0 }
}

/** Makes a scope's postings again, in the language that it now has. */
export async function reindex(
  trx: Db,
  { tenant, id: scope, slots, language }: ScopeRow,
  bus: Requester,
): Promise<void> {
  await trx.deleteFrom('postings').where('tenant', '=', tenant).where('scope', '=', scope).execute()
  for (let start = 0; start < slots; start += SLOTS_AT_ONCE) {
    const rows = await trx
      .selectFrom('memories')
      .select(['slot', 'content'])
      .where('tenant', '=', tenant)
      .where('scope', '=', scope)
      .where((where) => where.between('slot', start, start + SLOTS_AT_ONCE - 1))
      .execute()
    const memories = (await decrypted(trx, rows, tenant)).map((row) => ({ slot: row.slot, memory: memoryOf(row) }))
    const analysisOf = await analyse(
      bus,
      memories.map(({ memory }) => memory),
      () => language as Language,
    )
    const indexed = memories.map(({ slot, memory }) => ({ scope, slot, id: memory.id, ...analysisOf(memory) }))
    await addPostings(trx, tenant, indexed)
    await sql`
      update cairn.memories set length = l
      from unnest(${indexed.map(({ id }) => id)}::text[], ${indexed.map(({ length }) => length)}::int[]) as new (i, l)
      where id = i and tenant = ${tenant} and length <> l`.execute(trx)
  }
}

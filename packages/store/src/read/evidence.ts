import { type Input, type Output, type Sight, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import { memoryOf } from '../database/codec.js'
import type { Db } from '../database/tables.js'
import { decrypted, keysOfNamed } from '../encryption/reading.js'
import { states } from './filter.js'
import { covered, named } from './scopes.js'
import { seen } from './sight.js'

/** By the last entry that touched each, so that evidence which is moved here or recovered comes after all the rest. */
export async function evidenceAfter(
  db: Db,
  query: Input<'store.evidence'>,
  sight?: Sight,
): Promise<Output<'store.evidence'>> {
  const { scope, session, after, limit } = query
  const keys = await keysOfNamed(db, tenantOf(scope))
  const evidence = sql`
    select seq, content from ${states({ kind: ['turn', 'chunk'], session }, keys)} states
    where tenant = scopes.tenant and scope = scopes.id`
  const { rows } = await sql<{ tenant: string; seq: number; content: string }>`
    select scopes.tenant, found.seq, found.content from cairn.scopes cross join lateral (
      (${evidence} and born > 0 and born > ${after} and seq = born order by born limit ${limit})
      union all
      (${evidence} and seq > born and seq > ${after} order by seq limit ${limit})
    ) found where ${covered(named(scope))} order by found.seq limit ${limit}`.execute(db)
  const found = (await decrypted(db, rows)).map((row) => ({ seq: row.seq, memory: memoryOf(row) }))
  const visible = new Set(
    await seen(
      db,
      sight,
      found.map(({ memory }) => memory),
    ),
  )
  return found.map((item) => (visible.has(item.memory) ? item : { seq: item.seq }))
}

import { audiencesOf, type EmbedOptions, type Events, type Memory, type Requester } from '@cairn/core/internal'
import { type RawBuilder, sql } from 'kysely'
import { lockTenant } from '../chain/tenants.js'
import { memoryOf } from '../database/codec.js'
import { groupBy } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { type EmbedJob, lacksVector } from './jobs.js'
import { shelve } from './shelves.js'
import { type Space, settleDimensions } from './spaces.js'

export interface Embedding extends EmbedJob {
  space: Space
  purpose: EmbedOptions['purpose']
  signal?: AbortSignal
}

/**
 * Gives vectors to those of some memories that have none, and returns what to announce. Doing it twice, even at once,
 * has the effect of doing it once. No connection is held while the model works.
 */
export async function embed(db: Db, bus: Requester, work: Embedding): Promise<Events['indexed'][]> {
  const { tenant, space, purpose, signal } = work
  const { rows } = await sql<{ id: string; content: string }>`select id, content ${unembedded(work)}`.execute(db)
  const memories = await allowed(bus, (await decrypted(db, rows, tenant)).map(memoryOf))
  if (memories.length === 0) return []

  const passages = await bus.request('retrieval.passages', { memories })
  const vectors = await bus.request('llm.embed', { texts: passages.flat(), purpose }, { signal })
  const vectorsOf = new Map(memories.map(({ id }, index) => [id, vectors.splice(0, passages[index]?.length)]))

  const stored = await db.transaction().execute(async (trx) => {
    await lockTenant(trx, 'id', tenant)
    return storeVectors(trx, tenant, space, vectorsOf)
  })
  const byId = new Map(memories.map((memory) => [memory.id, memory]))
  const byScope = groupBy(
    stored.flatMap((id) => byId.get(id) ?? []),
    ({ scope }) => scope,
  )
  return [...byScope].map(([scope, own]) => ({
    embedder: space.embedder,
    scope,
    ids: own.map(({ id }) => id),
    ...audiencesOf(own),
  }))
}

/** Leaves out the memories whose scope keeps its text from this embedder. They are found by keyword alone. */
async function allowed(bus: Requester, memories: Memory[]): Promise<Memory[]> {
  const withheld = new Set<string>()
  for (const scope of new Set(memories.map((memory) => memory.scope))) {
    if (!(await bus.request('llm.models', { scopes: [scope] })).embedder) withheld.add(scope)
  }
  return memories.filter(({ scope }) => !withheld.has(scope))
}

/** Shelves the vectors of those memories that are still there and still have none, wherever they now are. */
export async function storeVectors(
  trx: Db,
  tenant: string,
  space: Space,
  vectorsOf: Map<string, Float32Array[]>,
): Promise<string[]> {
  const [[first] = []] = vectorsOf.values()
  if (!first || !(await settleDimensions(trx, space, first.length))) return []
  const { rows } = await sql<{ id: string; scope: number; slot: number }>`
    select id, scope, slot ${unembedded({ tenant, space, ids: [...vectorsOf.keys()] })}`.execute(trx)
  for (const [scope, placed] of groupBy(rows, (row) => row.scope)) {
    const parts = placed.flatMap(
      ({ id, slot }) => vectorsOf.get(id)?.map((vector, part) => ({ slot, part, vector })) ?? [],
    )
    await shelve(trx, { tenant, scope, space: space.id }, parts)
  }
  return rows.map(({ id }) => id)
}

function unembedded({ tenant, ids, space }: EmbedJob & { space: Space }): RawBuilder<unknown> {
  return sql`from cairn.memories m where id = any(${ids}) and tenant = ${tenant} and ${lacksVector(space.id)} order by scope, slot`
}

import {
  contentIdentity,
  keyIdentity,
  levelOf,
  statementIdentity,
  statementOf,
  topicIdentity,
} from '@cairn/core/internal'
import type { Insertable } from 'kysely'
import { blind, encode, encodeJson, fingerprint, memoryOf } from '../database/codec.js'
import { anyOf, millis } from '../database/sql.js'
import type { Db, MemoryRow, StateRow, Tables } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { facetsOf } from './facets.js'
import type { Folded, Version } from './fold.js'

/** A version, with where it stands in its scope's indexes. */
export interface Placed extends Version {
  scope: number
  slot: number
  length: number
}

function stateRow(tenant: string, { memory, since }: Version): Insertable<StateRow> {
  return {
    tenant,
    id: memory.id,
    since,
    kind: memory.kind,
    status: memory.status,
    at: memory.at,
    valid_to: memory.validTo ?? null,
    expires_at: memory.expiresAt ?? null,
    pinned: memory.pinned ?? false,
    facets: facetsOf(memory),
    content: encodeJson(memory),
  }
}

export function pastRow(tenant: string, version: Folded['past'][number]): Insertable<Tables['past_states']> {
  return { ...stateRow(tenant, version), seq: version.seq, until: version.until }
}

export function memoryRow(tenant: string, placed: Placed): Insertable<MemoryRow> {
  const { memory, scope, slot, born, seq, length } = placed
  const print = (identity?: string): string | null => (identity === undefined ? null : fingerprint(tenant, identity))
  const statement = statementOf(memory)
  return {
    ...stateRow(tenant, placed),
    ...{ scope, slot, born, seq, length },
    lineage: memory.lineage ?? null,
    key_print: print(keyIdentity(memory)),
    content_print: print(contentIdentity(memory)),
    topic_print: print(statement && topicIdentity(memory.scope, statement)),
    statement_print: print(statement && statementIdentity(memory.scope, statement)),
    session_print: memory.session === undefined ? null : blind(memory.session),
    speaker: memory.speaker === undefined ? null : encode(memory.speaker),
    private_to: memory.privateTo ?? null,
    classification: levelOf(memory.classification),
    purposes: memory.purposes ?? null,
  }
}

/** Takes memories out of their table, for the caller to put back as they have become. */
export async function takeMemories(trx: Db, tenant: string, ids: string[]): Promise<Map<string, Placed>> {
  if (ids.length === 0) return new Map()
  const rows = await trx
    .deleteFrom('memories')
    .where('tenant', '=', tenant)
    .where('id', '=', anyOf(ids))
    .returning(['id', 'scope', 'slot', 'born', 'seq', 'length', 'content', millis('since').as('since')])
    .execute()
  return new Map(
    (await decrypted(trx, rows, tenant)).map((row) => {
      const { id, content: _, since, ...place } = row
      return [id, { ...place, memory: memoryOf(row), since: new Date(since).toISOString() }]
    }),
  )
}

import { type ApiKey, EVERYWHERE, type Input, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import { insertAll } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { within } from './within.js'

export async function putKey(db: Db, { key, hash }: Input<'store.putKey'>): Promise<undefined> {
  // A key with its holder's grants can reach any tenant.
  const { id, scope = EVERYWHERE, expiresAt = null } = key
  await insertAll(db, 'api_keys', [{ tenant: tenantOf(scope), id, scope, hash, expires_at: expiresAt, record: key }])
}

export async function revokeKey(db: Db, { id, within: roots }: Input<'store.revokeKey'>): Promise<ApiKey | undefined> {
  const revoked = JSON.stringify({ revokedAt: new Date().toISOString() })
  // On the right of `||`, the time of an earlier revocation wins.
  const { rows } = await sql<{ record: ApiKey }>`
    update cairn.api_keys set revoked_at = coalesce(revoked_at, now()), record = ${revoked}::jsonb || record
    where id = ${id} and ${within(roots)} returning record`.execute(db)
  return rows[0]?.record
}

export async function listKeys(db: Db, { within: roots }: Input<'store.keys'>): Promise<ApiKey[]> {
  const keys = db.selectFrom('api_keys').select('record').where(within(roots))
  return (await keys.orderBy(sql`record ->> 'createdAt'`).orderBy('id').execute()).map(({ record }) => record)
}

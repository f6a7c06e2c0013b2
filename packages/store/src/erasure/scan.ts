import { type Input, parseSelector, type Scanned, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import { entriesAbout } from '../chain/entries.js'
import { findTenant } from '../chain/tenants.js'
import { memoryOf } from '../database/codec.js'
import { anyOf, groupBy, millis } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { findScopes, named } from '../read/scopes.js'

const PAGE = 500

/** Scope by scope, the oldest first. No snapshot is held, so the caller may write between pages. */
export async function* scan(
  db: Db,
  { scope, kind, perishable, history }: Input<'store.scan'>,
): AsyncIterable<Scanned[]> {
  const tenant = await findTenant(db, tenantOf(parseSelector(scope).path))
  if (!tenant) return
  const scopes = (await findScopes(db, tenant.chain, named(scope))).map(({ id }) => id)
  let last: { scope: number; born: number } | undefined = { scope: 0, born: 0 }
  while (last) {
    const onward: { scope: number; born: number } = last
    const rows = await db
      .selectFrom('memories')
      .select(['id', 'scope', 'born', 'seq', 'content', millis('since').as('since')])
      .where('tenant', '=', tenant.chain)
      .where('scope', '=', anyOf(scopes.filter((id) => id >= onward.scope)))
      .where(sql<boolean>`born > 0 and (scope, born) > (${onward.scope}::int, ${onward.born}::bigint)`)
      .where(perishable ? sql<boolean>`(status = 'trashed' or expires_at is not null)` : sql<boolean>`true`)
      .where(kind ? sql<boolean>`kind = ${kind}` : sql<boolean>`true`)
      .orderBy('scope')
      .orderBy('born')
      .limit(PAGE)
      .execute()
    const changed = history ? rows.filter(({ seq, born }) => seq > born).map(({ id }) => id) : []
    const entries = groupBy(changed.length > 0 ? await entriesAbout(db, tenant.chain, changed) : [], (e) => e.memory)
    yield (await decrypted(db, rows, tenant.chain)).map((row) => ({
      memory: memoryOf(row),
      since: new Date(row.since).toISOString(),
      entries: entries.get(row.id),
    }))
    last = rows[PAGE - 1]
  }
}

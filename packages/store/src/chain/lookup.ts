import { ancestryOf, type Found, type Lookup, parseSelector, type Receipt } from '@cairn/core'
import { sql } from 'kysely'
import { fingerprint, memoryOf } from '../database/codec.js'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { findScopes, settingsIn } from '../read/scopes.js'
import { findTenant } from './tenants.js'

/** The head is read first. If anything read after it is newer, the commit that follows it is a conflict. */
export async function lookup(db: Db, query: Lookup): Promise<Found> {
  const tenant = await findTenant(db, query.tenant)
  if (!tenant) return { receipts: [], memories: [], erased: new Map(), settings: {} }
  const { chain } = tenant
  const keys = new Map(query.keys?.map((key) => [fingerprint(chain, key), key]))
  const erasures = await ifAny([...keys.keys()], (prints) =>
    db.selectFrom('erasures').selectAll().where('tenant', '=', chain).where('key_print', '=', anyOf(prints)).execute(),
  )
  return {
    tenant,
    receipts: await ifAny(query.requestIds, (ids) => receipts(db, chain, ids)),
    memories: await memories(db, chain, query, [...keys.keys()]),
    erased: new Map(erasures.map(({ key_print, memory }) => [String(keys.get(key_print)), memory])),
    settings: settingsIn(await ifAny(query.settings?.flatMap(ancestryOf), (paths) => findScopes(db, chain, { paths }))),
  }
}

async function receipts(db: Db, chain: string, requestIds: string[]): Promise<Receipt[]> {
  const rows = await db
    .selectFrom('receipts')
    .select(['request_id', 'digest', 'ids', 'count'])
    .where('tenant', '=', chain)
    .where('request_id', '=', anyOf(requestIds))
    .execute()
  return rows.map(({ request_id, digest, ids, count }) => ({ requestId: request_id, digest, outcome: { ids, count } }))
}

async function memories(db: Db, chain: string, query: Lookup, keyPrints: string[]): Promise<Found['memories']> {
  const all = db.selectFrom('memories').select(['id', 'born', 'content']).where('tenant', '=', chain)
  const active = all.where('status', '=', 'active')
  const contentPrints = query.contents?.map((content) => fingerprint(chain, content))
  const rows = [
    // The first version of a lineage gives it its id.
    await ifAny([...(query.ids ?? []), ...(query.lineages ?? [])], (ids) => all.where('id', '=', anyOf(ids)).execute()),
    await ifAny(query.lineages, (lineages) => active.where('lineage', '=', anyOf(lineages)).execute()),
    await ifAny(contentPrints, (prints) =>
      all.where('status', 'in', ['active', 'candidate']).where('content_print', '=', anyOf(prints)).execute(),
    ),
    await ifAny(keyPrints, (prints) =>
      all
        .distinctOn('key_print')
        .where('key_print', '=', anyOf(prints))
        .orderBy('key_print')
        .orderBy(sql`status = 'active' desc, status = 'superseded', born desc`)
        .execute(),
    ),
    await ifAny(query.scopes?.map(parseSelector), async (selectors) => {
      const paths = selectors.map(({ path }) => path)
      const below = selectors.filter(({ subtree }) => subtree).map(({ path }) => path)
      const ids = (await findScopes(db, chain, { paths, below })).map(({ id }) => id)
      return all.where('scope', '=', anyOf(ids)).where('born', '>', 0).execute()
    }),
  ]
  const distinct = new Map(rows.flat().map((row) => [row.id, row]))
  return [...distinct.values()].sort((a, b) => a.born - b.born).map(memoryOf)
}

async function ifAny<Key, Row>(keys: Key[] | undefined, find: (keys: Key[]) => Promise<Row[]>): Promise<Row[]> {
  return keys?.length ? find(keys) : []
}

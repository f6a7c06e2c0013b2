import { type Found, type Lookup, parseSelector } from '@cairn/core/internal'
import { sql } from 'kysely'
import { fingerprint, memoryOf } from '../database/codec.js'
import { anyOf } from '../database/sql.js'
import type { Db, MemoryRow } from '../database/tables.js'
import type { Keys } from '../encryption/keys.js'
import { decrypted } from '../encryption/reading.js'
import { entities } from '../graph/nodes.js'
import { findScopes, settingsIn, visibleFrom } from '../read/scopes.js'
import { findReceipts } from './receipts.js'
import { findTenantAndKeys } from './tenants.js'

/** The head is read first. If anything read after it is newer, the commit that follows it is a conflict. */
export async function lookup(db: Db, query: Lookup): Promise<Found> {
  const found = await findTenantAndKeys(db, query.tenant)
  if (!found) return { receipts: [], memories: [], erased: new Map(), settings: {} }
  const { tenant, keys } = found
  const { chain } = tenant
  const identities = keys.byForm(query.keys ?? [], (identity) => fingerprint(chain, identity))
  const erased = db.selectFrom('erasures').selectAll().where('tenant', '=', chain).where(keys.unchanged)
  const erasures = await ifAny([...identities.keys()], (prints) =>
    erased.where('key_print', '=', anyOf(prints)).execute(),
  )
  return {
    tenant,
    receipts: await ifAny(query.requestIds, (ids) => findReceipts(db, chain, keys, ids)),
    memories: await memories(db, chain, keys, await withBearers(db, query), [...identities.keys()]),
    erased: new Map(erasures.map(({ key_print, memory }) => [String(identities.get(key_print)), memory])),
    settings: settingsIn(
      await ifAny(query.settings?.map(visibleFrom), (reaches) =>
        findScopes(db, chain, {
          paths: reaches.flatMap(({ paths }) => paths),
          below: reaches.flatMap(({ below = [] }) => below),
        }),
      ),
    ),
  }
}

async function withBearers(db: Db, { names = [], ...query }: Lookup): Promise<Lookup> {
  const ids = [...(query.ids ?? [])]
  for (const scope of new Set(names.map((each) => each.scope))) {
    const wanted = new Set(names.filter((each) => each.scope === scope).map(({ name }) => name))
    for (const { id } of await entities(db, { scope, names: [...wanted] })) ids.push(id)
  }
  return { ...query, ids }
}

async function memories(
  db: Db,
  chain: string,
  keys: Keys,
  query: Lookup,
  keyPrints: string[],
): Promise<Found['memories']> {
  const all = db.selectFrom('memories').select(['id', 'born', 'content']).where('tenant', '=', chain)
  const active = all.where('status', '=', 'active')
  const byPrint = all.where(keys.unchanged)
  const believed = byPrint.where('status', 'in', ['active', 'superseded'])
  const printsOf = (identities: string[] = []): string[] =>
    keys.forms(identities.map((identity) => fingerprint(chain, identity))).flat()
  const rows = [
    // The first version of a lineage gives it its id.
    await ifAny([...(query.ids ?? []), ...(query.lineages ?? [])], (ids) => all.where('id', '=', anyOf(ids)).execute()),
    await ifAny(query.lineages, (lineages) => active.where('lineage', '=', anyOf(lineages)).execute()),
    await ifAny(printsOf(query.contents), (prints) =>
      byPrint.where('status', '<>', 'superseded').where('content_print', '=', anyOf(prints)).execute(),
    ),
    await ifAny(printsOf(query.topics), (prints) =>
      believed
        .where('topic_print', '=', anyOf(prints))
        .unionAll(believed.where('statement_print', '=', anyOf(prints)))
        .execute(),
    ),
    await ifAny(keyPrints, async (prints) => {
      const holders = await byPrint
        .select(['key_print', 'status'])
        .distinctOn('key_print')
        .where('key_print', '=', anyOf(prints))
        .orderBy('key_print')
        .orderBy(sql`status = 'active' desc, status = 'superseded', born desc`)
        .execute()
      return keys.generations.length === 1 ? holders : oneForEachKey(holders, keys)
    }),
    await ifAny(query.scopes?.map(parseSelector), async (selectors) => {
      const paths = selectors.map(({ path }) => path)
      const below = selectors.filter(({ subtree }) => subtree).map(({ path }) => path)
      const ids = (await findScopes(db, chain, { paths, below })).map(({ id }) => id)
      return all.where('scope', '=', anyOf(ids)).where('born', '>', 0).execute()
    }),
  ]
  const distinct = new Map(rows.flat().map((row) => [row.id, row]))
  return (await decrypted(db, [...distinct.values()], chain)).sort((a, b) => a.born - b.born).map(memoryOf)
}

/** While a tenant's key is being changed a print has two forms, and each may have a holder. The same order decides. */
function oneForEachKey<Row extends Pick<MemoryRow, 'key_print' | 'status' | 'born'>>(
  holders: Row[],
  keys: Keys,
): Row[] {
  const rank = ({ status }: Row): number => Number(status === 'active') - Number(status === 'superseded')
  const bestLast = holders.sort((a, b) => rank(a) - rank(b) || a.born - b.born)
  return [...new Map(bestLast.map((row) => [keys.hash(String(row.key_print)), row])).values()]
}

async function ifAny<Key, Row>(keys: Key[] | undefined, find: (keys: Key[]) => Promise<Row[]>): Promise<Row[]> {
  return keys?.length ? find(keys) : []
}

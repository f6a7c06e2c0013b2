import {
  ancestryOf,
  parseSelector,
  type Settings,
  type SettingsByScope,
  settingsOf,
  tenantOf,
} from '@cairn/core/internal'
import { type Expression, type SqlBool, sql } from 'kysely'
import { type Clear, decodeJson } from '../database/codec.js'
import type { Db, ScopeRow } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'

/** Some scopes of a tenant: those at `paths`, and all under those in `below`. */
export interface Reach {
  paths: string[]
  below?: string[]
}

/** What a listing or a count touches: only what it names. */
export function named(selector: string): Reach {
  const { path, subtree } = parseSelector(selector)
  return { paths: [path], below: subtree ? [path] : [] }
}

/** What a read sees: what it names, and the ancestors. */
export function visibleFrom(selector: string): Reach {
  return { ...named(selector), paths: ancestryOf(parseSelector(selector).path) }
}

export function inReach({ paths, below = [] }: Reach): Expression<SqlBool> {
  // In byte order "0" follows "/", so this is a prefix match with nothing to escape.
  const ranges = below.map((path) => sql`(scopes.path > ${`${path}/`} and scopes.path < ${`${path}0`})`)
  return sql`(${sql.join([sql`scopes.path = any(${paths})`, ...ranges], sql` or `)})`
}

/** The scopes that a reach covers, in the tenant that its paths name. With no reach, those of every tenant. */
export function covered(reach: Reach | undefined): Expression<SqlBool> {
  if (!reach) return sql`true`
  const tenant = tenantOf(String(reach.paths[0]))
  return sql`scopes.tenant = (select id from cairn.tenants where name = ${tenant}) and ${inReach(reach)}`
}

export async function findScopes(db: Db, chain: string, reach: Reach): Promise<Clear<ScopeRow>[]> {
  const scopes = db.selectFrom('scopes').selectAll().where('tenant', '=', chain)
  return decrypted(db, await scopes.where(inReach(reach)).execute())
}

export function settingsIn(scopes: Iterable<Clear<Pick<ScopeRow, 'path' | 'settings'>>>): SettingsByScope {
  return Object.fromEntries(
    [...scopes].flatMap(({ path, settings }) =>
      settings ? [[path, decodeJson<Partial<Settings>>(settings)] as const] : [],
    ),
  )
}

export async function settingsAt(db: Db, selector: string): Promise<Settings> {
  const { path } = parseSelector(selector)
  const rows = await db
    .selectFrom('scopes')
    .select(['tenant', 'path', 'settings'])
    .where(covered(visibleFrom(path)))
    .execute()
  return settingsOf(path, settingsIn(await decrypted(db, rows)))
}

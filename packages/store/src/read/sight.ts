import {
  type Audience,
  ancestryOf,
  canSee,
  classifications,
  EVERYWHERE,
  INHERITED_LEVEL,
  levelOf,
  type Output,
  type Sight,
  settingsOf,
  tenantOf,
} from '@cairn/core/internal'
import { type Expression, type SqlBool, sql } from 'kysely'
import { groupBy } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'
import { covered, inReach, type Reach, settingsIn } from './scopes.js'

type Located = Audience & { scope: string }

/** A memory's audience as its row has it, or null for the usual one. */
export type AudienceJson = [privateTo: string | null, level: number, purposes: string[] | null] | null

export const audienceJson = sql<AudienceJson>`case
  when private_to is not null or classification <> 1 or purposes is not null
  then json_build_array(private_to, classification, purposes) end`

export function audienceFrom(json: AudienceJson): Audience {
  if (!json) return {}
  return { privateTo: json[0] ?? undefined, classification: classifications[json[1]], purposes: json[2] ?? undefined }
}

/** A sight on some scopes, whose consent has been looked up. Its two forms say the same. */
export interface Lens {
  sees(memory: Located): boolean
  /** For a query that has `scopes` and a memory's row, or its `states`, in view. */
  condition(): Expression<SqlBool>
}

/** Costs a query only if the read states a purpose. */
export async function lensOn(db: Db, sight: Sight | undefined, reach: Reach | undefined): Promise<Lens> {
  const withheld = sight?.purpose === undefined ? [] : await withholding(db, sight.purpose, reach)
  const isWithheld = new Set(withheld)
  return {
    sees: (memory) => canSee(sight, memory) && !isWithheld.has(memory.scope),
    condition: () => (withheld.length > 0 ? sql`${seenBy(sight)} and scopes.path <> all(${withheld})` : seenBy(sight)),
  }
}

/** Those of some memories that a request may see. */
export async function seen<Each extends Located>(db: Db, sight: Sight | undefined, memories: Each[]): Promise<Each[]> {
  const visible = memories.filter((memory) => canSee(sight, memory))
  if (sight?.purpose === undefined) return visible
  const withheld = new Set<string>()
  for (const paths of groupBy(new Set(visible.map(({ scope }) => scope)), tenantOf).values()) {
    for (const path of await withholding(db, sight.purpose, { paths })) withheld.add(path)
  }
  return visible.filter(({ scope }) => !withheld.has(scope))
}

/** `canSee` in SQL. It leaves out the consent of scopes, which a lens adds. */
export function seenBy(sight: Sight | undefined): Expression<SqlBool> {
  if (!sight) return sql`true`
  const windows = sight.windows.map(
    ({ scope, clearance, purposes }) => sql`(
      ${scope === EVERYWHERE ? sql`true` : reachedFrom(scope)}
      and classification <= ${levelOf(clearance)}
      and ${purposes ? sql`(purposes is null or purposes && ${purposes})` : sql`true`}
    )`,
  )
  return sql`(private_to is null or private_to = ${sight.viewer}) and (${sql.join([sql`false`, ...windows], sql` or `)})`
}

function reachedFrom(scope: string): Expression<SqlBool> {
  const inherited = sql`${inReach({ paths: ancestryOf(scope) })} and classification <= ${INHERITED_LEVEL}`
  return sql`(${inReach({ paths: [scope], below: [scope] })} or ${inherited})`
}

/** The scopes that a sight could see anything of, or all if it has no such limit. It spares a scan of the others. */
export function scopesSeenBy(sight: Sight | undefined): Expression<SqlBool> {
  const roots = sight?.windows.map(({ scope }) => scope)
  if (!roots || roots.includes(EVERYWHERE)) return sql`true`
  const reaches = roots.map((root) => sql`(${covered({ paths: ancestryOf(root), below: [root] })})`)
  return sql`(${sql.join([sql`false`, ...reaches], sql` or `)})`
}

export async function locate(db: Db, ids: string[]): Promise<Output<'store.locate'>> {
  const { rows } = await sql<{ id: string; scope: string; audience: AudienceJson }>`
    select memories.id, ${audienceJson} as audience,
      (select path from cairn.scopes where tenant = memories.tenant and id = memories.scope) as scope
    from cairn.memories where memories.id = any(${ids})`.execute(db)
  return rows.map(({ audience, ...memory }) => ({ ...memory, ...audienceFrom(audience) }))
}

/** The scopes within a reach whose consent to a purpose is withheld, by them or by an ancestor. */
async function withholding(db: Db, purpose: string, reach: Reach | undefined): Promise<string[]> {
  const where = covered(reach && { ...reach, paths: [...new Set(reach.paths.flatMap(ancestryOf))] })
  const rows = await db.selectFrom('scopes').select(['tenant', 'path', 'settings']).where(where).execute()
  const settings = settingsIn(await decrypted(db, rows))
  return rows.map(({ path }) => path).filter((path) => settingsOf(path, settings).consent[purpose] === false)
}

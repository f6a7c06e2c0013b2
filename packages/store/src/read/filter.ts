import { type Filter, isEvidence, structuralKinds } from '@cairn/core/internal'
import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely'
import type { Keys } from '../encryption/keys.js'
import { facet, metadataFacets } from '../projection/facets.js'

/** What `states` offers a query. */
export interface State {
  tenant: string
  scope: number
  slot: number
  born: number
  path: string
  content: string
}

/**
 * The memories that pass a filter, as a table. Under `knownAt` each is as it stood then, though in the scope where it
 * is now: who may read a memory follows its move, and its present audience.
 */
export function states(filter: Filter, keys: Keys): RawBuilder<State> {
  const { knownAt } = filter
  const passes = sql.join(conditions(filter, keys), sql` and `)
  const current = sql`
    select tenant, id, scope, slot, born, seq, content_print, private_to, classification, purposes, content
    from cairn.memories state where ${passes}`
  if (knownAt === undefined) return sql`(${current})`
  return sql`(
    ${current} and since <= ${knownAt}
    union all
    select now.tenant, now.id, now.scope, now.slot, now.born, state.seq, now.content_print,
      now.private_to, now.classification, now.purposes, state.content
    from cairn.past_states state join cairn.memories now using (tenant, id)
    where ${passes} and state.since <= ${knownAt} and state.until > ${knownAt}
  )`
}

/** Only a claim has an identity by its content. Saying so of some kinds lets their query use the indexes of claims. */
export function ofSort({ kind }: Filter, only?: 'claims' | 'evidence'): RawBuilder<boolean> {
  if (only === 'evidence') return sql`content_print is null`
  const areClaims = kind !== undefined && ![kind].flat().some((each) => isEvidence({ kind: each }))
  return only || areClaims ? sql`content_print is not null` : sql`true`
}

function conditions(filter: Filter, keys: Keys): Expression<SqlBool>[] {
  const { kind, tags = [], anyTags = [], speaker, session, since, until, metadata, status, asOf, pinned } = filter
  // What has since been superseded was true in its time.
  const statuses = status ? [status].flat() : asOf ? ['active', 'superseded'] : ['active']
  const moment = asOf ?? filter.knownAt ?? new Date().toISOString()
  const required = [...tags.map((tag) => facet('tag', tag)), ...metadataFacets(metadata)]
  const oneOf = (name: 'tag' | 'speaker' | 'session', values: string | string[]): Expression<SqlBool> =>
    hasAny(
      keys,
      [values].flat().map((value) => facet(name, value)),
    )

  const all: (Expression<SqlBool> | false | undefined | '')[] = [
    sql`state.status = any(${statuses})`,
    !status && sql`(state.expires_at is null or state.expires_at > ${moment})`,
    asOf && sql`state.at <= ${asOf} and (state.valid_to is null or state.valid_to > ${asOf})`,
    since && sql`state.at >= ${since}`,
    until && sql`state.at < ${until}`,
    kind && sql`state.kind = any(${[kind].flat()})`,
    !kind && !filter.structural && sql`state.kind <> all(${structuralKinds})`,
    pinned !== undefined && (pinned ? sql`state.pinned` : sql`not state.pinned`),
    required.length > 0 && hasAll(keys, required),
    anyTags.length > 0 && oneOf('tag', anyTags),
    speaker && oneOf('speaker', speaker),
    session && oneOf('session', session),
  ]
  return all.filter((condition) => typeof condition === 'object')
}

function hasAny(keys: Keys, facets: string[]): Expression<SqlBool> {
  return sql`${keys.unchanged} and state.facets && ${keys.forms(facets).flat()}`
}

/** All of a row's facets are under one key. */
function hasAll(keys: Keys, facets: string[]): Expression<SqlBool> {
  const underOneKey = keys.forms(facets).map((forms) => sql`state.facets @> ${forms}`)
  return sql`${keys.unchanged} and (${sql.join(underOneKey, sql` or `)})`
}

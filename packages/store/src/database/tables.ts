import type { ApiKey, AuditRecord, Change, GivenGrant, Json, Status } from '@cairn/core/internal'
import type { ColumnType, Generated, Kysely } from 'kysely'
import type { WrappedKey } from '../encryption/master-keys.js'

/** Written as ISO 8601, so that no session's time zone plays a part. */
type Time = ColumnType<Date, string, string>

/** Read as JSON, and written as its text. */
type JsonColumn<Value> = ColumnType<Value | null, never, string | null>

/** All null for a tenant that is in the clear. */
export interface KeyColumns {
  key: WrappedKey | null
  /** What the rows that `rekeying` has yet to reach are under. Null if they are in the clear. */
  old_key: WrappedKey | null
  /** How far its rows have been brought under `key`, while some are not. */
  rekeying: { table?: keyof Tables; after?: Record<string, Json> } | null
  /** Changes whenever the set of keys does. */
  key_epoch: string | null
}

export interface TenantRow {
  id: string
  name: string
  head_seq: number
  head_hash: string
  key: JsonColumn<KeyColumns['key']>
  old_key: JsonColumn<KeyColumns['old_key']>
  rekeying: JsonColumn<KeyColumns['rekeying']>
  key_epoch: KeyColumns['key_epoch']
}

export interface EntryRow {
  tenant: string
  seq: number
  format: number
  type: Change['type']
  at: string
  memory: string | null
  prev: string
  commitment: string
  hash: string
  salt: string | null
  body: string | null
}

export interface ScopeRow {
  tenant: string
  id: number
  path: string
  /** What was configured on this very scope. */
  settings: string | null
  /** The language that its postings are in. */
  language: string
  /** How many slots it has given out. None is given twice. */
  slots: number
  memories: number
  /** The last entry that touched it. */
  seq: number
  /** Changes whenever something leaves it, which tells a cache to start again. */
  epoch: string
}

/** A memory as it stood from `since` on, with what filters need in columns of their own. */
export interface StateRow {
  tenant: string
  id: string
  since: Time
  kind: string
  status: Status
  at: Time
  valid_to: Time | null
  expires_at: Time | null
  pinned: boolean
  facets: string[]
  content: string
}

export interface MemoryRow extends StateRow {
  scope: number
  /** Its number within its scope, by which postings, vectors and caches know it. */
  slot: number
  /** The entry that recorded it, and the last one that changed it. */
  born: number
  seq: number
  lineage: string | null
  key_print: string | null
  content_print: string | null
  topic_print: string | null
  statement_print: string | null
  session_print: string | null
  speaker: string | null
  /** Its audience. The classification is a level, from 0. */
  private_to: string | null
  classification: number
  purposes: string[] | null
  length: number
}

/** How many of a scope's memories are alike in all that a count tells apart, so that no count has to read them. */
export interface TallyRow
  extends Pick<MemoryRow, 'tenant' | 'scope' | 'kind' | 'status' | 'private_to' | 'classification' | 'purposes'> {
  /** That of their `at`, in UTC, numbered from 1970. */
  day: number
  /** A hash of the three columns of their audience, which may be null, or too long for a key. */
  audience: Buffer
  count: number
}

/** The vectors of one scope in one space. */
export interface ShelfKey {
  tenant: string
  scope: number
  space: number
}

export interface Tables {
  tenants: TenantRow
  entries: EntryRow
  receipts: {
    tenant: string
    request_id: string
    import_id: string | null
    import_print: string | null
    digest: string | null
    ids: string[]
    count: number
    seq: number
  }
  scopes: ScopeRow
  memories: MemoryRow
  past_states: StateRow & { seq: number; until: Time }
  tallies: TallyRow
  erasures: { tenant: string; key_print: string; memory: string }
  postings: { tenant: string; scope: number; term: string; block: number; list: Buffer }
  spaces: { id: Generated<number>; embedder: string; dimensions: number | null; is_primary: boolean }
  shelves: ShelfKey & { vectors: number; embedded: number }
  vectors: ShelfKey & { slot: number; part: number; ordinal: number; embedding: unknown }
  sketches: ShelfKey & { block: number; data: Buffer }
  links: { tenant: string; source: string; target: string; type: string }
  /** `tenant` is empty for what belongs to none. */
  marks: { tenant: string; name: string; key: string; value: Json; expires_at: Time | null }
  usage: {
    tenant: string
    memory: string
    uses: number
    helpful: number
    unhelpful: number
    used_at: Time | null
    helped_at: Time | null
  }
  encryption: { master: string }
  /** In these four, `tenant` is a name. What is revoked keeps its row, so that no restore brings it back. */
  api_keys: {
    tenant: string
    id: string
    scope: string
    hash: string
    expires_at: Time | null
    revoked_at: Time | null
    record: ApiKey
  }
  grants: { tenant: string; scope: string; subject: string; revoked: boolean; record: GivenGrant }
  members: { tenant: string; team: string; member: string; present: boolean }
  audit_log: { tenant: string; position: string; scope: string; record: AuditRecord }
  migrations: { name: string }
}

/** A pool or a transaction. Whoever passes it owns the transaction. */
export type Db = Kysely<Tables>

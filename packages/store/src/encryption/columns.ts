import type { Tables } from '../database/tables.js'
import type { Keys } from './keys.js'

export interface Secrets<Column = string> {
  /** A unique key of the table within a tenant, in an index's order. */
  order: Column[]
  /** Encrypted. In the clear such a value never starts with `2:`. */
  sealed?: Column[]
  /** Replaced by keyed hashes, for they are matched on. */
  hashed?: Column[]
}

/** Every column that holds what someone said, or could confirm a guess at it. */
export const secretColumns: { [Table in keyof Tables]?: Secrets<keyof Tables[Table] & string> } = {
  // With its salt, an entry's commitment would confirm a guess, as a request's digest would.
  entries: { order: ['seq'], sealed: ['body', 'salt'] },
  receipts: { order: ['request_id'], sealed: ['digest', 'import_id'], hashed: ['import_print'] },
  scopes: { order: ['path'], sealed: ['settings'] },
  memories: {
    order: ['scope', 'slot'],
    sealed: ['content', 'speaker'],
    hashed: ['key_print', 'content_print', 'topic_print', 'statement_print', 'session_print', 'facets'],
  },
  past_states: { order: ['id', 'seq'], sealed: ['content'], hashed: ['facets'] },
  erasures: { order: ['key_print'], hashed: ['key_print'] },
  postings: { order: ['scope', 'term', 'block'], hashed: ['term'] },
}

export const sealedColumns = [...new Set(Object.values<Secrets>(secretColumns).flatMap(({ sealed = [] }) => sealed))]

/** A row, in the clear or under an earlier key, as it is to be stored from now on. */
export function protect<Row extends object>(
  keys: Pick<Keys, 'seal' | 'hash'>,
  { sealed = [], hashed = [] }: Secrets,
  row: Row,
): Row {
  const stored = { ...row } as Record<string, unknown>
  for (const column of sealed) {
    const value = stored[column]
    if (typeof value === 'string') stored[column] = keys.seal(value)
  }
  for (const column of hashed) {
    const value = stored[column]
    if (typeof value === 'string') stored[column] = keys.hash(value)
    else if (Array.isArray(value)) stored[column] = value.map((item) => keys.hash(item))
  }
  return stored as Row
}

import { type Expression, type Insertable, type RawBuilder, sql } from 'kysely'
import { protectAll } from '../encryption/writing.js'
import type { Db, Tables } from './tables.js'

const STATEMENT_ROWS = 5000

/**
 * Starts a statement that every recall makes, and whose plan does not depend on its values. The embedded database
 * keeps that plan until the next write. A server plans quickly, and a pooler in front of it may not allow that.
 */
export const SAME_PLAN = '/* same plan */'
export const samePlan = sql.raw(SAME_PLAN)

/** The right side of `= any(…)`: one parameter, however many values. */
export function anyOf<Value>(values: readonly Value[]): RawBuilder<Value> {
  return sql`any(${values})`
}

/** An `int[]`. The driver would quote and escape each element. */
export function integers(values: readonly number[]): RawBuilder<number[]> {
  return sql`${`{${values.join()}}`}::int[]`
}

/**
 * Inserts rows as one JSON parameter, which Postgres reads much sooner than a long list of values. In an encrypted
 * database it is here that their secret columns are encrypted and hashed.
 */
export async function insertAll<Table extends keyof Tables>(
  db: Db,
  table: Table,
  rows: Insertable<Tables[Table]>[],
  onConflict: Expression<unknown> = sql``,
): Promise<void> {
  const name = sql.id('cairn', table)
  const columns = sql.join(Object.keys(rows[0] ?? {}).map((column) => sql.id(column)))
  for (const part of chunks(await protectAll(db, table, rows), STATEMENT_ROWS)) {
    await sql`
      insert into ${name} (${columns})
      select ${columns} from json_populate_recordset(null::${name}, ${JSON.stringify(part)})
      ${onConflict}`.execute(db)
  }
}

/** Bytes as `insertAll` takes them. */
export function bytea(bytes: Buffer): Buffer {
  return { toJSON: () => `\\x${bytes.toString('hex')}` } as unknown as Buffer
}

/** A time in milliseconds since 1970, whatever the session's zone and date style. */
export function millis(column: string): RawBuilder<number> {
  return sql`round(date_part('epoch', ${sql.ref(column)}) * 1000)`
}

export function* chunks<Item>(items: Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return groups
}

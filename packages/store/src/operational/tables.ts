import type { ExtraLine, Json } from '@cairn/core/internal'
import { CairnError } from '@cairn/core/internal'
import { type Insertable, sql } from 'kysely'
import { groupBy, insertAll } from '../database/sql.js'
import type { Db, Tables } from '../database/tables.js'

const ROWS_AT_ONCE = 1000

/** The tables that a backup copies row for row, each with its primary key. */
const keysOf = {
  marks: ['tenant', 'name', 'key'],
  api_keys: ['tenant', 'id'],
  grants: ['tenant', 'scope', 'subject'],
  members: ['tenant', 'team', 'member'],
  audit_log: ['tenant', 'position'],
  usage: ['tenant', 'memory'],
} satisfies Partial<Record<keyof Tables, string[]>>

type Name = keyof typeof keysOf
type Row = Extract<ExtraLine, { row: unknown }>['row']

const operationalTables = Object.keys(keysOf) as Name[]

/** A restore only adds to these: it must neither undo a revocation nor shorten the audit log. */
const kept: Name[] = ['api_keys', 'grants', 'members', 'audit_log']

export const replacedTables = operationalTables.filter((table) => !kept.includes(table))

export async function* operationalRows(db: Db): AsyncIterable<ExtraLine> {
  for (const table of operationalTables) {
    const name = sql.id('cairn', table)
    const key = sql.join(keysOf[table].map((column) => sql.id(column)))
    let last: Record<string, Json> | undefined
    do {
      const onward = last
        ? sql`(${key}) > (select ${key} from json_populate_record(null::${name}, ${JSON.stringify(last)}))`
        : sql`true`
      const { rows } = await sql<Pick<Row, 'values'>>`
        select to_json(held) as "values" from ${name} held where ${onward} order by ${key} limit ${ROWS_AT_ONCE}
      `.execute(db)
      for (const { values } of rows) yield { row: { table, values } }
      last = rows.at(-1)?.values
    } while (last)
  }
}

export async function insertOperationalRows(trx: Db, rows: Row[]): Promise<void> {
  for (const [table, own] of groupBy(rows, (row) => row.table)) {
    if (!Object.hasOwn(keysOf, table)) {
      throw new CairnError('VERSION_UNSUPPORTED', 'The backup has a table that this Cairn lacks.', 'Upgrade Cairn.')
    }
    const values = own.map((row) => row.values as Insertable<Tables[Name]>)
    await insertAll(trx, table as Name, values, sql`on conflict do nothing`)
  }
}

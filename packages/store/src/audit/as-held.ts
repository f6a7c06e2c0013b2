import { keyringOf } from '../database/connection.js'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { protect, type Secrets, secretColumns } from '../encryption/columns.js'
import { isSealed } from '../encryption/sealed.js'
import { digestOf } from '../encryption/tenant-key.js'

/**
 * Rows as the table would hold them if they were intact. No text encrypts the same twice, so where a held value
 * decrypts to the expected one, it stands in for it; and hashes are made with the key that the held row is under.
 */
export async function asHeld<Row extends { id: string; seq: number }>(
  db: Db,
  tenant: string,
  table: 'memories' | 'past_states',
  expected: Row[],
): Promise<Row[]> {
  const keys = await keyringOf(db).load(db, 'id', tenant)
  if (!keys.current) return expected
  const secrets = secretColumns[table] as Secrets<'content'>
  const rows = await db
    .selectFrom(table)
    .select(['id', 'seq', ...(secrets.sealed ?? [])])
    .where('tenant', '=', tenant)
    .where('id', '=', anyOf(expected.map(({ id }) => id)))
    .execute()
  const held = new Map(rows.map(({ id, seq, ...sealed }) => [`${id} ${seq}`, sealed]))

  return expected.map((row) => {
    const sealed = held.get(`${row.id} ${row.seq}`)
    const key = sealed && keys.keyOf(sealed.content)
    if (!key) return keys.generations.includes(undefined) ? row : protect(keys, secrets, row)
    const standIns = new Map(
      Object.values(sealed)
        .filter(isSealed)
        .map((stored) => [key.open(stored), stored]),
    )
    const seal = (clear: string): string => standIns.get(clear) ?? key.seal(clear)
    return protect({ seal, hash: (value) => key.hash(digestOf(value)) }, secrets, row)
  })
}

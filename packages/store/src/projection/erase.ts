import { sql } from 'kysely'
import { anyOf, insertAll } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { dropTraces } from '../erasure/leftovers.js'
import type { Folded } from './fold.js'

/** Destroys what is left of erased memories once they are out of the indexes. Their entries' headers stay. */
export async function destroy(trx: Db, tenant: string, erased: Folded['erased']): Promise<void> {
  if (erased.length === 0) return
  const ids = erased.map(({ id }) => id)
  await trx
    .updateTable('entries')
    .set({ body: null, salt: null })
    .where('tenant', '=', tenant)
    .where('memory', '=', anyOf(ids))
    .where('type', '<>', 'erased')
    .execute()
  await trx.deleteFrom('past_states').where('tenant', '=', tenant).where('id', '=', anyOf(ids)).execute()
  await trx.deleteFrom('usage').where('tenant', '=', tenant).where('memory', '=', anyOf(ids)).execute()
  await dropTraces(trx, tenant, ids)
  const prints = erased.flatMap(({ id, print }) => (print ? [{ tenant, key_print: print, memory: id }] : []))
  await insertAll(trx, 'erasures', prints, sql`on conflict do nothing`)
}

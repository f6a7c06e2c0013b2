import { createHmac } from 'node:crypto'
import { DAY_MS, IMPORT_REQUEST, newId, type Receipt } from '@cairn/core/internal'
import { type RawBuilder, sql } from 'kysely'
import { fingerprint } from '../database/codec.js'
import { anyOf, insertAll } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import type { Keys } from '../encryption/keys.js'
import { decrypted } from '../encryption/reading.js'
import { isSealed, Undecryptable } from '../encryption/sealed.js'

const KEPT_DAYS = 30
const PRINTED = `${IMPORT_REQUEST}#`

export function insertReceipts(trx: Db, receipts: (Receipt & { chain: string; seq: number })[]): Promise<void> {
  const rows = receipts.map(({ chain, requestId, digest, seq, outcome: { ids, count } }) => {
    const print = importPrint(chain, requestId) ?? null
    const request_id = print === null ? requestId : newId()
    return { tenant: chain, request_id, import_id: print, import_print: print, digest, seq, ids, count }
  })
  return insertAll(trx, 'receipts', rows, sql`on conflict do nothing`)
}

export async function findReceipts(db: Db, chain: string, keys: Keys, requestIds: string[]): Promise<Receipt[]> {
  const isImport = (id: string): boolean => importPrint(chain, id) !== undefined
  const imports = keys.byForm(requestIds.filter(isImport), (id) => String(importPrint(chain, id)))
  const others = new Map(
    requestIds.flatMap((id) => (isImport(id) ? [] : [id, blanked(chain, id)].map((stored) => [stored, id] as const))),
  )
  const all = db
    .selectFrom('receipts')
    .select(['request_id', 'import_print', 'digest', 'ids', 'count', 'seq'])
    .where('tenant', '=', chain)
  const byId = all.where('request_id', '=', anyOf([...others.keys()]))
  const byPrint = all.where(keys.unchanged).where('import_print', '=', anyOf([...imports.keys()]))
  const rows = [...(others.size > 0 ? await byId.execute() : []), ...(imports.size > 0 ? await byPrint.execute() : [])]
  return (await decrypted(db, rows, chain)).map(({ request_id, import_print, digest, ids, count, seq }) => {
    if (isSealed(digest)) throw new Undecryptable()
    const requestId = import_print === null ? others.get(request_id) : imports.get(import_print)
    return { requestId: String(requestId), digest, seq, outcome: { ids, count } }
  })
}

/** For writes that have been erased. A request's id may be made of its text, and its digest could confirm a guess. */
export async function blankReceipts(trx: Db, tenant: string, which: RawBuilder<boolean>): Promise<void> {
  const receipts = trx.selectFrom('receipts').select('request_id').where('tenant', '=', tenant)
  const held = (await receipts.where('digest', 'is not', null).where(which).execute()).map((row) => row.request_id)
  if (held.length === 0) return
  await sql`
    update cairn.receipts set digest = null, request_id = blank
    from unnest(${held}::text[], ${held.map((id) => blanked(tenant, id))}::text[]) as renamed (held, blank)
    where tenant = ${tenant} and request_id = held`.execute(trx)
}

/** Those of imports and of erasures stay, since either may be asked for again after years. */
export async function trimReceipts(db: Db): Promise<undefined> {
  const before = new Date(Date.now() - KEPT_DAYS * DAY_MS).toISOString()
  await sql`
    delete from cairn.receipts
    where created_at < ${before} and import_print is null and request_id not like 'erasure/%'`.execute(db)
}

/** Enough of a request id to know a retry, and no more. */
function blanked(chain: string, requestId: string): string {
  return createHmac('sha256', chain).update(requestId).digest('base64url')
}

/**
 * An import's request id is a digest of its text, so only a fingerprint of it is stored, and under the tenant's key:
 * hashed to be found by, and sealed for backups, from which it comes back as it is.
 */
function importPrint(chain: string, requestId: string): string | undefined {
  if (requestId.startsWith(PRINTED)) return requestId
  // Its principal's digest may stand before it.
  const isImport = requestId.startsWith(IMPORT_REQUEST) || requestId.includes(` ${IMPORT_REQUEST}`)
  return isImport ? PRINTED + fingerprint(chain, requestId) : undefined
}

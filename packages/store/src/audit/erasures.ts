import { sql } from 'kysely'
import { decode } from '../database/codec.js'
import { keyringOf } from '../database/connection.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'

const PAGE = 2000

interface Row {
  key_print: string
  memory: string
  body: string | null
}

/** The memories that have a fingerprint among the erasures which no entry left there. */
export async function unrecordedErasures(trx: Db, chain: string, most: number): Promise<string[]> {
  const keys = await keyringOf(trx).load(trx, 'id', chain)
  const found: string[] = []
  for (let after: string | undefined = ''; after !== undefined && found.length < most; ) {
    const { rows }: { rows: Row[] } = await sql<Row>`
      select key_print, memory, (
        select body from cairn.entries where tenant = e.tenant and memory = e.memory and type = 'erased' limit 1
      ) from cairn.erasures e where tenant = ${chain} and key_print > ${after} order by key_print limit ${PAGE}
    `.execute(trx)
    for (const { key_print, memory, body } of await decrypted(trx, rows, chain)) {
      const { identity = '' } = JSON.parse(decode(body ?? '{}')) as { identity?: string }
      if (!keys.forms([identity]).flat().includes(key_print)) found.push(memory)
    }
    after = rows.at(-1)?.key_print
  }
  return found.slice(0, most)
}

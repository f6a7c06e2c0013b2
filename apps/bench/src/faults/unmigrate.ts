import { join } from 'node:path'
import pg from 'pg'

const UNDO = `
  alter table cairn.receipts drop column seq;
  delete from cairn.migrations where name = '0002-receipt-positions'`

/** Takes a closed database back to before its last migration, so that there is one to interrupt. */
export async function unmigrate(url: string): Promise<void> {
  if (url.startsWith('postgres')) {
    const client = new pg.Client(url)
    await client.connect()
    await client.query(UNDO).finally(() => client.end())
    return
  }
  const { PGlite } = await import('@electric-sql/pglite')
  const { vector } = await import('@electric-sql/pglite-pgvector')
  const db = await PGlite.create(join(url, 'pgdata'), { extensions: { vector } })
  await db.exec(UNDO).finally(() => db.close())
}

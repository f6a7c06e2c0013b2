import { join } from 'node:path'
import { operations } from '@cairn/core'
import { exportTo, importFiles } from '@cairn/ingest'
import { openStore } from '@cairn/store'
import { assemble } from '../../packages/sdk/src/host/assemble.js'
import { withSql } from './backends.js'
import { afterFile } from './cleanup.js'
import { tempDir } from './temp-dir.js'

/** Like `openForFile`, with no worker, and a `request` that reaches the internal requests too. */
export async function openOnBus(url, embedder, encryption) {
  const store = await openStore({ url, encryption })
  afterFile(() => store.close())
  const home = tempDir()
  const bus = assemble(store, {
    encryption,
    models: { embedder },
    checkpoints: { folder: join(home, 'checkpoints'), everyMinutes: 0 },
    backups: { folder: join(home, 'backups'), everyHours: 0 },
  })
  return {
    ...Object.fromEntries(Object.keys(operations).map((name) => [name, (input = {}) => bus.request(name, input)])),
    request: bus.request,
    import: (input) => importFiles(bus, input),
    export: (input, options) => exportTo(bus, input, options),
    close: store.close,
  }
}

/** Every row of every table outside Postgres's own catalog, and the samples that ANALYZE keeps there. */
export function dumpOf(url) {
  return withSql(url, async (sql) => {
    const tables = await sql(`select format('%I.%I', schemaname, tablename) as name from pg_tables
      where schemaname not in ('pg_catalog', 'information_schema')`)
    const rows = []
    for (const { name } of [...tables, { name: 'pg_stats' }]) {
      for (const { row } of await sql(`select t::text as row from ${name} t`)) rows.push(`${name} ${row}`)
    }
    return rows.join('\n')
  })
}

import { createBus } from '@cairn/core'
import { installGovernance } from '@cairn/governance'
import { installLedger } from '@cairn/ledger'
import { installModels } from '@cairn/llm'
import { hashingEmbedder } from '@cairn/llm/testing'
import { installAnalyzer } from '@cairn/retrieval'
import { openStore } from '@cairn/store'
import { expect, onTestFinished, test } from 'vitest'
import { backends, withSql } from './support/index.js'

test.each(backends)('$name: an erased body is in no table, stays erased, and the chain verifies', async (backend) => {
  const url = await backend.url()
  const store = await openStore({ url })
  onTestFinished(() => store.close())
  const bus = createBus()
  for (const install of [installGovernance, installLedger, installAnalyzer, store.install]) install(bus)
  installModels(bus, { embedder: hashingEmbedder() })
  const turns = ['the code is zebra', 'the kettle is on'].map((text, key) => ({ speaker: 'Ana', text, key: `${key}` }))
  const { ids } = await bus.request('capture', { session: 's', turns, requestId: 'r' })
  await bus.request('update', { id: ids[0], tags: ['zebra'] })
  await bus.request('settle', {})

  await bus.request('erase', { id: ids[0] })

  await expect(bus.request('get', { id: ids[0] })).rejects.toMatchObject({ code: 'NOT_FOUND' })
  expect(await bus.request('capture', { session: 's', turns })).toEqual({ ids, added: 0, skipped: 2 })
  expect(await bus.request('verify', {})).toMatchObject({ ok: true, entries: 4, problems: [] })
  await store.close()
  await withSql(url, async (sql) => {
    const tables = await sql(
      `select schemaname || '.' || tablename as name from pg_tables where schemaname like 'cairn%'`,
    )
    let everything = ''
    for (const { name } of tables) everything += JSON.stringify(await sql(`select t::text from ${name} t`))
    expect(everything).toContain('kettle')
    expect(everything).not.toContain('zebra')
    expect(await sql('select slot from cairn.vectors')).toEqual([{ slot: 1 }])
    expect(await sql('select digest from cairn.receipts')).toEqual([{ digest: null }])
  })
})
